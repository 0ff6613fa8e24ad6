import { InputError } from '../errors';
import { count } from '../text/format';

/** A plan holds several arrays of steps x assets x assets numbers, and the kernels can address 4 GB. */
const MOST_NUMBERS = 40e6;
const MOST_ASSETS = Math.floor(Math.sqrt(MOST_NUMBERS));

/** Refuses a plan that would not fit in memory, before any of it is built. */
export function requirePlanSize(assets: number, steps: number): void {
  if (assets * assets * steps <= MOST_NUMBERS) return;
  const whole = (value: number): string => count(Math.floor(value));
  if (assets > MOST_ASSETS)
    throw new InputError(
      `${whole(assets)} assets are too many: a portfolio can have ${whole(MOST_ASSETS)} at most.`,
    );
  throw new InputError(
    `A plan for ${whole(assets)} assets over ${steps} steps is too large. Shorten the horizon to ` +
      `${whole(MOST_NUMBERS / assets ** 2)} or less, or keep to ${whole(Math.sqrt(MOST_NUMBERS / steps))} assets.`,
  );
}
