import { describe, expect, it } from 'vitest';
import { growthOf } from '../../src/engine/series/levels';
import { addPayoutsFile } from '../../src/import';
import { fund } from './fund';
import { read } from './reading';

const { days, table, growth } = fund({ length: 110, split: 1, volatility: 0.001 });

async function growthsOf(text: string) {
  return (await read(text)).series.map((series) => growthOf(series) / growth);
}

describe('equal amounts on one day', () => {
  it.each([
    ['Income Dividend,Short-Term Capital Gain,Long-Term Capital Gain', [0.5, 0.25, 0.25]],
    ['Dividend,STCapGain,LTCapGain', [1 / 3, 1 / 3, 1 / 3]],
    ['Income,Capital Gains', [0.5, 0.5]],
    ['Dividend,Return of Capital', [0.5, 0.5]],
    ['Dividend,Distribution', [1, 1]],
    ['Dividends,Capital Gains', [1, 1]],
  ])('under %s make up the payout', async (headings, parts) => {
    const text = table(`Date,NAV,${headings}`, (d) => [
      d.date,
      d.close,
      ...parts.map((part) => part * d.payout),
    ]);
    expect(await growthsOf(text)).toEqual([expect.closeTo(1, 10)]);
  });

  it('add up over rows of different kinds, and a repeated row counts once', async () => {
    const rows = ['Short-term gain', 'Long-term gain', 'Long-term gain'].map(
      (kind) => `2022-04-14,${kind},0.25`,
    );
    const sheet = `Ex-Date,Type,Amount\n2022-02-14,Income,0.4\n${rows.join('\n')}\n`;
    const prices = (await read(table('Date,NAV', (d) => [d.date, d.close]))).series;
    const { series } = await addPayoutsFile(prices, Buffer.from(sheet), 'list.csv');
    expect(series[0].payouts?.map(({ amount }) => amount)).toEqual([0.4, 0.5]);
  });
});

describe('the payouts of several funds in one table', () => {
  it.each([
    'QQA Close,QQA Dividend,QQB Close,QQB Dividend',
    'QQA Price,QQA Distribution,QQB Price,QQB Distribution',
    'NAV_QQA,Div_QQA,NAV_QQB,Div_QQB',
    'QQA.Close,QQA.Dividend,QQB.Close,QQB.Dividend,QQA.Open,QQB.Open',
    'QQA Close,QQA Dividend,QQB Close,QQB Dividend,QQA Split',
  ])('go with their own prices: %s', async (headings) => {
    const rest = headings.split(',').slice(4);
    const text = table(`Date,${headings}`, (d) => [
      ...[d.date, d.close, d.payout, 2 * d.close, 2 * d.payout],
      ...rest.map((heading) => (heading.endsWith('Split') ? 1 : d.close)),
    ]);
    expect(await growthsOf(text)).toEqual([expect.closeTo(1, 10), expect.closeTo(1, 10)]);
  });

  it('are named where they have no owner', async () => {
    const text = table('Date,QQA Open,QQA Close,QQB Open,QQB Close,Dividend', (d) => [
      ...[d.date, d.close, d.close, d.close, d.close, d.payout],
    ]);
    expect((await read(text)).warnings.join()).toContain('whose payouts or splits "Dividend"');
  });
});

describe('yearly dividends and earnings beside an index', () => {
  const monthly = (headings: string, row: (price: number, sum: number) => number[]) =>
    `Date,${headings}\n` +
    days
      .map(({ close }, k) => {
        const cells = row(close, 6 + k / 50 + 0.3 * Math.sin(k / 6)).map((value) => value.toFixed(3));
        return `${2000 + Math.floor(k / 12)}-${String((k % 12) + 1).padStart(2, '0')}-28,${cells}\n`;
      })
      .join('');

  it.each([
    ['Broad,Dividend,Earnings', [2], ['Broad']],
    ['Broad,Dividend', [], ['Broad']],
    ['Broad,Dividend,Earnings,Real Dividend,Real Earnings,PE10', [2, 1.1, 2.2, 3], ['Broad']],
    ['Broad,Dividends per share,EPS,CAPE', [2, 3], ['Broad']],
    ['P,D,E,CPI', [2, 20], ['P', 'CPI']],
  ])('are no assets: %s', async (headings, scales, names) => {
    const { series, warnings } = await read(
      monthly(headings, (price, sum) => [price, sum, ...scales.map((scale) => scale * sum)]),
    );
    expect(series.map(({ name }) => name)).toEqual(names);
    expect(growthOf(series[0])).toBeCloseTo(days[109].close / days[0].close, 10);
    expect(warnings.join()).toMatch(/Left out "D/);
  });

  it.each(['Growth,Dividend', 'QQA,EPS,CAPE', 'Quality,Earnings Yield', 'P,D,E'])(
    'but funds of such names are: %s',
    async (headings) => {
      const names = headings.split(',');
      const { series } = await read(monthly(headings, (price) => names.map((_, at) => price / 10 ** at)));
      expect(series.map(({ name }) => name)).toEqual(names);
    },
  );
});
