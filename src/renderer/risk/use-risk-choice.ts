import { computed, type ComputedRef, reactive, type ShallowRef, shallowRef, watch } from 'vue';
import type { RiskSubject } from '../../contract/ipc/risk';
import type { RunSummary } from '../../contract/ipc/compare';
import { hasHoldings, strategyOf } from '../../contract/portfolio';
import { fromIso } from '../../engine/dates';
import { api, onEvent } from '../api';
import { usePortfolios } from '../portfolios/store';
import { onIntent } from '../shell/navigation';
import { notifyFailure } from '../shell/toasts';

export interface RiskChoice {
  of: RiskSubject['of'];
  strategy: string;
  runId?: number;
  /** ISO; the latest day when blank. */
  asOf?: string;
}

/** What the user has chosen to look at, the runs to choose from (null until listed), and the call it comes to. */
export function useRiskChoice(): {
  choice: RiskChoice;
  runs: ShallowRef<RunSummary[] | null>;
  subject: ComputedRef<RiskSubject | null>;
} {
  const { current: portfolio } = usePortfolios();
  const strategy = portfolio ? strategyOf(portfolio).name : '';
  const choice = reactive<RiskChoice>({
    of: portfolio && !hasHoldings(portfolio) ? 'target' : 'holdings',
    strategy,
  });
  const runs = shallowRef<RunSummary[] | null>(null);

  async function listRuns(): Promise<void> {
    const listed = portfolio ? await api.compare.list({ portfolioId: portfolio.id }) : [];
    if (!listed.some(({ id }) => id === choice.runId)) {
      choice.runId = (listed.find(({ name }) => name === choice.strategy) ?? listed.at(0))?.id;
    }
    runs.value = listed;
  }
  listRuns().catch(notifyFailure);
  onEvent('changed', (topic) => topic === 'runs' && listRuns().catch(notifyFailure));
  onIntent('risk', (intent) => Object.assign(choice, intent));
  // A date that suits a backtest would pass unnoticed as the date of today's holdings.
  watch(
    () => choice.of === 'backtest',
    () => (choice.asOf = undefined),
    { flush: 'sync' },
  );

  const subject = computed((): RiskSubject | null => {
    const { of, strategy, runId } = choice;
    const asOf = choice.asOf === undefined ? undefined : fromIso(choice.asOf);
    if (of === 'backtest') return runId === undefined ? null : { of, runId, asOf };
    return portfolio && { of, portfolioId: portfolio.id, strategy, asOf };
  });
  return { choice, runs, subject };
}
