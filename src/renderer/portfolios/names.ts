import { collator } from '../components/table';

/** What is wrong with `name` for a portfolio or a strategy, given the others. */
export function nameProblem(name: string, others: readonly { name: string }[]): string | undefined {
  if (name === '') return 'Enter a name.';
  return others.some((other) => other.name === name) ? 'That name is taken.' : undefined;
}

/** For sorting: "Client 2" comes before "Client 10". */
export function byName(one: { name: string }, other: { name: string }): number {
  return collator.compare(one.name, other.name);
}
