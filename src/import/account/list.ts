import { HOLDING_UNITS, type HoldingUnit, WEIGHT_ROUNDING } from '../../engine/account/holdings';
import { sum } from '../../engine/dense';
import { InputError } from '../../engine/errors';
import { type Decimal, parseNumber } from '../../engine/text/numbers';
import { isNumber } from '../cells/numbers';
import { currencyOfCell, inMajorUnit } from './cells';
import { currencyIn, guessRole } from './headings';
import { MONEY_TICKER } from './securities';
import type { Role, StatedPosition, Statement } from './statement';
import { percent } from '../../engine/text/format';

type List = Pick<Statement, 'unit' | 'securities' | 'warnings'> & { positions: StatedPosition[] };

const HEADINGS: Record<HoldingUnit, RegExp> = {
  shares:
    /^(no\.? of |number of )?(shares?|quantity|qty|units?|stück(zahl)?|anzahl|quantité|cantidad)( held)?( \(.*\))?$/i,
  values:
    /^((market|current|position|total|mkt) )?(values?|val|amount|(kurs|markt)?wert|valeur|valor)( \(.*\))?$/i,
  weights: /^(weights?|allocation|percent(age)?|%( of .*)?|gewicht(ung)?|poids|peso)( ?%| \(.*\))?$/i,
};
const CASH = /^(\$?cash\b.*|bargeld|liquidités|efectivo)$/i;
const UNITS = new Map<Role | undefined, HoldingUnit>([
  ['shares', 'shares'],
  ['value', 'values'],
]);
const REST = 'Cash (the rest)';
const TOTAL = /^((account|grand|portfolio) )?(total|sum|summe)$/i;

/** The text is a list for certain, so this is worth telling even where it might have been taken for a table. */
export class UnevenWeights extends InputError {}

interface Layout {
  /** Rows up to and including the heading; 0 without one. */
  skip: number;
  unit: HoldingUnit | undefined;
  amountColumn: number;
  /** Where a broker's export puts cash, which has no share count. */
  valueColumn: number;
}

/**
 * Reads a plain list, one row for each line: a name and an amount, or a table with a heading such as Shares,
 * Value or Weight. `defaultUnit` serves where the list does not say.
 */
export function readList(
  cells: readonly (readonly string[])[],
  assets: readonly string[],
  defaultUnit?: HoldingUnit,
): List {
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
    ? [`"${doubtful}" was read as ${parseNumber(doubtful, 'point')}, with a point as the decimal mark.`]
    : [];
  const heading = rows[layout.skip - 1]?.[layout.amountColumn] ?? '';

  const listed: { asset: string; amount: number; currency?: string; isCash: boolean }[] = [];
  const seen = new Set<string>();
  for (const { row, line } of body) {
    const name = row[nameColumn] || (row.find(Boolean) ?? '');
    const asset = matchAsset(name, assets);
    if (!asset && TOTAL.test(name)) {
      warnings.push(`Line ${line} is a total, and was skipped.`);
      continue;
    }
    const isCash = !asset && (CASH.test(name) || MONEY_TICKER.test(name));
    if (row.findLastIndex(Boolean) >= (layout.skip ? rows[layout.skip - 1].length : 2)) {
      throw new InputError(
        `Line ${line} has more cells than ${layout.skip ? 'the heading' : 'a name and an amount'}. Put quotes around a number with commas, or name the columns in a first line.`,
      );
    }
    const cell = (isCash && unit === 'shares' && row[layout.valueColumn]) || (row[layout.amountColumn] ?? '');
    const amount = parseNumber(cell, decimal);
    if (!Number.isFinite(amount))
      throw new InputError(`Line ${line}: the amount of ${name}, "${cell}", is not a number.`);
    if (unit !== 'weights' && cell.includes('%'))
      throw new InputError(`Line ${line}: "${cell}" is a weight, but the other amounts are ${unit}.`);
    if (amount < 0 && !isCash)
      throw new InputError(`Line ${line}: ${name} is negative. Short positions are not supported.`);
    if (seen.has(asset ?? name) && !isCash)
      warnings.push(`Line ${line} repeats ${asset ?? name}; the amounts were added.`);
    seen.add(asset ?? name);
    listed.push({
      asset: asset ?? name,
      isCash,
      ...inMajorUnit(amount, currencyOfCell(cell) ?? currencyIn(heading)),
    });
  }

  const marked = [...amountCells, heading].some((cell) => cell.includes('%'));
  const { scale, rest, remarks } =
    unit === 'weights' ? wholeOf(listed, marked) : { scale: 1, rest: 0, remarks: [] };
  if (rest > 0) listed.push({ asset: REST, amount: rest, isCash: true });
  return {
    unit,
    securities: [
      ...new Map(
        listed.map(({ asset, isCash }) => [asset, { key: asset, identifiers: [asset], isCash }]),
      ).values(),
    ],
    positions: listed.map(({ asset, amount, currency, isCash }) => {
      if (unit === 'weights') return { asset, weight: amount / scale };
      return unit === 'shares' && !isCash ? { asset, shares: amount } : { asset, value: amount, currency };
    }),
    warnings: [...warnings, ...remarks],
  };
}

/** The mark under which more of the cells are numbers; a point where the cells cannot tell. */
function decimalMarkOf(cells: string[]): { decimal: Decimal; doubtful: string | undefined } {
  const [withPoint, withComma] = (['point', 'comma'] as const).map((mark) =>
    cells.filter((cell) => !Number.isNaN(parseNumber(cell, mark))),
  );
  return {
    decimal: withComma.length > withPoint.length ? 'comma' : 'point',
    doubtful:
      withComma.length === withPoint.length
        ? withPoint.find((cell) => parseNumber(cell, 'point') !== parseNumber(cell, 'comma'))
        : undefined,
  };
}

function layoutOf(rows: string[][]): Layout {
  for (const [index, row] of rows.entries()) {
    const columnOf = (unit: HoldingUnit): number => row.findIndex((cell) => HEADINGS[unit].test(cell));
    const unit = HOLDING_UNITS.find((candidate) => columnOf(candidate) >= 0);
    // A row with a figure in it is a holding, even of a fund called "Value".
    if (unit && !row.some(isNumber)) {
      return { skip: index + 1, unit, amountColumn: columnOf(unit), valueColumn: columnOf('values') };
    }
  }
  const first = rows.findIndex((row) => row.some(Boolean));
  const unit = !rows[first]?.some(isNumber) && UNITS.get(guessRole(rows[first]?.[1] ?? '', 'figures')?.role);
  if (unit) return { skip: first + 1, unit, amountColumn: 1, valueColumn: -1 };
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

/** What the weights are parts of, and what they leave for cash. */
function wholeOf(
  listed: { amount: number; isCash: boolean }[],
  marked: boolean,
): { scale: number; rest: number; remarks: string[] } {
  const stated = sum(listed.map(({ amount }) => amount));
  const scale = marked || stated > MOST_AS_FRACTIONS ? 100 : 1;
  const missing = 1 - stated / scale;
  const total = `The weights add up to ${percent(stated / scale)}`;
  if (Math.abs(missing) <= WEIGHT_ROUNDING) return { scale, rest: 0, remarks: [] };
  if (missing < 0 || listed.some(({ isCash }) => isCash)) {
    throw new UnevenWeights(`${total}, not 100%. Correct them, or give the difference on a "Cash" line.`);
  }
  return { scale, rest: missing * scale, remarks: [`${total}; the rest was taken as cash.`] };
}
