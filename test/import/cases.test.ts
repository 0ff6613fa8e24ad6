import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { growthOf } from '../../src/engine/series/levels';
import { read, summary } from './reading';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const expected: Record<string, { series: { growth?: number }[] }> = JSON.parse(
  fixture('expected.json').toString(),
);

it.each(Object.entries(expected))('reads %s', async (file, right) => {
  const { series, questions } = await read(fixture(file));
  expect(questions).toEqual([]);
  expect(
    series.map((each) => ({ ...summary(each), growth: each.kind === 'prices' && growthOf(each) })),
  ).toMatchObject(
    right.series.map(({ growth, ...rest }) => ({
      ...rest,
      ...(growth && { growth: expect.closeTo(growth, 5) }),
    })),
  );
});
