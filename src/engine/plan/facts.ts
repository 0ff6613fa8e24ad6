import type { StrategySettings } from '../strategy';
import type { Ranges } from '../strategy/limits';
import type { Plan } from './plan';
import { percentText } from '../text/format';

type Explanation =
  'summary' | 'purpose' | 'reasons' | 'noTradeReason' | 'cashLike' | 'findings' | 'quotes' | 'notices';

/** A decision and what it was made under: all that its explanation draws on. */
export interface Facts extends Omit<Plan, Explanation> {
  strategy: StrategySettings;
  request: { buyOnly?: boolean; reserve?: number; isOverdrawn?: boolean };
  ranges: Ranges;
  mix?: Float64Array;
  /** Of all the periods that the plan looks ahead to, together. */
  covarianceAhead(): Float64Array;
}

/** A weight or a trade below this is rounding error. */
export const NOTHING = 1e-7;

/** A fraction for a sentence: "62%", "4.5%", "0.03%". */
export function roughly(fraction: number): string {
  const size = Math.abs(fraction);
  const digits = (size >= 0.1 && size < 0.99) || size >= 1 ? 0 : size >= 0.001 ? 1 : 2;
  return percentText(fraction, digits);
}

/** The place at which two lists differ most. Of two places that tie, the one where the first list is higher. */
export function widestGap(values: Float64Array, aims: Float64Array): number {
  const gaps = values.map((value, i) => Math.abs(value - aims[i]) + (value > aims[i] ? 1e-9 : 0));
  return gaps.indexOf(Math.max(...gaps));
}

/** The part of the whole that would have to move for `values` to be `aims`. */
export function misplaced(values: Float64Array, aims: Float64Array): number {
  return values.reduce((total, value, i) => total + Math.abs(value - aims[i]), 0) / 2;
}
