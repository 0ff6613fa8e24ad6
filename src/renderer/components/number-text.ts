import { InputError } from '../../engine/errors';
import { looksLikeThousands, readingsOf } from '../../engine/text/readings';
import { numberMarks, quantity } from '../../engine/text/format';

export interface NumberRules {
  /** Typed as 12.5, held as 0.125. `min` and `max` are held values. */
  percent?: boolean;
  integer?: boolean;
  /** Whether blank is allowed, and gives undefined. */
  optional?: boolean;
  min?: number;
  max?: number;
  /** Shown after the figure. A currency's code makes the value money. */
  unit?: string;
  /** For money that has no currency. */
  money?: boolean;
  /** A calendar year, which has no mark between thousands. */
  year?: boolean;
}

/** Text that can be read in more than one way. The input offers each of `choices`. */
export class AmbiguousText<Value> extends InputError {
  readonly choices: Value[];

  constructor(choices: Value[]) {
    super('Did you mean');
    this.choices = choices;
  }
}

/** Fifteen digits drop the rounding error of scaling: 0.07 is 7, not 7.000000000000001. */
function scaled(value: number, factor: number): number {
  return Number((value * factor).toPrecision(15));
}

function isMoney({ money, unit = '' }: NumberRules): boolean {
  return money || /^[A-Z]{3}$/.test(unit);
}

/** Rounded for the eye. The value itself changes only when the text is edited. */
export function writeNumber(value: number | undefined, rules: NumberRules): string {
  if (value === undefined) return '';
  if (rules.year) return String(value);
  const shown = scaled(value, rules.percent ? 100 : 1);
  const decimals = isMoney(rules) ? 2 : Math.abs(shown) < 1 ? 8 : 4;
  const text = quantity(Number(shown.toFixed(decimals))).replace('−', '-');
  return isMoney(rules) ? text.replace(/[.,]\d$/, '$&0') : text;
}

function problemWith(value: number, rules: NumberRules): string | undefined {
  const { min = -Infinity, max = Infinity } = rules;
  const bound = (limit: number): string => writeNumber(limit, rules) + (rules.percent ? '%' : '');
  if (rules.integer && !Number.isInteger(scaled(value, rules.percent ? 100 : 1)))
    return 'Enter a whole number.';
  if (value < min) return `Enter ${bound(min)} or more.`;
  return value > max ? `Enter ${bound(max)} or less.` : undefined;
}

/**
 * Either decimal mark is taken. Of the two readings of 1.250, the field's rules or else the locale choose one;
 * but where the locale would find decimals that look like thousands, the user is asked.
 */
export function readNumber(text: string, rules: NumberRules): number | undefined {
  if (text === '' && rules.optional) return undefined;
  const readings = readingsOf(text)
    .map(({ value, decimal }) => ({ decimal, value: rules.percent ? scaled(value, 0.01) : value }))
    .sort((a, b) => Math.abs(a.value) - Math.abs(b.value));
  if (readings.length === 0) throw new InputError(`Enter a number, such as ${quantity(1250.5)}.`);
  if (text.includes('%') && !rules.percent) throw new InputError('Enter a plain number, not a percentage.');

  const { decimal, group } = numberMarks();
  const local = readings.find((reading) => reading.decimal === decimal) ?? readings[0];
  const isGrouped = readings.length === 2 && text.includes(group);
  const inDoubt =
    readings.length === 2 &&
    !isGrouped &&
    (!text.includes(decimal) || isMoney(rules) || looksLikeThousands(text));
  // Nobody means thousands of percent.
  const meant = rules.percent ? readings.slice(0, 1) : inDoubt ? readings : [local];
  const allowed = meant.map(({ value }) => value).filter((value) => !problemWith(value, rules));
  if (allowed.length === 0) throw new InputError(problemWith(meant[0].value, rules));
  if (allowed.length > 1) throw new AmbiguousText(allowed);
  return allowed[0];
}
