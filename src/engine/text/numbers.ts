/** The one reader of numbers, for files, pasted text, inputs and flags. */
import { currencyOf } from './currencies';

export type Decimal = 'point' | 'comma';

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
/** Groups of three, or India's of two and then three. */
const GROUPED = {
  point: /^(\d*|[1-9]\d{0,2}(?:[, '_]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[. '_]\d{3})+)(?:,(\d*))?$/,
};
const DRESSED = /^([^\d]*?)([.,]?\d(?:[\d., '_]*\d)?\.?)(?:e([+-]?\d{1,3}))?([^\d]*)$/i;
const POWERS = new Map(Object.entries({ K: 3, k: 3, M: 6, B: 9 }));

/** Full-width and Arabic digits and typographic signs as ASCII. */
export function plainDigits(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[’´]/g, "'")
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06F0-\u06F9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\p{Cf}\p{Cc}]/gu, '')
    .trim();
}

interface Dressed {
  digits: string;
  exponent: number;
  isNegative: boolean;
  /** A percent sign, a currency sign or code, or nothing. */
  unit: string;
}

function undress(cell: string): Dressed | undefined {
  const match = cell.length > 60 ? null : DRESSED.exec(plainDigits(cell).replace(/^(Rs|Fr|kr)\./, '$1'));
  if (!match) return undefined;
  const [, before, digits, exponent, after] = match;
  const signs = (before + after).replace(/[^-+()]/g, '');
  if (!['', '+', '-', '()'].includes(signs)) return undefined;
  const [prefix, suffix] = [before, after].map((side) => side.replace(/[-+()*\s]/g, ''));
  const power = POWERS.get(suffix);
  const unit = prefix + (power ? '' : suffix);
  if (unit !== '' && unit !== '%' && currencyOf(unit) === undefined) return undefined;
  const isNegative = signs === '-' || signs === '()';
  return { digits, exponent: Number(exponent ?? 0) + (power ?? 0), isNegative, unit };
}

/** Nearly every cell is digits and one decimal mark. Up to 15 digits, one division gives them exactly. */
function parsePlain(cell: string, decimal: Decimal): number {
  const mark = decimal === 'point' ? 46 : 44;
  const start = cell.charCodeAt(0) === 45 ? 1 : 0;
  let whole = 0;
  let markAt = -1;
  for (let at = start; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= 48 && code <= 57) whole = whole * 10 + (code - 48);
    else if (code === mark && markAt < 0) markAt = at;
    else return NaN;
  }
  const digits = cell.length - start - (markAt < 0 ? 0 : 1);
  if (digits === 0 || digits > 60) return NaN;
  if (digits > 15) return Number(cell.replace(',', '.'));
  return (start ? -whole : whole) / POWERS_OF_TEN[markAt < 0 ? 0 : cell.length - 1 - markAt];
}

/** The number in a cell, with any sign, unit or thousands marks; NaN if it holds anything else. */
export function parseNumber(cell: string, decimal: Decimal): number {
  const plain = parsePlain(cell, decimal);
  if (!Number.isNaN(plain)) return plain;
  const dressed = cell === '' ? undefined : undress(cell);
  const parts = dressed && GROUPED[decimal].exec(dressed.digits);
  if (!dressed || !parts) return NaN;
  const value = Number(`0${parts[1].replace(/\D/g, '')}.${parts[2] ?? ''}e${dressed.exponent}`);
  return !Number.isFinite(value) ? NaN : dressed.isNegative ? -value : value;
}

export function unitOf(cell: string): string {
  return /^[\d.,-]*$/.test(cell) ? '' : (undress(cell)?.unit ?? '');
}
