/** Whether two pieces of plain data agree. The order of members, and undefined ones, change on the way through the store. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  const [first, second] = [one, other].map((value) => new Map(Object.entries(value)));
  return [...new Set([...first.keys(), ...second.keys()])].every((key) =>
    isSame(first.get(key), second.get(key)),
  );
}
