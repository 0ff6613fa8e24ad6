import { quadraticForm } from '../dense';
import type { Choice } from '../fields';

/** What the leverage options hold between them. */
interface LeverageParameters {
  multiple?: number;
  target?: number;
  cap?: number;
  volatilityBand?: number;
  spread?: number;
  cashSpread?: number;
}

/** How much to invest in `weights`, as a multiple of wealth. A volatility target moves `current` only as far as its band. */
export function exposureOf(
  { parameters }: Choice,
  weights: Float64Array,
  annualCovariance: () => Float64Array,
  current: number | null,
): number {
  const { multiple = 1, target, cap = Infinity, volatilityBand = 0 } = parameters as LeverageParameters;
  if (target === undefined) return multiple;
  const onTarget = target / Math.sqrt(quadraticForm(annualCovariance(), weights));
  const inBand = Math.min(
    Math.max(current ?? onTarget, onTarget * (1 - volatilityBand)),
    onTarget * (1 + volatilityBand),
  );
  return Math.min(inBand, cap);
}

/** What cash (or debt, when negative) adds to the portfolio's return over a period. */
export function cashReturn({ parameters }: Choice, cash: number, riskFree: number, years: number): number {
  const { spread = 0, cashSpread = 0 } = parameters as LeverageParameters;
  return cash * (riskFree + years * (cash < 0 ? spread : cashSpread));
}
