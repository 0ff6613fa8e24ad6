import { computed, reactive, ref, toRefs } from 'vue';
import type { Preview } from '../../../contract/ipc/portfolios';
import { newPortfolio } from '../../../contract/new-portfolio';
import { equalMix, roundedMix, sixtyFortyMix } from '../../../contract/set-up';
import type { Holdings } from '../../../engine/account/holdings';
import { NEW_PORTFOLIO_SETTINGS } from '../../../engine/backtest/study';
import { sum } from '../../../engine/dense';
import type { NamedWeights } from '../../../engine/fields';
import type { View } from '../../../engine/forecast';
import type { StrategySettings } from '../../../engine/strategy';
import { balanceRisk, keepMix, tiltByViews } from '../../../engine/strategy/presets';
import { percent } from '../../../engine/text/format';
import { api } from '../../api';
import { type JobState, useCalculation } from '../../shell/use-job';
import type { Holding } from './holding';

export const GOALS = [
  { label: 'Keep a mix', help: 'You set the weights. Ballast says when to trade back to them.' },
  { label: 'Balance the risk', help: 'Each asset carries an equal share of the risk.' },
  { label: 'Tilt by my views', help: 'Your mix, leaning toward what you expect of the next year.' },
];
export const [KEEP, BALANCE, TILT] = GOALS.keys();

/** The answers to "What do you want?" and "How often?". */
export interface Wish {
  /** A place in `GOALS`. */
  goal: number;
  mix: NamedWeights;
  views: View[];
  /** Funds that balancing the risk leaves alone. */
  asCash: string[];
  /** Whether orders may be for fractions of a share. */
  fractional: boolean;
  rebalance: StrategySettings['rebalance'];
  /** Undefined leaves each goal its own. */
  band: number | undefined;
  readonly rule: StrategySettings;
  /** The weights of what is held, without cash. */
  readonly present: NamedWeights | undefined;
  /** Typed values as shares at the latest close, so that they follow later prices. */
  readonly inShares: Holdings | undefined;
  readonly isValuing: boolean;
  readonly problem: string | undefined;
  readonly preview: JobState & { result: Preview | null };
}

const MIX_ROUNDING = 0.0005;

export function useWish(holding: Holding, isAsked: () => boolean): Wish {
  const typed = ref<NamedWeights>();
  const answers = reactive({
    goal: KEEP,
    views: [] as View[],
    asCash: [] as string[],
    fractional: false,
    rebalance: 'monthly' as Wish['rebalance'],
    band: undefined as number | undefined,
  });
  const names = computed(() => holding.given.assets.map(({ name }) => name));
  const isAsset = (name?: string): boolean => name === undefined || names.value.includes(name);

  function draftOf(
    strategies: StrategySettings[],
    fractional = false,
  ): ReturnType<typeof newPortfolio> | null {
    return isAsked()
      ? newPortfolio({
          ...NEW_PORTFOLIO_SETTINGS,
          ...holding.given,
          name: 'Preview',
          strategies,
          tradeRules: { fractional },
        })
      : null;
  }

  // The mix starts from the weights held, so those are asked for first, and apart.
  const valued = useCalculation(api.portfolios.preview, () => draftOf([keepMix()]));
  const present = computed(() => {
    const held = valued.running ? null : valued.result?.held;
    return held && sum(held) > 0
      ? roundedMix(Object.fromEntries(names.value.map((name, i) => [name, held[i]])))
      : undefined;
  });

  const inShares = computed((): Holdings | undefined => {
    const { holdings } = holding.given;
    const shares = valued.result?.shares;
    if (holdings?.unit !== 'values' || !shares) return undefined;
    const positions = names.value.map((asset, i) => ({ asset, amount: shares[i] }));
    return { ...holdings, unit: 'shares', positions: positions.filter(({ amount }) => amount > 0) };
  });

  const mix = computed({
    get(): NamedWeights {
      if (typed.value)
        return Object.fromEntries(Object.entries(typed.value).filter(([name]) => isAsset(name)));
      const { assets } = holding.given;
      return present.value ?? roundedMix(sixtyFortyMix(assets) ?? equalMix(assets));
    },
    set: (weights) => (typed.value = weights),
  });
  const views = computed({
    get: () => answers.views.filter(({ asset, versus }) => isAsset(asset) && isAsset(versus)),
    set: (given) => (answers.views = given),
  });

  const asCash = computed({
    get: () => answers.asCash.filter(isAsset),
    set: (given) => (answers.asCash = given),
  });

  const rules = computed(() => {
    const { rebalance, band } = answers;
    const banded = (rule: StrategySettings): StrategySettings =>
      band === undefined ? rule : { ...rule, parameters: { ...rule.parameters, band } };
    const balanced = balanceRisk(undefined, rebalance);
    return [
      banded(keepMix(mix.value, rebalance)),
      asCash.value.length ? { ...balanced, limits: { ...balanced.limits, asCash: asCash.value } } : balanced,
      banded(tiltByViews(mix.value, views.value, rebalance)),
    ];
  });
  const preview = useCalculation(api.portfolios.preview, () =>
    valued.running ? null : draftOf(rules.value, answers.fractional),
  );

  const problem = computed(() => {
    const total = sum(Object.values(mix.value));
    if (answers.goal !== BALANCE && Math.abs(total - 1) > MIX_ROUNDING)
      return `The mix adds up to ${percent(total)}. Make it 100%.`;
    return undefined;
  });

  return reactive({
    ...toRefs(answers),
    mix,
    views,
    asCash,
    rule: computed(() => rules.value[answers.goal]),
    present,
    problem,
    inShares,
    isValuing: computed(() => valued.running),
    preview,
  });
}
