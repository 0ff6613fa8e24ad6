import { expect, test } from 'vitest';
import { assessFragility, backtest, metricsOf, nudgedStudies } from '../../src/engine';
import { NUDGES } from '../../src/engine/research/fragility';
import { fragilityVerdict } from '../../src/report/robustness-wording';
import { inlineRunner } from '../../src/worker/pool';
import { fragilityOfStudy } from '../../src/worker/workflows/fragility';
import { randomReturns, setUp, strategyOf } from '../support/markets';

const { market, study } = setUp(randomReturns(1, 3, 400), { window: 100 });
const runs = [strategyOf('fixed-mix', { weights: { A0: 1, A1: 3 } }), strategyOf('inverse-volatility')].map(
  (strategy) => backtest(market, study, strategy),
);

test('each case is the backtest with that one choice changed', async () => {
  const { strategies } = await fragilityOfStudy(market, study, runs, { runner: inlineRunner });
  const changes = runs.map((run) => new Map(nudgedStudies(market, study, run)));
  expect([...changes[0].keys()]).toEqual(['later-start', 'much-later-start', 'target-opening']);
  expect(['shorter-window', 'longer-window'].map((nudge) => changes[1].get(nudge).window)).toEqual([75, 125]);
  runs.forEach(({ strategy }, place) => {
    const studies = [study, ...NUDGES.map((nudge) => changes[place].get(nudge) ?? study)];
    expect(strategies[place].sharpes).toEqual(
      studies.map((nudged) => metricsOf(backtest(market, nudged, strategy)).sharpe),
    );
  });
  expect(new Set(strategies[1].sharpes).size).toBe(6);
});

test('strategies that change places are called noise, and a steady lead is not', () => {
  const [track] = runs;
  const shifted = (by) => track.returns.map((value) => value + by);
  const candidate = (name, by, nudged = {}) => ({ name, track: { ...track, returns: shifted(by) }, nudged });
  const fragility = assessFragility([
    candidate('A', 0.001),
    candidate('B', 0.0001, { 'longer-window': shifted(-0.0001) }),
    candidate('C', 0),
  ]);
  expect(fragility.strategies[1].ranks).toEqual([2, 2, 3, 2, 2, 2, 2]);
  expect(fragilityVerdict(fragility)).toBe(
    'A leads in every case. These change places, so their order is noise: B and C.',
  );
  expect(fragilityVerdict(assessFragility([candidate('A', 0.001), candidate('C', 0)]))).toMatch(
    /^No two strategies change places/,
  );
});
