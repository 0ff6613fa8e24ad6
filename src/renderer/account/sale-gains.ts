import { computed, type ComputedRef } from 'vue';
import type { Portfolio } from '../../contract/portfolio';
import { salesOf } from '../../engine/account/gains';
import type { Trade } from '../../engine/plan/orders';
import type { Day } from '../../engine/dates';
import { money, signedMoney } from '../../engine/text/format';
import { api } from '../api';
import type { Column } from '../components/table';
import { useCalculation } from '../shell/use-job';

/** Columns for a table of orders: what each sale realises, and its tax. None without a ledger, or without a sale. */
export function useSaleColumns(
  orders: () => { portfolio: Portfolio; trades: Trade[]; day: Day },
): ComputedRef<Column<Trade>[]> {
  const sales = computed(() => salesOf(orders().trades));
  const gains = useCalculation(api.account.saleGains, () =>
    sales.value.length > 0
      ? { portfolioId: orders().portfolio.id, day: orders().day, sales: sales.value }
      : null,
  );
  return computed(() => {
    const { result, running } = gains;
    if (!result) return [];
    const currency = orders().portfolio.baseCurrency;
    const part = (figure: 'gain' | 'tax') => (trade: Trade) =>
      trade.shares > 0
        ? ''
        : running
          ? null
          : (result[sales.value.findIndex(({ asset }) => asset === trade.asset)]?.[figure] ?? null);
    const columns: Column<Trade>[] = [
      {
        key: 'gain',
        label: 'Gain',
        value: part('gain'),
        format: (value) => signedMoney(value, currency, 0),
        signed: true,
        help: 'What the sale realises, by the ledger’s lots. The lot method and your tax rates are on Portfolio, under Performance',
      },
      {
        key: 'tax',
        label: 'Tax',
        value: part('tax'),
        format: (value) => money(value, currency, 0),
        help: 'An estimate at your rates. A loss is negative: it offsets other gains',
      },
    ];
    return result.some((gain) => gain?.tax != null) ? columns : columns.slice(0, 1);
  });
}
