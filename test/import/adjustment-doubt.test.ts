import { expect, it } from 'vitest';
import { judgeAdjustment } from '../../src/engine/series/adjustment-evidence';
import { payingFund } from './paying-funds';

it('never misjudges closes beside payouts without saying that it assumed', () => {
  const verdicts = Array.from({ length: 480 }, (_, seed) => {
    const { printing, prices, payouts, splits } = payingFund(seed);
    const { adjusted, isAssumed } = judgeAdjustment(prices, payouts, splits);
    return { seed, printing, isAssumed, isRight: (adjusted === 'all') === printing.startsWith('adjusted') };
  });
  expect(verdicts.filter(({ isRight, isAssumed }) => !isRight && !isAssumed)).toEqual([]);
  const usual = verdicts.filter(({ printing }) => printing === 'traded' || printing === 'adjusted');
  expect(usual.filter(({ isRight }) => isRight).length).toBeGreaterThan(0.95 * usual.length);
  expect(usual.filter(({ isAssumed }) => isAssumed).length).toBeLessThan(0.5 * usual.length);
});
