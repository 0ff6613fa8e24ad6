import { quotedList, refuse, type Notes } from '../notes';
import { decodeText } from './decode';
import type { Sheet } from './grid';
import { jsonSheets } from './json';
import { markupSheets } from './markup-tables';
import { splitText } from './separator';
import { binaryWorkbookSheets, isWorkbook, zippedWorkbookSheets } from './workbook';
import { gunzip, openZip } from './zip';

/** Formats that are not read, by how their files start. */
const OTHER_FORMATS = Object.entries({
  '%PDF': 'a PDF file',
  PAR1: 'a Parquet file',
  ARROW1: 'an Arrow or Feather file',
  'SQLite format': 'an SQLite database',
  '\x89HDF': 'an HDF5 file',
  '<stata_dta>': 'a Stata file',
});
/** A compound file, or the bare first record of a workbook from before 1995. */
const BINARY_WORKBOOK = /^(d0cf11e0|090[0248]0[468]00)/;

/** The tables in a file, whose kind is told by its content alone. */
export function sheetsOf(bytes: Buffer, notes: Notes, isUnpacked = false): Sheet[] {
  const signature = bytes.toString('hex', 0, 4);
  if (signature.startsWith('1f8b') && !isUnpacked) return sheetsOf(gunzip(bytes), notes, true);
  if (signature === '504b0304') {
    const archive = openZip(bytes);
    if (isWorkbook(archive)) return zippedWorkbookSheets(archive);
    const members = [...archive].filter(([name]) => !name.startsWith('__MACOSX'));
    if (members.length === 1 && !isUnpacked) return sheetsOf(members[0][1](), notes, true);
    refuse(`The archive holds ${quotedList(members.map(([name]) => name)) || 'nothing'}. Unpack it first.`);
  }
  if (BINARY_WORKBOOK.test(signature)) return binaryWorkbookSheets(bytes);
  const other = OTHER_FORMATS.find(([start]) => bytes.toString('latin1', 0, start.length) === start);
  if (other) refuse(`This is ${other[1]}. Export the history as CSV or .xlsx.`);

  const text = decodeText(bytes, notes);
  const start = text.slice(0, 2000).trimStart();
  if (!/\S/.test(text)) refuse('The file is empty.');
  if (/^<(\?xml|!doctype|!--|html|head|meta|body|table|div|style|(\w+:)?workbook)/i.test(start))
    return markupSheets(text);
  if (/^(\{\s*["}]|\[\s*[[{\]])/.test(start)) return jsonSheets(text);
  return [{ name: '', grid: splitText(text, notes) }];
}
