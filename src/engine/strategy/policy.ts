import type { z } from 'zod';
import { InputError } from '../errors';
import type { Option } from '../fields';
import type { Forecast } from '../forecast/forecast';
import type { PlanProblem, StepLimits } from '../solver/problem';

export interface AssetTerms {
  name: string;
  group?: string;
}

/** What stays the same from one decision to the next. */
export interface Setup {
  assets: readonly AssetTerms[];
  /** Each asset's trading cost over the standard cost; the trade penalty is scaled by it. */
  costRatios: Float64Array;
  /** Periods of the data in one planning step. */
  periodsPerStep: number;
  periodsPerYear: number;
  /** Leaves the answer in `plan`. If no solver has one it throws, and the holdings are kept. */
  solve(problem: PlanProblem, plan: Float64Array): void;
}

/** What a strategy knows on one day. It holds no market, so no later row can be reached. */
export interface Situation {
  /** Today's drifted weights. With cash they sum to less than 1. */
  held: Float64Array;
  /** True on the first day of a backtest. */
  isOpening: boolean;
  forecast(): Forecast;
  limits(steps: number): StepLimits;
}

export interface Decision {
  /** Steps x assets. If its first step breaks a limit, the nearest weights that do not are traded. */
  path: Float64Array;
  /** Valid until the next decision. A backtest never asks for it. */
  objective?(): number;
}

export interface Policy {
  decide(situation: Situation): Decision;
  /** The risk shares aimed at. An asset with none is not held. */
  budgets?: Float64Array;
  /** The weights that the user set, for a strategy that starts from them. */
  mix?: Float64Array;
  /** What the user should know of the settings. Every decision carries them. */
  notices?: readonly string[];
  /** The returns per period that it acts on, where they are not the forecast's. */
  expected?(forecast: Forecast): Float64Array;
}

export interface Strategy<Schema extends z.ZodObject = z.ZodObject> extends Option {
  parameters: Schema;
  usesForecast: boolean;
  /** The settings under which it goes straight to what it wants. */
  frictionless?: Partial<z.output<Schema>>;
  /** How far its weights may be from the exact answer, if that is more than rounding error. */
  precision?: number;
  create(parameters: z.output<Schema>, setup: Setup): Policy;
}

export function namesOf({ assets }: Pick<Setup, 'assets'>): string[] {
  return assets.map(({ name }) => name);
}

/** A strategy that divides risk would put everything into an asset that has none. */
export function requireRisk(forecast: Forecast, { assets }: Setup, budgets?: Float64Array): Forecast {
  const riskless = forecast.riskless.find((i) => !budgets || budgets[i] > 0);
  if (riskless === undefined || assets.length === 1) return forecast;
  throw new InputError(
    `"${assets[riskless].name}" is constant over the estimation window, so it has no risk to share. ` +
      `Leave it out, treat it as cash,${budgets ? ' give it a risk budget of zero,' : ''} or use it as the risk-free series.`,
  );
}
