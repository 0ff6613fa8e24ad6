import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localToday, toIso } from '../../src/engine/dates';
import { isWeekend } from '../../src/engine/series/frequency';
import { sampleSeries } from '../../src/engine/series/sample';
import type { App } from '../support/app';
import { choose, press } from './steps';

const SOURCES = { SPY: 'US Equity', IEF: 'US Treasury', GLD: 'Gold' };
const CLOSES = 800;
const MONTH = 21;

/** Three years of three funds, cut from the sample and dated up to the latest weekday. Each costs 100 a month ago. */
function closesOf(source: string) {
  const { values } = sampleSeries().series.find(({ name }) => name === source)!;
  const days = Array.from({ length: 2 * CLOSES }, (_, back) => localToday() - back).filter(
    (day) => !isWeekend(day),
  );
  const scale = 100 / values.at(-1 - MONTH)!;
  return Array.from(values.slice(-CLOSES), (value, k) => ({
    day: days[CLOSES - 1 - k],
    price: scale * value,
  }));
}

/** Writes a file for each fund, up to a month ago; or, given each one's `latest` price, with a month that leads there. */
export function writeFunds(app: App, latest?: Record<keyof typeof SOURCES, number>) {
  return Object.entries(SOURCES).map(([ticker, source]) => {
    const closes = closesOf(source);
    const pull = (latest?.[ticker as keyof typeof SOURCES] ?? 0) / closes.at(-1)!.price;
    const month = closes
      .splice(-MONTH)
      .map(({ day, price }, k) => ({ day, price: price * pull ** ((k + 1) / MONTH) }));
    const lines = [...closes, ...(latest ? month : [])].map(
      ({ day, price }) => `${toIso(day)},${price.toFixed(4)}\n`,
    );
    const path = join(app.folder, `${ticker}.csv`);
    writeFileSync(path, `Date,Adj Close\n${lines.join('')}`);
    return path;
  });
}

export async function importFunds(app: App, paths: string[]) {
  await app.willOpen(...paths);
  await press(app, 'Import prices');
  await press(app, 'Choose files…');
  await choose(app, 'Default currency', 'USD (US Dollar)');
  await press(app, 'Review changes');
  await press(app, `Import ${paths.length} series`);
  await press(app, 'Create a portfolio from these');
}
