/** Ballast's names for what is held today, when it is run through the past. */
export const PRESENT_NAMES = {
  kept: 'Present mix',
  leftAlone: 'Present weights, bought at the start',
  held: 'Today’s mix, held',
};

export const HINDSIGHT = {
  tag: 'Flattered by hindsight',
  message: 'Hindsight flatters this mix: it is heavy in what has already risen.',
};

export function isPresentMix(name: string): boolean {
  return Object.values(PRESENT_NAMES).includes(name);
}
