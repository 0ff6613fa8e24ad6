import { isWrittenDate } from '../cells/dates';
import { spread } from '../samples';

export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

/** A table found in a document, with the objects that enclose it, innermost first. */
export interface JsonTable {
  key: string;
  headings: string[];
  rows: (Json | undefined)[][];
  around: JsonObject[];
}

type Shape = Pick<JsonTable, 'headings' | 'rows'>;

const DEEPEST = 8;

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isScalar(value: Json | undefined): boolean {
  return typeof value !== 'object' || value === null;
}

function isList(value: Json | undefined): value is Json[] {
  return Array.isArray(value) && value.length > 0 && spread(value, 20).every(isScalar);
}

function isKeyedByDate(value: Json): boolean {
  const keys = isObject(value) ? spread(Object.keys(value), 20) : [];
  return keys.length > 0 && keys.every((key) => isWrittenDate(key) || /^-?\d{8,13}$/.test(key));
}

/** A record's values. An object of one value, such as {"v": 2.5}, stands for that value. */
function fieldsOf(record: JsonObject, prefix = ''): [string, Json][] {
  return Object.entries(record).flatMap(([key, value]): [string, Json][] => {
    if (isScalar(value)) return [[prefix + key, value]];
    if (!isObject(value) || prefix !== '') return [];
    const inner = fieldsOf(value, `${key} `);
    return inner.length === 1 ? [[key, inner[0][1]]] : inner;
  });
}

function ofRecords(records: JsonObject[]): Shape {
  const places = new Map<string, number>();
  const rows = records.map((record) => {
    const row: Json[] = [];
    for (const [key, value] of fieldsOf(record)) {
      if (!places.has(key)) places.set(key, places.size);
      row[places.get(key) ?? 0] = value;
    }
    return row;
  });
  return { headings: [...places.keys()], rows };
}

function ofDates(byDate: JsonObject, key: string): Shape {
  return ofRecords(
    Object.entries(byDate).map(([date, value]) => ({
      date,
      ...(isObject(value) ? value : { [key]: value }),
    })),
  );
}

/** Rows as lists. Their headings are a list of as many names beside them, and an index as long as they are dates them. */
function ofLists(rows: Json[][], key: string, parent: JsonObject | undefined): Shape {
  const lists = Object.entries(parent ?? {}).flatMap(([name, value]) => {
    const names = Array.isArray(value)
      ? value.map((each) => (isObject(each) ? (each.name ?? null) : each))
      : [];
    return isList(names) ? [{ name, names }] : [];
  });
  const isIndex = ({ name, names }: (typeof lists)[number]): boolean =>
    name === 'index' && names.length === rows.length;
  const index = lists.find(isIndex)?.names;
  const named = lists
    .find((list) => !isIndex(list) && list.names.length === rows[0].length)
    ?.names.map(String);
  const headings = named ?? (rows[0].length === 2 && typeof rows[0][1] === 'number' ? ['date', key] : []);
  return index && named
    ? { headings: ['date', ...named], rows: rows.map((row, at) => [index[at], ...row]) }
    : { headings, rows };
}

/** The lists of values in an object, also those that it wraps in further objects. */
function columnsIn(node: Json, depth = 0): [string, Json[]][] {
  if (Array.isArray(node)) return node.length === 1 ? columnsIn(node[0], depth) : [];
  if (!isObject(node) || depth > 2) return [];
  return Object.entries(node).flatMap(([key, value]): [string, Json[]][] =>
    isList(value) ? [[key, value]] : columnsIn(value, depth + 1),
  );
}

/** A data frame without dates for an index keys each column's values by row number. */
function asList(value: Json): Json {
  return isObject(value) && '0' in value && '1' in value ? Object.values(value) : value;
}

function ofColumns(given: JsonObject): Shape | undefined {
  const node = Object.fromEntries(Object.entries(given).map(([key, value]) => [key, asList(value)]));
  const values = Object.values(node);
  if (
    values.length > 1 &&
    values.every((value) => isKeyedByDate(value) && Object.values(value ?? {}).every(isScalar))
  ) {
    const byDate = new Map<string, [string, Json][]>();
    for (const [key, column] of Object.entries(node))
      for (const [date, value] of Object.entries(column as JsonObject))
        (byDate.get(date) ?? byDate.set(date, [['date', date]]).get(date))?.push([key, value]);
    return ofRecords([...byDate.values()].map((fields) => Object.fromEntries(fields)));
  }
  const length = Math.max(0, ...values.filter(isList).map((list) => list.length));
  const columns = length === 0 ? [] : columnsIn(node).filter(([, list]) => list.length === length);
  const hasRows = values.some((value) => Array.isArray(value) && Array.isArray(value[0]));
  if (columns.length < 2 || hasRows) return undefined;
  const rows = Array.from({ length }, (_, row) => columns.map(([, list]) => list[row]));
  return { headings: columns.map(([key]) => key), rows };
}

function holdsTable(record: JsonObject): boolean {
  return Object.values(record).some(
    (value) =>
      isKeyedByDate(value) ||
      (Array.isArray(value) && value.some((each) => typeof each !== 'string' || isWrittenDate(each))),
  );
}

/** Some services send their records as one string. */
function embeddedIn(text: string): Json {
  try {
    return /^\[\s*[[{]/.test(text) ? JSON.parse(text) : null;
  } catch {
    return null;
  }
}

/** Every table in a document: a list of records or of rows, an object keyed by date, or columns of one length. */
export function tablesIn(node: Json, key = 'value', around: JsonObject[] = [], depth = 0): JsonTable[] {
  if (depth > DEEPEST) return [];
  if (typeof node === 'string') return tablesIn(embeddedIn(node), key, around, depth + 1);
  if (isScalar(node)) return [];
  const found = (shape: Shape | undefined): JsonTable[] => (shape ? [{ ...shape, key, around }] : []);
  if (Array.isArray(node)) {
    const [lists, records] = [node.filter(isList), node.filter(isObject)];
    if (lists.length > node.length / 2) return found(ofLists(lists, key, around[0]));
    if (records.length > node.length / 2 && !spread(records, 20).some(holdsTable))
      return found(ofRecords(records));
    return node.flatMap((each) => tablesIn(each, key, around, depth + 1));
  }
  if (!isObject(node)) return [];
  if (isKeyedByDate(node)) return found(ofDates(node, key));
  const columns = ofColumns(node);
  const own = columns ? [{ ...columns, key, around: [node, ...around] }] : [];
  const inner = Object.entries(node)
    .filter(([name]) => !columns?.headings.includes(name))
    .flatMap(([name, value]) => tablesIn(value, name, [node, ...around], depth + 1));
  return [
    ...own,
    ...inner.filter(({ headings }) => !columns || !headings.every((each) => columns.headings.includes(each))),
  ];
}
