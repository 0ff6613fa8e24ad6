/** Records keyed by the user's names go through maps, where "constructor" or "__proto__" is a name like any other. */
export function entryOf<Value>(record: Record<string, Value> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** A copy with `name` set, or without it when `value` is undefined. */
export function withEntry<Value>(
  record: Record<string, Value> | undefined,
  name: string,
  value: Value | undefined,
): Record<string, Value> {
  const entries = new Map(Object.entries(record ?? {}));
  if (value === undefined) entries.delete(name);
  else entries.set(name, value);
  return Object.fromEntries(entries);
}

export function optionsOf(names: readonly string[]): { value: string; label: string }[] {
  return names.map((name) => ({ value: name, label: name }));
}
