import fc from 'fast-check';
import { expect, test } from 'vitest';
import { portfolioFollowing, roundedMix } from '../../src/contract/set-up';
import { balanceRisk, keepMix } from '../../src/engine/strategy/presets';

const given = {
  name: 'Mine',
  assets: [
    { id: 1, name: 'SPY', group: 'Equity' },
    { id: 2, name: 'IEF', group: 'Government bonds' },
  ],
};
const mix = (SPY: number) => ({ SPY, IEF: 1 - SPY });

test.each([
  [balanceRisk(), mix(0.8), ['Balanced risk', 'Present mix', '60/40']],
  [keepMix(mix(0.8)), mix(0.8), ['My mix', 'Present weights, bought at the start', '60/40']],
  [keepMix(mix(0.6)), mix(0.8), ['My mix', 'Present mix', 'Equal weights']],
  [keepMix(mix(0.7)), undefined, ['My mix', '60/40']],
  [keepMix(mix(0.6)), mix(0.5), ['My mix', 'Present mix']],
])(
  'a rule stands beside the present mix and a benchmark that differs from both (%#)',
  (rule, present, names) => {
    const portfolio = portfolioFollowing(rule, given, present);
    expect(portfolio.strategies.map(({ name }) => name)).toEqual(names);
    expect(portfolio).toMatchObject({
      planStrategy: names[0],
      benchmark: names.at(-1),
      history: 'full',
      opening: 'target',
    });
  },
);

test('a rounded mix adds up to 100%, and moves no weight by a point', () => {
  const weights = fc.array(fc.double({ min: 1e-3, max: 1, noNaN: true }), { minLength: 1, maxLength: 80 });
  fc.assert(
    fc.property(weights, (sizes) => {
      const total = sizes.reduce((sum, size) => sum + size);
      const rounded = Object.values(roundedMix({ ...sizes } as never));
      expect(rounded.reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 10);
      rounded.forEach((weight, i) => expect(Math.abs(weight - sizes[i] / total)).toBeLessThan(0.01));
    }),
    { seed: 1 },
  );
  expect(roundedMix({ SPY: 0.457, IEF: 0.543, GLD: 0 })).toEqual({ SPY: 0.46, IEF: 0.54 });
});
