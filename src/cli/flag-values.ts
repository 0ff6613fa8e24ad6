import { InvalidArgumentError } from 'commander';
import { InputError } from '../engine/errors';
import { fromIso } from '../engine/dates';
import { looksLikeThousands, readingsOf } from '../engine/text/readings';

/** Readers for the text after a flag. Commander adds the flag's name to their errors. */

export function number(text: string): number {
  if (!/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError(`"${text}" is not a number.`);
  }
  return Number(text);
}

/** Money, also as 5,000.00 or 1.250,50. No locale decides a doubt, so a script means the same on every machine. */
export function amount(text: string): number {
  const readings = readingsOf(text.trim());
  if (readings.length === 0 || text.includes('%')) return number(text);
  if (readings.length === 1) return readings[0].value;
  if (text.includes('.') && !looksLikeThousands(text)) return readings[0].value;
  const [small, large] = readings.map(({ value }) => value).sort((a, b) => Math.abs(a) - Math.abs(b));
  throw new InvalidArgumentError(`"${text}" could be ${small} or ${large}. Write the one that you mean.`);
}

export function amountFrom(min: number): (text: string) => number {
  return between(min, Infinity, '', amount);
}

export function between(min: number, max: number, hint = '', read = number): (text: string) => number {
  return (text) => {
    const value = read(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(
      `It must be ${max < Infinity ? `from ${min} to ${max}` : `${min} or more`}${hint}.`,
    );
  };
}

export const fraction = between(0, 1, ': write 25% as 0.25');

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (!Number.isInteger(number(text))) throw new InvalidArgumentError('It must be a whole number.');
    return between(min, max)(text);
  };
}

export function isoDate(text: string): string {
  try {
    fromIso(text);
    return text;
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
}

/** Splits at commas. A name that holds one is written with `\,`. */
export function names(text: string): string[] {
  const items = text.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ',').trim());
  if (items.includes('')) throw new InvalidArgumentError('An entry of the list is empty.');
  return items;
}

export function eachOf<Value>(read: (text: string) => Value): (text: string) => Value[] {
  return (text) => names(text).map(read);
}

/** Reads "NAME=VALUE,NAME=VALUE". The flag may be repeated. */
export function pairsOf<Value>(
  read: (text: string) => Value,
): (text: string, before?: Record<string, Value>) => Record<string, Value> {
  return (text, before) => {
    const pairs = names(text).map((pair): [string, Value] => {
      const split = pair.lastIndexOf('=');
      if (split < 1) throw new InvalidArgumentError(`Write "${pair}" as NAME=VALUE.`);
      return [pair.slice(0, split).trim(), read(pair.slice(split + 1).trim())];
    });
    return { ...before, ...Object.fromEntries(pairs) };
  };
}

/** Reads "MIN:MAX", where either may be left out. */
export function range(text: string): { min?: number; max?: number } {
  const ends = text.split(':');
  if (ends.length !== 2)
    throw new InvalidArgumentError(`Write "${text}" as MIN:MAX, such as 0.1:0.4 or :0.4.`);
  const [min, max] = ends.map((end) => (end === '' ? undefined : fraction(end)));
  return { min, max };
}

/** `values` without its undefined members, so that spreading it overrides only what was given. */
export function given<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined),
  ) as Partial<Values>;
}
