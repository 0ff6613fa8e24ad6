import { describe, expect, it } from 'vitest';
import { read } from './reading';

const firstValuesOf = ({ series }) => series.map(({ values }) => values[0]);
const fileOf = (...rows: string[]) =>
  `Date;${[...'ABC'].slice(0, rows[0].split(';').length).join(';')}\n` +
  rows.map((row, k) => `2024-01-${15 + k};${row}\n`).join('');

describe('columns with decimal marks of their own', () => {
  it.each([
    ['each shows its mark', fileOf('1.234,5;1,234.5', '1.235,5;1,236.5'), [1234.5, 1234.5]],
    ['a whole number shows decimals', fileOf('92.5;33,699', '93.5;34'), [92.5, 33.699]],
    ['a whole number shows thousands', fileOf('92.5;1,002', '93.5;998'), [92.5, 1002]],
    ['a neighbour is of that size', fileOf('33,650.5;33,699', '33,700.5;33,712'), [33_650.5, 33_699]],
  ])('are read where %s', async (_, text, values) => {
    expect(firstValuesOf(await read(text))).toEqual(values);
  });

  it.each([
    [fileOf('92.5;33,699', '93.5;33,712'), 'comma', [92.5, 33.699]],
    [fileOf('92.5;33,699', '93.5;33,712'), 'point', [92.5, 33_699]],
    [fileOf('1.234,5;40.630', '1.235,5;40.710'), 'point', [1234.5, 40.63]],
    [fileOf('1.234,5;1,234.5;40.630', '1.235,5;1,236.5;40.710'), 'comma', [1234.5, 1234.5, 40_630]],
  ] as const)(
    'are asked about, and the answer spoils no other column (case %#)',
    async (text, decimal, values) => {
      expect((await read(text)).questions).toMatchObject([{ option: 'decimal', line: 2 }]);
      expect(firstValuesOf(await read(text, { decimal }))).toEqual(values);
    },
  );
});

it('takes thousands, and says so, where the other columns and the dates agree on them', async () => {
  const reading = await read('Datum;A;B\n15.01.2024;92,5;16.622\n16.01.2024;93,5;16.571\n');
  expect(firstValuesOf(reading)).toEqual([92.5, 16_622]);
  expect(reading.warnings.join()).toContain('"16.622" on line 2 was read as 16622');
});
