import { isCurrencyCode } from '../cells/currencies';
import { roleOf } from '../cells/headings';
import { tidy } from '../cells/text';
import { quote, refuse } from '../notes';
import { LIMITS } from '../options';
import { bestBy } from '../samples';
import type { Sheet } from './grid';
import { isObject, isScalar, type Json, type JsonObject, type JsonTable, tablesIn } from './json-tables';
import { numberText, SheetWriter } from './sheet-writer';

const MOST_FACTS = 60;

/** The tables in a JSON document, or in one with a record on each line. */
export function jsonSheets(text: string): Sheet[] {
  const document = parse(text);
  const tables = tablesIn(document).filter(
    ({ headings, rows }) => Math.max(headings.length, rows[0].length) > 1,
  );
  if (tables.length > LIMITS.series) refuse(`The file has more than ${LIMITS.series} tables.`);
  if (tables.length === 0) {
    refuse(
      `This JSON holds no table. If it was a download, the download failed: ${quote(tidy(text.trim()))}.`,
    );
  }
  const counts = new Map<string, number>();
  return tables.map(sheetOf).map((sheet) => {
    const count = (counts.get(sheet.name) ?? 0) + 1;
    counts.set(sheet.name, count);
    return count > 1 ? { ...sheet, name: `${sheet.name} (${count})` } : sheet;
  });
}

function parse(text: string): Json {
  // Python writes NaN, which JSON does not have.
  const source = text.trim().replace(/(?<=[:,[] ?)(NaN|-?Infinity)(?=\s*[,\]}])/g, 'null');
  try {
    return JSON.parse(
      /^\{.*\}\s*\n\s*\{/.test(source.slice(0, 100_000)) ? `[${source.split(/\s*\n\s*/).join()}]` : source,
    );
  } catch (error) {
    return refuse(`This JSON is damaged or cut short: ${tidy((error as Error).message)}.`);
  }
}

/** The single values around a table, such as its ticker and its currency, nearest first. */
function factsOf(around: JsonObject[]): [key: string, text: string][] {
  const entriesOf = (node: JsonObject): [string, Json][] => Object.entries(node).slice(0, MOST_FACTS);
  return around
    .flatMap((node) => [
      node,
      ...entriesOf(node)
        .map(([, value]) => value)
        .filter(isObject),
    ])
    .flatMap(entriesOf)
    .filter(([, value]) => isScalar(value) && value !== null)
    .map(([key, value]) => [
      /currency/i.test(key) && !/base|from|quote/i.test(key) && String(value).length === 3 ? 'currency' : key,
      String(value),
    ]);
}

/** What the document says of a column under that column's own key. */
function legendOf({ headings, around }: JsonTable): string[] {
  const sections = around.flatMap((node) => Object.values(node).slice(0, MOST_FACTS).filter(isObject));
  return headings.slice(0, MOST_FACTS).flatMap((heading) =>
    sections
      .map((section) => section[heading])
      .filter(isObject)
      .map((entry) =>
        [
          heading,
          ...Object.values(entry)
            .slice(0, 8)
            .filter((value) => typeof value === 'string'),
        ].join('\t'),
      ),
  );
}

function sheetOf(table: JsonTable): Sheet {
  const facts = factsOf(table.around);
  const names = facts.filter(([key, text]) => /\p{L}/u.test(text) && /^(code|name)$/.test(roleOf(key) ?? ''));
  const currencyUnder = (key: RegExp): string | undefined =>
    facts.find(([name, text]) => key.test(name) && isCurrencyCode(text))?.[1];
  const [base, quoted] = [currencyUnder(/\b(base|from)/i), currencyUnder(/\b(quote|to\b|to_)/i)];
  const headings = table.headings.map((heading) =>
    base && isCurrencyCode(heading) ? `${base}/${heading}` : heading,
  );
  const subject =
    (base && quoted && `${base}/${quoted}`) ??
    bestBy(names, ([key]) => Number(roleOf(key) === 'code') + Number(/symbol|ticker/i.test(key)))?.[1] ??
    /^[A-Z\d^][A-Z\d.=/-]+$/.exec(table.key)?.[0];
  // Unix times fall on the day before in a market east of Greenwich, unless its offset is added.
  const offset = Number(facts.find(([key]) => /^(gmt|utc)_?offset$/i.test(key))?.[1]) || 0;
  const isTime = table.headings.map((heading) => offset !== 0 && roleOf(heading) === 'date');

  const writer = new SheetWriter();
  for (const row of [headings, ...table.rows]) {
    writer.startRow();
    row.forEach((value, column) => {
      const isSeconds = isTime[column] && typeof value === 'number' && value > 1e8 && value < 6e9;
      const cell = isSeconds ? value + offset : value;
      writer.add(typeof cell === 'number' ? numberText(cell) : String(cell ?? ''), column + 1);
    });
  }
  const captions = [...facts.slice(0, MOST_FACTS).map((fact) => fact.join('\t')), ...legendOf(table)];
  return {
    name: table.key,
    subject,
    grid: { ...writer.finish(), captions: captions.map((text) => text.slice(0, 400)) },
  };
}
