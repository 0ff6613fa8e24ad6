import { expect, test } from 'vitest';
import { createRandom } from '../../src/engine/series/random';
import { encode } from '../../src/main/store/encoding';
import { pack, packEncoded, toTwelveDecimals, unpack } from '../../src/main/store/packing';

test('any members, at any depth, come back exactly', () => {
  const value = {
    weights: Float64Array.of(1, 0.1 + 0.2, NaN, -0, 5e-324, 1e300).subarray(1),
    round: Float64Array.of(0.1, -0, 0.25, Infinity, 1e15),
    events: [{ days: Int32Array.of(-3, 19_000), alive: Uint8Array.of(1, 0), none: new Float64Array() }],
    ruin: null,
    note: 'zero \0 byte',
    sharpe: NaN,
  };
  expect(unpack(pack(value))).toEqual(value);
});

test('weights with no pattern at all take under half of their text, and move by under 1e-12', () => {
  const random = createRandom(1);
  const weights = Float64Array.from({ length: 30_000 }, () => random.uniform() / 15);
  const blob = pack(toTwelveDecimals(weights));
  expect(blob.length / encode(weights).length).toBeLessThan(0.5);
  expect(Math.max(...unpack(blob).map((weight, k) => Math.abs(weight - weights[k])))).toBeLessThan(1e-12);
});

test('damage is noticed and put in words', () => {
  const blob = pack(Float64Array.from({ length: 500 }, (_, k) => Math.sin(k)));
  blob[blob.length >> 1] ^= 1;
  expect(() => unpack(blob)).toThrow('damaged');
  expect(() => unpack(packEncoded('{"cut'))).toThrow('damaged');
});
