import { expect, test } from 'vitest';
import { project, projectionPast, scorecard } from '../../src/engine';
import { filledHistory } from '../../src/engine/risk/filled-history';
import { episodesOf, lossOn } from '../../src/engine/risk/stress';
import { assumedReturnText } from '../../src/report/projection-wording';
import { scoreSpanText } from '../../src/report/score-wording';
import { fatTailed, marketOf } from './simulated';

const columns = fatTailed(3, 1500);
const weights = Float64Array.of(0.2, 0.2, 0.6);
const [whole, young] = [[], [0, 0, 1250]].map((starts) => marketOf(columns, starts));

test('a filled past makes a projection less sure, and is not said to have happened', () => {
  const [known, guessed] = [whole, young].map(({ market, study }) => {
    const past = projectionPast(market, study, [{ name: 'Mix', weights }]);
    const [projection] = project(past, { years: 1, startingValue: 100, paths: 1000 });
    return { error: past.contenders[0].guessed, text: assumedReturnText(projection, past) };
  });
  expect([known.error, known.text]).toEqual([0, expect.stringContaining('as it did')]);
  expect(guessed.error).toBeGreaterThan(0.001);
  expect(guessed.text).toContain('as estimated');
});

test('a scorecard says how many of its forecasts could really have been made', () => {
  const [known, guessed] = [whole, young].map(({ market, study }) => scorecard(market, study, weights));
  expect(scoreSpanText(known)).toContain('each made a day ahead');
  expect(scoreSpanText(guessed)).toContain(`Only the last ${guessed.daily.days.length - 1} `);
});

test('a target beside the holdings shows its own deepest fall', () => {
  const history = filledHistory(whole.market);
  const [held, target] = [Float64Array.of(1, 0, 0), Float64Array.of(0, 1, 0)];
  const worstOf = (episodes) => Math.max(...episodes.map(({ returns }) => lossOn(target, returns)));
  const shown = episodesOf(history, held, { beside: { label: 'Target', weights: target } });
  expect(worstOf(shown)).toBe(worstOf(episodesOf(history, target)));
  expect(worstOf(shown)).toBeGreaterThan(worstOf(episodesOf(history, held)));
});

test('a short boom is not projected at face value, unless the user asks for it', () => {
  const { market, study } = marketOf(columns.map((column) => column.map((value) => value + 0.002)));
  const past = projectionPast(market, study, [{ name: 'Mix', weights }]);
  const assumed = (settings) => project(past, { years: 1, startingValue: 100, paths: 100, ...settings })[0];
  expect(assumed({}).historicalReturn).toBeGreaterThan(0.3);
  expect([assumed({}).assumedReturn, assumed({ assumedReturn: 0.3 }).assumedReturn]).toEqual([0.1, 0.3]);
});
