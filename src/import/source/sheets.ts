import { quotedList, refuse, type Notes } from '../notes';
import { decodeText } from './decode';
import type { Sheet } from './grid';
import { markupSheets } from './markup-tables';
import { splitText } from './separator';
import { xlsxSheets } from './xlsx';
import { gunzip, openZip } from './zip';

/** The tables in a file, whose kind is told by its content alone. */
export function sheetsOf(bytes: Buffer, notes: Notes, isUnpacked = false): Sheet[] {
  const signature = bytes.toString('hex', 0, 4);
  if (signature.startsWith('1f8b') && !isUnpacked) return sheetsOf(gunzip(bytes), notes, true);
  if (signature === '504b0304') {
    const archive = openZip(bytes);
    if (archive.has('xl/workbook.xml')) return xlsxSheets(archive);
    if (archive.has('content.xml') || archive.has('xl/workbook.bin')) refuseWorkbook();
    const members = [...archive].filter(([name]) => !/\/$|^__MACOSX/.test(name));
    if (members.length === 1 && !isUnpacked) return sheetsOf(members[0][1](), notes, true);
    refuse(`The archive holds ${quotedList(members.map(([name]) => name)) || 'nothing'}. Unpack it first.`);
  }
  if (signature === 'd0cf11e0') refuseWorkbook();
  if (signature === '25504446') refuse('This is a PDF file. Export the history as CSV or .xlsx.');

  const text = decodeText(bytes, notes);
  const start = text.slice(0, 2000).trimStart();
  if (!/\S/.test(text)) refuse('The file is empty.');
  if (/^<(\?xml|!doctype|!--|html|head|meta|body|table|div|style|workbook)/i.test(start))
    return markupSheets(text);
  if (/^(\{\s*"|\[\s*[[{])/.test(start)) refuse('This is JSON. Export the history as CSV or .xlsx.');
  return [{ name: '', grid: splitText(text, notes) }];
}

function refuseWorkbook(): never {
  refuse('This workbook is in an older or other format, or has a password. Save it as .xlsx or CSV.');
}
