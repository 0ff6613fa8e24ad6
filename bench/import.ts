/** Time and peak memory of importing generated files, each read in a fresh process. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { toIso } from '../src/engine/dates';
import { readSeriesFile } from '../src/import';

type Layout = 'wide' | 'long' | 'xlsx';

const CASES: [layout: Layout, series: number, days: number][] = [
  ['wide', 500, 800],
  ['wide', 500, 8000],
  ['wide', 3000, 8000],
  ['long', 500, 800],
  ['long', 500, 8000],
  ['xlsx', 500, 8000],
];

function write(path: string, layout: Layout, series: number, days: number): void {
  const names = Array.from({ length: series }, (_, asset) => `S${asset}`);
  const pricesOn = (day: number): string[] =>
    names.map((_, asset) => (150 + 40 * Math.sin(day / 90 + asset)).toFixed(4));
  if (layout === 'xlsx') {
    const rows = Array.from({ length: days }, (_, day) => [toIso(day), ...pricesOn(day).map(Number)]);
    const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([['Date', ...names], ...rows], { dense: true }));
    return writeFileSync(path, XLSX.write(book, { type: 'buffer', compression: true }));
  }
  appendFileSync(path, layout === 'wide' ? `Date,${names.join()}\n` : 'Date,Ticker,Close\n');
  for (let day = 0; day < days; day++) {
    const [date, prices] = [toIso(day), pricesOn(day)];
    const rows =
      layout === 'wide' ? [prices.join()] : prices.map((price, asset) => `${names[asset]},${price}`);
    appendFileSync(path, rows.map((row) => `${date},${row}\n`).join(''));
  }
}

async function measure(path: string): Promise<void> {
  const before = process.cpuUsage();
  const { series } = await readSeriesFile(readFileSync(path), path);
  const { user, system } = process.cpuUsage(before);
  const values = series.reduce((sum, each) => sum + each.values.length, 0);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  process.stdout.write(
    `${values} values, ${((user + system) / 1e6).toFixed(1)} s of CPU, ${peak} MB at most`,
  );
}

function measureAll(): void {
  const folder = mkdtempSync(join(tmpdir(), 'ballast-import-'));
  try {
    for (const [layout, series, days] of CASES) {
      const path = join(folder, `${layout}-${series}-${days}`);
      write(path, layout, series, days);
      const result = execFileSync(process.execPath, [...process.execArgv, process.argv[1], path]).toString();
      console.log(
        `${layout}, ${series} x ${days}, ${Math.round(statSync(path).size / 2 ** 20)} MB: ${result}`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await (process.argv[2] ? measure(process.argv[2]) : measureAll());
