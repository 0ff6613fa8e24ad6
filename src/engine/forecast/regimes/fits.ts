import type { Rows } from '../window';
import { createHmmFitter } from './hmm';

/** What a forecast needs of one day's fit. */
export interface RegimeFit {
  /** The paper's q: the probability of the normal regime on the window's last day. */
  probabilityNormal: number;
  stayNormal: number;
  stayContraction: number;
  logLikelihood: number;
  floored: boolean;
  /** The returns at which the label changes. The window starts as normal. */
  switches: Int32Array;
}

/** One month of daily fits, packed into two arrays so that it passes quickly between processes. */
export interface RegimeMonth extends Rows {
  figures: Float64Array;
  switches: Int32Array;
}

/** Fits depend on the drivers and the window alone, so one set serves every strategy. */
export type RegimeFits = RegimeMonth[];

const FIGURES = 7;

/** Fits each of a month's rows on the `window` returns before it. `driverReturns` is T x drivers. */
export function fitMonth(
  driverReturns: Float64Array,
  drivers: number,
  window: number,
  rows: Rows,
): RegimeMonth {
  const fitNext = createHmmFitter(drivers);
  const figures: number[] = [];
  const switches: number[] = [];
  for (let row = rows.from; row < rows.to; row++) {
    const start = Math.max(row - window, 0);
    const fit = fitNext(driverReturns.subarray(start * drivers, row * drivers));
    const firstSwitch = switches.length;
    const { probabilityOfState1: days, normalState } = fit;
    addSwitches(days, normalState, start, switches);
    const last = days[days.length - 1];
    figures.push(normalState === 1 ? last : 1 - last, fit.stayNormal, fit.stayContraction, fit.logLikelihood);
    figures.push(Number(fit.floored), firstSwitch, switches.length);
  }
  return { ...rows, figures: Float64Array.from(figures), switches: Int32Array.from(switches) };
}

/** A function of its own, so that this loop over the whole window is compiled early. */
function addSwitches(
  probabilities: Float64Array,
  firstState: number,
  start: number,
  switches: number[],
): void {
  let isState1 = firstState === 1;
  for (let t = 0; t < probabilities.length; t++) {
    if (isState1) while (t < probabilities.length && probabilities[t] > 0.5) t++;
    else while (t < probabilities.length && !(probabilities[t] > 0.5)) t++;
    if (t < probabilities.length) switches.push(start + t);
    isState1 = !isState1;
  }
}

export function fitOn({ from, figures, switches }: RegimeMonth, row: number): RegimeFit {
  const at = (row - from) * FIGURES;
  return {
    probabilityNormal: figures[at],
    stayNormal: figures[at + 1],
    stayContraction: figures[at + 2],
    logLikelihood: figures[at + 3],
    floored: figures[at + 4] === 1,
    switches: switches.subarray(figures[at + 5], figures[at + 6]),
  };
}
