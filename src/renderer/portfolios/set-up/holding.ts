import { computed, reactive, ref, shallowRef } from 'vue';
import type { Given } from '../../../contract/new-portfolio';
import { freeName, type PortfolioAsset, type SeriesRef } from '../../../contract/portfolio';
import type { Holdings } from '../../../engine/account/holdings';
import { nameProblem } from '../names';
import { assetOf, likelyAssets, likelyCurrency, likelyRiskFree, refOf } from '../series-choices';
import { usePortfolios } from '../store';

/** What was read from a broker's file. `commit` stores its transactions once the portfolio exists. */
export interface BrokerFile {
  assets: SeriesRef[];
  baseCurrency?: string;
  holdings: Holdings;
  commit: (portfolioId: number) => Promise<unknown>;
}

/** The answers to "What do you hold?". */
export interface Holding {
  name: string;
  source: 'typed' | 'file' | 'nothing';
  file: BrokerFile | null;
  chosenIds: number[];
  unit: 'shares' | 'values';
  /** By series' id. */
  amounts: Map<number, number>;
  cash: number | undefined;
  /** What the user has set. The rest follows the chosen assets. */
  settled: { baseCurrency?: string; riskFree?: SeriesRef };
  readonly given: Omit<Given, 'assets'> & { assets: PortfolioAsset[] };
  readonly nameProblem: string | undefined;
}

/** A first portfolio is likely made of all the series, unless there are more than this. */
const MOST_CHOSEN_AT_FIRST = 12;

/** `among` narrows the series that start out chosen, such as to those just imported. */
export function useHolding(among: number[]): Holding {
  const portfolios = usePortfolios();
  const offered = likelyAssets(
    portfolios.series.filter(({ id }) => among.length === 0 || among.includes(id)),
  );
  const startsChosen =
    among.length > 0 || (portfolios.all.length === 0 && offered.length <= MOST_CHOSEN_AT_FIRST);

  const given = computed((): Holding['given'] => {
    const { name, source, unit, amounts, cash = 0, settled } = holding;
    const file = source === 'file' ? holding.file : null;
    const ids = source === 'file' ? (file?.assets.map(({ id }) => id) ?? []) : holding.chosenIds;
    const assets = portfolios.series.filter(({ id }) => ids.includes(id));
    const riskFree = likelyRiskFree(portfolios.series, assets);
    const positions = assets.map(({ id, name: asset }) => ({ asset, amount: amounts.get(id) ?? 0 }));
    return {
      name,
      assets: assets.map(assetOf),
      baseCurrency: file?.baseCurrency ?? likelyCurrency(assets),
      riskFree: riskFree && refOf(riskFree),
      ...settled,
      holdings: file?.holdings ?? {
        unit,
        positions: positions.filter(({ amount }) => source === 'typed' && amount > 0),
        cash,
      },
    };
  });

  const holding: Holding = reactive({
    name: freeName('My portfolio', portfolios.all),
    source: ref<Holding['source']>('typed'),
    file: shallowRef(null),
    chosenIds: startsChosen ? offered.map(({ id }) => id) : [],
    unit: ref<Holding['unit']>('shares'),
    amounts: new Map(),
    cash: undefined,
    settled: {},
    given,
    nameProblem: computed(() => nameProblem(holding.name, portfolios.all)),
  });
  return holding;
}
