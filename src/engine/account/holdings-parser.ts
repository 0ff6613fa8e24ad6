import { sum } from '../dense';
import { InputError } from '../errors';
import { HOLDING_UNITS, type Holdings, type HoldingUnit, WEIGHT_ROUNDING } from './holdings';
import { decimalMarkOf, readAmount, splitCells } from './holdings-text';
import { listOf } from '../wording';

export interface ParsedHoldings {
  holdings: Holdings;
  /** Each assumption made, and each line that was skipped or merged. */
  warnings: string[];
}

const HEADINGS: Record<HoldingUnit, RegExp> = {
  shares:
    /^(no\.? of |number of )?(shares?|quantity|qty|units?|stück(zahl)?|anzahl|quantité|cantidad)( held)?( \(.*\))?$/i,
  values:
    /^((market|current|position|total|mkt) )?(values?|val|amount|(kurs|markt)?wert|valeur|valor)( \(.*\))?$/i,
  weights: /^(weights?|allocation|percent(age)?|%( of .*)?|gewicht(ung)?|poids|peso)( ?%| \(.*\))?$/i,
};
const CASH = /^(\$?cash\b.*|bargeld|liquidités|efectivo)$/i;
const TOTAL = /^((account|grand|portfolio) )?(total|sum|summe)$/i;

interface Layout {
  /** Rows up to and including the heading; 0 without one. */
  skip: number;
  unit: HoldingUnit | undefined;
  amountColumn: number;
  /** Where a broker's export puts cash, which has no share count. */
  valueColumn: number;
}

/** Reads typed or pasted lines such as "SPY, 120". `unit` serves where the text does not say. */
export function parseHoldingsText(
  text: string,
  assets: readonly string[],
  unit?: HoldingUnit,
): ParsedHoldings {
  return parseHoldingsRows(splitCells(text, assets), assets, unit);
}

/** Reads a file's rows. Each goes to its line's place, so that errors name the line that an editor shows. */
export function parseHoldingsTable(
  rows: readonly { line: number; cells: string[] }[],
  assets: readonly string[],
  unit?: HoldingUnit,
): ParsedHoldings {
  const byLine = Array.from({ length: rows.at(-1)?.line ?? 0 }, (): string[] => []);
  for (const { line, cells } of rows) byLine[line - 1] = cells;
  return parseHoldingsRows(byLine, assets, unit);
}

/** Reads rows of cells: a name and an amount, or any table with a heading such as Shares, Value or Weight. */
export function parseHoldingsRows(
  cells: readonly (readonly string[])[],
  assets: readonly string[],
  defaultUnit?: HoldingUnit,
): ParsedHoldings {
  const rows = cells.map((row) => row.map((cell) => cell.trim()));
  const layout = layoutOf(rows);
  const body = rows
    .map((row, i) => ({ row, line: i + 1 }))
    .filter(({ row }, i) => i >= layout.skip && row.some(Boolean));
  if (body.length === 0) throw new InputError('There are no holdings. Give one a line, such as "SPY, 120".');

  const nameColumn = layout.skip ? nameColumnOf(rows, assets) : 0;
  const amountCells = body.map(({ row }) => row[layout.amountColumn] ?? '');
  const unit = layout.unit ?? unitFromSigns(body.map(({ row }) => row)) ?? defaultUnit;
  if (!unit) {
    throw new InputError(
      'The holdings do not say what their numbers are. Add a first line such as "Asset,Shares", "Asset,Value" or "Asset,Weight".',
    );
  }
  const { decimal, doubtful } = decimalMarkOf(
    body.flatMap(({ row }) => row.filter((_, column) => column !== nameColumn)),
  );
  const warnings = doubtful
    ? [`"${doubtful}" was read as ${readAmount(doubtful, '.')}, with a point as the decimal mark.`]
    : [];

  const amounts = new Map<string, number>();
  let cash: number | undefined;
  for (const { row, line } of body) {
    const name = row[nameColumn] || (row.find(Boolean) ?? '');
    const asset = matchAsset(name, assets);
    if (!asset && TOTAL.test(name)) {
      warnings.push(`Line ${line} is a total, and was skipped.`);
      continue;
    }
    if (!asset && !CASH.test(name)) {
      throw new InputError(`Line ${line}: "${name}" is not one of the assets (${listOf(assets)}) or "Cash".`);
    }
    if (row.findLastIndex(Boolean) >= (layout.skip ? rows[layout.skip - 1].length : 2)) {
      throw new InputError(
        `Line ${line} has more cells than ${layout.skip ? 'the heading' : 'a name and an amount'}. Put quotes around a number with commas, or name the columns in a first line.`,
      );
    }
    const cell = (!asset && unit === 'shares' && row[layout.valueColumn]) || (row[layout.amountColumn] ?? '');
    const amount = readAmount(cell, decimal);
    if (!Number.isFinite(amount))
      throw new InputError(`Line ${line}: the amount of ${name}, "${cell}", is not a number.`);
    if (unit !== 'weights' && cell.includes('%'))
      throw new InputError(`Line ${line}: "${cell}" is a weight, but the other amounts are ${unit}.`);
    if (!asset) cash = (cash ?? 0) + amount;
    else if (amount < 0)
      throw new InputError(`Line ${line}: ${name} is negative. Short positions are not supported.`);
    else {
      if (amounts.has(asset)) warnings.push(`Line ${line} repeats ${asset}; the amounts were added.`);
      amounts.set(asset, (amounts.get(asset) ?? 0) + amount);
    }
  }
  const positions = [...amounts].map(([asset, amount]) => ({ asset, amount }));
  if (unit !== 'weights') return { holdings: { unit, positions, cash: cash ?? 0 }, warnings };
  const marked = [...amountCells, rows[layout.skip - 1]?.[layout.amountColumn] ?? ''].some((cell) =>
    cell.includes('%'),
  );
  const weights = asFractions(positions, cash, marked);
  return { holdings: weights.holdings, warnings: [...warnings, ...weights.warnings] };
}

