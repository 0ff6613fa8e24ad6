import type { z } from 'zod';
import { parseInput } from '../engine/parse';
import type { StrategySettings } from '../engine/strategy';
import { PAPER_STRATEGIES } from '../engine/strategy/presets';
import { freeName, type PortfolioDraft, portfolioDraftSchema } from './portfolio';

export type Given = Omit<
  z.input<typeof portfolioDraftSchema>,
  'strategies' | 'planStrategy' | 'benchmark'
> & {
  strategies?: StrategySettings[];
};

/** Unless given others, a portfolio has the paper's strategies. Plan follows multi-period risk parity. */
export function newPortfolio(given: Given): PortfolioDraft {
  const strategies: StrategySettings[] = [];
  for (const strategy of given.strategies?.length
    ? given.strategies
    : PAPER_STRATEGIES.map(({ settings }) => settings)) {
    strategies.push({ ...strategy, name: freeName(strategy.name, strategies) });
  }
  const multiPeriod = strategies.find(
    ({ kind, parameters }) => kind === 'risk-parity' && parameters.horizon !== 1,
  );
  const fixedMix = strategies.find(({ kind }) => kind === 'fixed-mix');
  return parseInput(
    portfolioDraftSchema,
    {
      ...given,
      strategies,
      planStrategy: (multiPeriod ?? strategies[0]).name,
      benchmark: (fixedMix ?? strategies[0]).name,
    },
    'The portfolio',
  );
}
