import { type Command, Option } from 'commander';
import { NOTIONAL_WARNING } from '../engine/account/holdings';
import type { Day } from '../engine/dates';
import { sum } from '../engine/dense';
import { InputError } from '../engine/errors';
import { indexOfAsset } from '../engine/names';
import { percentText } from '../engine/text/format';
import { listOf } from '../engine/text/wording';
import { type AccountFlags, addAccountFlags } from './account-flags';
import { between, eachOf, pairsOf } from './flag-values';
import { type Loaded, readHoldingsFile } from './holdings';
import { warn } from './terminal';

export interface HeldFlags extends AccountFlags {
  held?: number[] | Record<string, number>;
  holdings?: string;
}

/** Weights that miss 100% by less were rounded when they were typed; a larger shortfall is cash. */
const TYPED_ROUNDING = 1e-3;

/** Weights that add up to more were typed in percent. */
const MOST_EXPOSURE = 10;

export function addHeldFlags(command: Command): Command {
  const weight = between(0, Infinity);
  return addAccountFlags(command)
    .addOption(
      new Option('--held <weights>', 'weights as "0.6,0.4" or "SPY=0.6,IEF=0.4"; the rest is cash')
        .argParser((text) => (text.includes('=') ? pairsOf(weight) : eachOf(weight))(text))
        .conflicts('holdings'),
    )
    .option(
      '--holdings <file>',
      'a broker’s positions or transactions, or a list of shares, values or weights',
    );
}

/** The weights that the flags give, and their worth where a file states it. */
export async function heldOf(
  flags: HeldFlags,
  loaded: Loaded,
  asOf?: Day,
): Promise<{ weights: Float64Array; total?: number }> {
  if (flags.held) return { weights: typedWeights(flags.held, loaded.market.assets) };
  if (!flags.holdings) throw new InputError('Say what you hold, with --held WEIGHTS or --holdings FILE.');
  const { weights, total, notional, warnings } = await readHoldingsFile(flags.holdings, flags, loaded, {
    asOf,
  });
  warnings.filter((warning) => warning !== NOTIONAL_WARNING).forEach(warn);
  return { weights, total: notional ? undefined : total };
}

export function typedWeights(
  typed: NonNullable<HeldFlags['held']>,
  assets: string[],
  mayBorrow = true,
): Float64Array {
  const held = new Float64Array(assets.length);
  if (!Array.isArray(typed))
    for (const [name, weight] of Object.entries(typed)) held[indexOfAsset(assets, name, '--held')] = weight;
  else if (typed.length === assets.length) held.set(typed);
  else
    throw new InputError(
      `--held has ${typed.length} weights for ${assets.length} assets (${listOf(assets)}).`,
    );
  const total = sum(held);
  if (total > MOST_EXPOSURE + TYPED_ROUNDING && mayBorrow)
    throw new InputError(`--held adds up to ${percentText(total)}. Give fractions: write 60% as 0.6.`);
  if (Math.abs(total - 1) <= 1e-12) return held;
  if (Math.abs(total - 1) <= TYPED_ROUNDING) return held.map((weight) => weight / total);
  if (total > 1 && !mayBorrow) {
    throw new InputError(
      `--held adds up to ${percentText(total)}. Give fractions that add up to 1, or to less if you hold cash.`,
    );
  }
  warn(
    `--held adds up to ${percentText(total)}; the difference is taken to be ${total < 1 ? 'cash' : 'borrowed'}.`,
  );
  return held;
}