function layoutOf(rows: string[][]): Layout {
  for (const [index, row] of rows.entries()) {
    const columnOf = (unit: HoldingUnit): number => row.findIndex((cell) => HEADINGS[unit].test(cell));
    const unit = HOLDING_UNITS.find((candidate) => columnOf(candidate) >= 0);
    // A row with a figure in it is a holding, even of a fund called "Value".
    if (
      unit &&
      !row.some((cell) => Number.isFinite(readAmount(cell, '.')) || Number.isFinite(readAmount(cell, ',')))
    ) {
      return { skip: index + 1, unit, amountColumn: columnOf(unit), valueColumn: columnOf('values') };
    }
  }
  return { skip: 0, unit: undefined, amountColumn: 1, valueColumn: -1 };
}

function nameColumnOf(rows: string[][], assets: readonly string[]): number {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const matches = Array.from(
    { length: width },
    (_, column) => rows.filter((row) => matchAsset(row[column] ?? '', assets)).length,
  );
  return matches.indexOf(Math.max(...matches));
}

/** A currency sign on the cash line says nothing of the others: beside shares, cash is money too. */
function unitFromSigns(rows: string[][]): HoldingUnit | undefined {
  const amounts = rows.filter(([name]) => !CASH.test(name) && !TOTAL.test(name)).map((row) => row[1] ?? '');
  if (amounts.length === 0) return undefined;
  if (amounts.every((cell) => cell.includes('%'))) return 'weights';
  return amounts.some((cell) => /\p{Sc}/u.test(cell)) ? 'values' : undefined;
}

function matchAsset(name: string, assets: readonly string[]): string | undefined {
  if (assets.includes(name)) return name;
  const alike = assets.filter((asset) => asset.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

/** Unmarked weights that add up to more than this are percentages: nobody is levered tenfold and more. */
const MOST_AS_FRACTIONS = 10;

function asFractions(
  given: Holdings['positions'],
  givenCash: number | undefined,
  marked: boolean,
): ParsedHoldings {
  const stated = sum(given.map(({ amount }) => amount)) + (givenCash ?? 0);
  const scale = marked || stated > MOST_AS_FRACTIONS ? 100 : 1;
  const positions = given.map(({ asset, amount }) => ({ asset, amount: amount / scale }));
  const missing = 1 - stated / scale;
  const total = `The weights add up to ${((100 * stated) / scale).toFixed(1)}%`;
  if (Math.abs(missing) <= WEIGHT_ROUNDING) {
    return { holdings: { unit: 'weights', positions, cash: (givenCash ?? 0) / scale }, warnings: [] };
  }
  if (missing < 0 || givenCash !== undefined) {
    throw new InputError(`${total}, not 100%. Correct them, or give the difference on a "Cash" line.`);
  }
  return {
    holdings: { unit: 'weights', positions, cash: missing },
    warnings: [`${total}; the rest was taken as cash.`],
  };
}
