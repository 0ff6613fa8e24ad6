import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readSeriesFile } from '../../src/import';
import { hasShared, sharedPath } from '../support/shared';
import { summary } from './reading';

interface Expected {
  kind: string;
  series: { column: string; count: number; first: [string, number]; last: [string, number] }[];
}

async function readShared(path: string, name = basename(path)) {
  const reading = await readSeriesFile(readFileSync(sharedPath(`data/${path}`)), name);
  expect(reading.questions).toEqual([]);
  return reading.series;
}

describe.skipIf(!hasShared)(
  'real vendor files (skipped without the licensed data)',
  { timeout: 60_000 },
  () => {
    const expected = hasShared
      ? (JSON.parse(readFileSync(sharedPath('data/formats/expected.json'), 'utf8')) as Record<
          string,
          Expected
        >)
      : {};

    it.each(Object.entries(expected))(
      'reads %s, under a name that gives nothing away',
      async (file, right) => {
        const series = await readShared(`formats/${file}`, 'file.csv');
        expect(series.map(summary)).toMatchObject(
          right.series.map(({ count, first, last }) => ({
            kind: right.kind,
            percent: right.kind !== 'prices',
            count,
            first,
            last,
          })),
        );
        if (series.length > 1)
          expect(series.map(({ name }) => name)).toEqual(right.series.map(({ column }) => column));
        else
          expect([right.series[0].column, 'file', 'AGG.US', 'HDFCBANK', 'BTC/USDT']).toContain(
            series[0].name,
          );
      },
    );

    it('takes the reference rates of the euro as units per euro', async () => {
      const series = await readShared('formats/ecb_eurofxref_2025.csv');
      expect(series.map(({ pair }) => pair)).toEqual(
        series.map(({ name }) => ({ base: 'EUR', quote: name })),
      );
    });

    it('names each fund and index after its file, and reads every row with a price', async () => {
      for (const folder of ['etf', 'bloomberg']) {
        for (const file of readdirSync(sharedPath(`data/${folder}`))) {
          const lines = readFileSync(sharedPath(`data/${folder}/${file}`), 'utf8').split(/\r?\n/);
          const count = lines.filter((line) => /,[\d.]+$/.test(line)).length;
          expect((await readShared(`${folder}/${file}`)).map(summary)).toMatchObject([
            { name: basename(file, '.csv'), kind: 'prices', count },
          ]);
        }
      }
    });

    it.each([
      ['DTB3.csv', 1, 'rate', '1954-01-04'],
      ['french-daily.csv', 4, 'returns', '1926-07-01'],
      ['t-bill.csv', 1, 'prices', '1990-01-02'],
      ['paper-assets.csv', 10, 'prices', '1990-01-02'],
      ['stocks-74.csv', 74, 'prices', '2000-01-04'],
    ])('reads %s', async (file, count, kind, start) => {
      const found = (await readShared(file))
        .map(summary)
        .map((each) => [each.kind, each.percent, each.first[0]]);
      expect(found).toEqual(Array(count).fill([kind, kind !== 'prices', start]));
    });
  },
);
