import { signedMoney, signedPercent } from '../../engine/text/format';
import type { Column } from '../components/table';

/** The weights that are stressed, and what each set is worth. */
export interface Stressed {
  subjects: { label: string; weights: Float64Array }[];
  total: number | null;
  currency?: string;
}

/** For each subject, a row's gain as a share of the portfolio, and in money where that is known. */
export function gainColumns<Row>(
  { subjects, total, currency }: Stressed,
  gainOf: (row: Row, weights: Float64Array) => number,
): Column<Row>[] {
  return subjects.flatMap(({ label, weights }): Column<Row>[] => [
    { key: label, label, value: (row) => gainOf(row, weights), format: signedPercent, signed: true },
    ...(total === null
      ? []
      : [
          {
            key: `${label} in money`,
            label: `${label} in money`,
            value: (row: Row) => gainOf(row, weights) * total,
            format: (value: number | null) => signedMoney(value, currency, 0),
          },
        ]),
  ]);
}
