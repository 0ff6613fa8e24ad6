import type { NamedWeights } from '../fields';
import type { View } from '../forecast';
import { STRATEGIES, type StrategySettings, strategySchema } from '.';

export interface Preset {
  /** Its name on the command line. */
  id: string;
  label: string;
  paperName?: string;
  settings: StrategySettings;
}

function preset(id: string, label: string, settings: object, paperName?: string): Preset {
  return { id, label, paperName, settings: strategySchema.parse({ name: label, kind: id, ...settings }) };
}

const monthly = { rebalance: 'monthly', forecast: { model: 'historical' } };

/** The five that Li, Uysal and Mulvey compare, with their settings. */
export const PAPER_STRATEGIES: readonly Preset[] = [
  preset('fixed-mix', 'Fixed mix', {}),
  preset('spo', 'Single-period mean-variance', { kind: 'mean-variance', parameters: { horizon: 1 } }, 'SPO'),
  preset('mpo', 'Multi-period mean-variance', { kind: 'mean-variance' }, 'MPO'),
  preset(
    'spo-rp',
    'Single-period risk parity',
    { kind: 'risk-parity', parameters: { horizon: 1 } },
    'SPO_RP',
  ),
  preset('mpo-rp', 'Multi-period risk parity', { kind: 'risk-parity' }, 'MPO_RP'),
];

/** The yardsticks take no account of costs, so they start in their textbook form: monthly, without regimes. */
const CHOSEN: readonly Preset[] = [
  preset('risk-budget', 'Balanced risk', {}),
  preset('tilted-mix', 'Mix tilted by views', {}),
  ...PAPER_STRATEGIES,
  preset('buy-and-hold', 'Buy and hold', {}),
  preset('single-asset', 'Single asset', {}),
  preset('inverse-volatility', 'Inverse volatility', monthly),
  preset('minimum-variance', 'Minimum variance', monthly),
  preset('equal-risk', 'Equal risk contribution', monthly),
  preset('hierarchical-risk-parity', 'Hierarchical risk parity', monthly),
];

/** Any other kind is offered under its own name, with its defaults. */
export const PRESETS: readonly Preset[] = [
  ...CHOSEN,
  ...STRATEGIES.filter(({ kind }) => CHOSEN.every(({ settings }) => settings.kind !== kind)).map(
    ({ kind, label }) => preset(kind, label, {}),
  ),
];

type Rebalance = StrategySettings['rebalance'];

/** Trades back to `weights` when one strays by five points. New money goes to what is short. */
export function keepMix(weights?: NamedWeights, rebalance: Rebalance = 'monthly'): StrategySettings {
  const parameters = { weights, band: 0.05 };
  return strategySchema.parse({ name: 'My mix', kind: 'fixed-mix', parameters, rebalance });
}

/** Equal shares of risk, unless `budgets` gives others. */
export function balanceRisk(budgets?: NamedWeights, rebalance: Rebalance = 'monthly'): StrategySettings {
  const parameters = { budgets };
  return strategySchema.parse({ name: 'Balanced risk', kind: 'risk-budget', parameters, rebalance });
}

/** The band is narrower than a plain mix's, so that a modest view is acted on. */
export function tiltByViews(
  weights?: NamedWeights,
  views: View[] = [],
  rebalance: Rebalance = 'monthly',
): StrategySettings {
  const parameters = { weights, views, band: 0.02 };
  return strategySchema.parse({ name: 'My mix, tilted', kind: 'tilted-mix', parameters, rebalance });
}

/** 60% in `stock` and 40% in `bond`. */
export function sixtyForty(stock: string, bond: string): StrategySettings {
  const weights = Object.fromEntries([
    [stock, 0.6],
    [bond, 0.4],
  ]);
  return { ...keepMix(weights, 'daily'), name: '60/40' };
}
