import { quantity } from './format';

/** Such as "1 date" or "1,204 dates". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${quantity(count)} ${count === 1 ? noun : plural}`;
}

/** Such as "A, B and C", or "A, B, C and 70 more". */
export function listed(names: readonly string[], most = 3): string {
  const parts = names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return parts.length < 2
    ? parts.join('')
    : `${parts.slice(0, -1).join(', ')} and ${parts[parts.length - 1]}`;
}

/** The names to choose from, or to look into: more of them than a sentence would give. */
export function listOf(names: readonly string[]): string {
  return listed(names, 12);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
