import { medianOf } from '../../../engine/series/statistics';
import { countOf, shareOf, spread, stepsOf } from '../../samples';
import type { History } from './history';

/** How many values are enough to tell how a series behaves. */
const SAMPLE = 400;

export interface Shape {
  /** The size of a typical value, and of the largest. */
  typical: number;
  largest: number;
  /** The shares of values below zero, and of steps across it. */
  negatives: number;
  crossings: number;
  /** Whether each value is about as far from the one before as from any other, as returns are. */
  isNoise: boolean;
  periodsPerYear: number;
}

export function shapeOf({ values, days }: History): Shape {
  const recent = Array.from(values.subarray(-SAMPLE));
  const sample = spread(values, SAMPLE);
  const centre = medianOf(recent);
  const scatter = medianOf(recent.map((value) => Math.abs(value - centre)));
  const step = medianOf(stepsOf(recent).map(Math.abs));
  return {
    typical: medianOf(sample.map(Math.abs)),
    largest: Math.max(...sample.map(Math.abs)),
    negatives: shareOf(sample, (value) => value < 0),
    crossings: countOf(stepsOf(recent.map(Math.sign)), (change) => Math.abs(change) === 2) / recent.length,
    isNoise: scatter > 0 && scatter >= 0.3 * Math.abs(centre) && step > 0.7 * scatter,
    periodsPerYear: Math.min(252, 365 / (medianOf(stepsOf(days.subarray(-SAMPLE))) || 1)),
  };
}

/** A bill's total-return index starts at a round figure and rises a little on nearly every date. */
export function accrues({ values }: History): boolean {
  if (values[0] !== 1 && values[0] !== 10) return false;
  const growth = stepsOf(values.map(Math.log));
  return growth.every((step) => step >= 0 && step < 0.02) && shareOf(growth, (step) => step > 0) > 0.5;
}

export function hasDecimalsUpTo(places: number, { values }: History): boolean {
  return values.every((value) => value === Number(value.toFixed(places)));
}
