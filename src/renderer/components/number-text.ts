import { readAmount } from '../../engine/account/holdings-text';
import { InputError } from '../../engine/errors';

export interface NumberRules {
  /** Typed as 12.5, held as 0.125. `min` and `max` are held values. */
  percent?: boolean;
  integer?: boolean;
  /** Whether blank is allowed, and gives undefined. */
  optional?: boolean;
  min?: number;
  max?: number;
}

/** Fifteen digits drop the rounding error of scaling: 0.07 is 7, not 7.000000000000001. */
function scaled(value: number, factor: number): number {
  return Number((value * factor).toPrecision(15));
}

export function writeNumber(value: number | undefined, { percent }: NumberRules): string {
  if (value === undefined) return '';
  return scaled(value, percent ? 100 : 1).toLocaleString('en-US', { maximumFractionDigits: 10 });
}

export function readNumber(text: string, rules: NumberRules): number | undefined {
  if (text === '' && rules.optional) return undefined;
  const typed = readAmount(text, '.');
  if (!Number.isFinite(typed)) throw new InputError('Enter a number, with a point for decimals.');
  if (text.includes('%') && !rules.percent) throw new InputError('Enter a plain number, not a percentage.');
  if (rules.integer && !Number.isInteger(typed)) throw new InputError('Enter a whole number.');
  const value = rules.percent ? scaled(typed, 0.01) : typed;
  const { min = -Infinity, max = Infinity } = rules;
  const bound = (limit: number): string => writeNumber(limit, rules) + (rules.percent ? '%' : '');
  if (value < min) throw new InputError(`Enter ${bound(min)} or more.`);
  if (value > max) throw new InputError(`Enter ${bound(max)} or less.`);
  return value;
}
