import { InputError } from '../errors';

/** A plan holds several arrays of steps x assets x assets numbers, and the kernels can address 4 GB. */
const MOST_NUMBERS = 40e6;
const MOST_ASSETS = Math.floor(Math.sqrt(MOST_NUMBERS));

/** Refuses a plan that would not fit in memory, before any of it is built. */
export function requirePlanSize(assets: number, steps: number): void {
  if (assets * assets * steps <= MOST_NUMBERS) return;
  const count = (value: number): string => Math.floor(value).toLocaleString('en-US');
  if (assets > MOST_ASSETS)
    throw new InputError(
      `${count(assets)} assets are too many: a portfolio can have ${count(MOST_ASSETS)} at most.`,
    );
  throw new InputError(
    `A plan for ${count(assets)} assets over ${steps} steps is too large. Shorten the horizon to ` +
      `${count(MOST_NUMBERS / assets ** 2)} or less, or keep to ${count(Math.sqrt(MOST_NUMBERS / steps))} assets.`,
  );
}
