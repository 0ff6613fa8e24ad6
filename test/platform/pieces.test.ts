import { expect, test } from 'vitest';
import { assembler, piecesOf } from '../../src/worker/pieces';

const numbers = (length: number, from = 0) => Float64Array.from({ length }, (_, k) => from + k);

test('requests arrive as they would whole, in pieces of a megabyte or one array', () => {
  const prices = numbers(150_000);
  const input = {
    market: { prices, ownPrices: prices, part: prices.subarray(5, 4000), few: numbers(3), gap: NaN },
    series: Array.from({ length: 30 }, (_, k) => ({ name: `S${k}`, values: numbers(5000, k) })),
    sent: new Map([['key', { days: Int32Array.from(numbers(6000)) }]]),
    others: [null, undefined, new Set([1]), new Date(0), Object.fromEntries([['__proto__', numbers(3000)]])],
  };
  const before = structuredClone(input);
  const requests = [input, undefined, numbers(2500, 7)].map((each) => ({ name: 'task', input: each }));
  const served = [];
  const take = assembler((request) => served.push(request));
  for (const piece of requests.flatMap(piecesOf)) take(structuredClone(piece));

  expect(JSON.stringify(served)).toBe(JSON.stringify(requests));
  const { market, sent, others } = served[0].input;
  expect([sent, others.slice(0, 4)]).toEqual([before.sent, before.others.slice(0, 4)]);
  expect(market.ownPrices).toBe(market.prices);
  expect(input.series[0]).toEqual(before.series[0]);
  expect(piecesOf(requests[0]).map((piece) => piece.arrays?.length)).toEqual([1, 25, 7, undefined]);
});
