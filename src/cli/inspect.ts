import { Command } from 'commander';
import { toIso } from '../engine/dates';
import { growthOf } from '../engine/series/levels';
import { BASIS_LABELS, effectiveYield, termOf } from '../engine/series/rate-basis';
import { describeAdjustment } from '../engine/series/wording';
import type { Series } from '../engine/series/series';
import type { Reading } from '../import';
import { addReadFlags, flagOf, readSettled, type ReadFlags } from './read-series';
import { percent } from '../engine/text/format';

export function inspectCommand(): Command {
  const command = new Command('inspect')
    .description('show the series in a file, and how it was understood')
    .argument('<file>', 'a CSV, text, JSON or spreadsheet file of prices, returns or rates')
    .option('--json', 'print JSON instead of a table');
  return addReadFlags(command).action(async (path: string, flags: ReadFlags & { json?: boolean }) => {
    const reading = await readSettled(path, flags);
    process.stdout.write(`${flags.json ? JSON.stringify(toJson(reading)) : toText(reading)}\n`);
  });
}

function entry({ days, values }: Series, index: number): [date: string, value: number] {
  const at = index < 0 ? days.length + index : index;
  return [toIso(days[at]), values[at]];
}

/** What the last quote earns in a year, as a fraction. */
function lastYieldOf(series: Series): number {
  return effectiveYield(entry(series, -1)[1] / (series.percent ? 100 : 1), series);
}

function isPriced({ kind, closes }: Series): boolean {
  return kind === 'prices' || closes !== undefined;
}

function remarkOn(series: Series): string[] {
  const { name, basis } = series;
  if (basis)
    return [
      `${name}: ${BASIS_LABELS[basis].toLowerCase()}; the last quote earns ${percent(lastYieldOf(series), 2)} a year.`,
    ];
  return describeAdjustment(series) ? [`${name}: ${describeAdjustment(series)}.`] : [];
}

function toJson({ series, warnings, skipped, understood }: Reading): object {
  return {
    series: series.map((each) => {
      const { name, kind, percent, currency, pair, days, adjusted, payouts, splits } = each;
      return {
        name,
        kind,
        count: days.length,
        first: entry(each, 0),
        last: entry(each, -1),
        percent,
        currency,
        pair,
        ...(isPriced(each) && { growth: growthOf(each), adjusted }),
        payouts: payouts?.map(({ day, amount }) => [toIso(day), amount]),
        splits: splits?.map(({ day, ratio }) => [toIso(day), ratio]),
        ...(kind === 'rate' && {
          basis: each.basis ?? 'effective',
          termDays: each.basis && termOf(each),
          effectiveYield: lastYieldOf(each),
        }),
      };
    }),
    warnings,
    skipped,
    understood: Object.fromEntries(understood.map(({ option, value }) => [option, value])),
  };
}

function unitOf({ kind, percent, currency, pair }: Series): string {
  if (kind !== 'prices') return percent ? 'percent' : 'fraction';
  return pair ? `${pair.quote} per ${pair.base}` : (currency ?? '');
}

function toText({ series, understood }: Reading): string {
  const rows = series.map((each) =>
    [
      each.name,
      each.kind,
      unitOf(each),
      each.days.length,
      ...entry(each, 0),
      ...entry(each, -1),
      (isPriced(each) ? growthOf(each)?.toFixed(4) : '') ?? '',
    ].map(String),
  );
  const guesses = understood.map(({ option, label, value, choices }) => [
    label,
    choices.find((choice) => choice.value === value)?.label ?? '',
    flagOf(option),
  ]);
  return [
    textTable(['Series', 'Kind', 'Unit', 'Count', 'From', 'First', 'To', 'Last', 'Growth'], rows),
    series.flatMap(remarkOn).join('\n'),
    textTable(['Understood', 'As', 'Change with'], guesses),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function textTable(headings: string[], rows: string[][]): string {
  const widths = headings.map((heading, at) =>
    Math.max(heading.length, ...rows.map((row) => row[at].length)),
  );
  const isNumeric = headings.map(
    (_, at) => rows.every((row) => Number.isFinite(Number(row[at]))) && rows.some((row) => row[at] !== ''),
  );
  const pad = (cell: string, at: number): string =>
    isNumeric[at] ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return [headings, ...rows].map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
