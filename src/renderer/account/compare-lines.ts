import { computed, type ComputedRef } from 'vue';
import type { Track } from '../../engine/backtest/run';
import { api } from '../api';
import { usePortfolios } from '../portfolios/store';
import { useCalculation } from '../shell/use-job';

/** "My account" and "Today's mix, held", to stand beside the tracks that are compared. */
export function useAccountLines(
  compared: () => { track: Track }[],
): ComputedRef<{ name: string; track: Track }[]> {
  const portfolios = usePortfolios();
  const tracing = useCalculation(
    api.account.tracks,
    () =>
      portfolios.current && compared().length > 0
        ? {
            portfolioId: portfolios.current.id,
            from: Math.max(...compared().map(({ track }) => track.days[0])),
          }
        : null,
    () => portfolios.current?.holdings,
  );
  return computed(() => tracing.result ?? []);
}
