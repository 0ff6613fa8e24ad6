import { type Decimal, parseNumber } from '../../engine/text/numbers';
import { fold } from './text';

const MISSING = new Set(
  `na nan null none nil nd nc nr nv ns sd nat nodata novalue missing void undefined x
   holiday bankholiday closed nana ka`.split(/\s+/),
);

export function isNumber(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell, 'point')) || !Number.isNaN(parseNumber(cell, 'comma'));
}

/** The decimal mark that a cell proves; `either` for the likes of 1.234, which has two readings. */
export function decimalShownBy(cell: string): Decimal | 'either' | undefined {
  const [point, comma] = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')];
  if (Object.is(point, comma)) return undefined;
  return Number.isNaN(comma) ? 'point' : Number.isNaN(point) ? 'comma' : 'either';
}

/** Whether a cell is empty or holds one of the marks for "no value": dashes, dots, N/A, #REF!... */
export function isMissing(cell: string): boolean {
  if (cell === '') return true;
  if (/\d/.test(cell)) return cell === '#DIV/0!';
  const letters = fold(cell.slice(0, 40)).replace(/[^\p{L}\p{N}]/gu, '');
  return letters === '' || cell[0] === '#' || MISSING.has(letters);
}
