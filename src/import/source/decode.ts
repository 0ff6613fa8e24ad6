import { isUtf8 } from 'node:buffer';
import { quote, refuse, type Notes } from '../notes';
import { countOf } from '../samples';
import { CODE_PAGES, guessCodePage } from './code-page';
import { iconv } from './encodings';

const ENCODINGS = [
  ...['utf-8', 'utf-16le', 'utf-16be'].map((value) => ({ value, label: value.toUpperCase() })),
  ...CODE_PAGES.map(({ value, label }) => ({ value, label: `${label} (${value})` })),
];

export function decodeText(bytes: Buffer, notes: Notes): string {
  const encoding = notes.options.encoding ?? unicodeOf(bytes) ?? guessCodePage(bytes, notes);
  if (encoding !== 'utf-8' && !iconv().encodingExists(encoding))
    refuse(`${quote(encoding)} is not a known text encoding.`);
  notes.guess('encoding', 'Text encoding', encoding, ENCODINGS);
  const text =
    encoding !== 'utf-8'
      ? iconv().decode(bytes, encoding)
      : isUtf8(bytes)
        ? bytes.toString().replace(/^\uFEFF/, '')
        : decodeMixed(bytes);
  const start = text.slice(0, 4000);
  if (countOf(start, (letter) => letter < '\t') > 5 + start.length / 20) {
    refuse('This is not a text file or a workbook. Export the history as CSV or .xlsx.');
  }
  if (text.includes('\uFFFD')) {
    const line = countOf(text.slice(0, text.indexOf('\uFFFD')), (letter) => letter === '\n') + 1;
    notes.warn(`Line ${line} has a letter that is not valid ${encoding}. Check the names.`);
  }
  return text;
}

/** UTF-8 into which an editor has put a few letters in the Western code page. */
function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const letters = Buffer.from(run, 'latin1');
    return iconv().decode(letters, isUtf8(letters) ? 'utf-8' : 'windows-1252');
  });
}

function unicodeOf(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000') return 'utf-32le';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  if (mark.startsWith('efbbbf')) return 'utf-8';
  // Digits and separators leave every second byte of UTF-16 zero.
  const start = bytes.subarray(0, 4000);
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  if (zeros(0) > start.length / 4) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}
