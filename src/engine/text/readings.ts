import { parseNumber } from './numbers';

export interface Reading {
  value: number;
  /** The decimal mark under which the text has this value. */
  decimal: '.' | ',';
}

/** What a number typed alone can mean: nothing, one value, or two for the likes of 1.250. The point's comes first. */
export function readingsOf(text: string): Reading[] {
  const [point, comma] = [parseNumber(text, 'point'), parseNumber(text, 'comma')];
  const readings: Reading[] = [
    { value: point, decimal: '.' },
    { value: comma === point ? NaN : comma, decimal: ',' },
  ];
  return readings.filter(({ value }) => !Number.isNaN(value));
}

/** For a text with two readings: few would write the last zero of 250.000 or 1.250 after a decimal mark. */
export function looksLikeThousands(text: string): boolean {
  return /0\D*$/.test(text);
}
