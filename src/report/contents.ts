/** What a report may hold after its first page, in order. */

export interface SectionTerms {
  label: string;
  /** Left out unless it is asked for. */
  onRequest?: true;
}

export const CONTENTS = {
  allocation: {
    holdings: { label: 'Holdings and target' },
    trades: { label: 'Orders' },
    performance: { label: 'Your returns, if there is a ledger' },
    risk: { label: 'Where the risk comes from' },
    losses: { label: 'What could be lost' },
    stress: { label: 'Past crises' },
    factors: { label: 'Risk by factor', onRequest: true },
    projection: { label: 'Projection', onRequest: true },
    regime: { label: 'Calm or stressed market' },
    scorecard: { label: 'How good the forecasts were', onRequest: true },
    backtest: { label: 'The rule in the past' },
    assumptions: { label: 'Assumptions' },
  },
  comparison: {
    recent: { label: 'Recent returns and the benchmark' },
    years: { label: 'Year by year' },
    months: { label: 'Month by month', onRequest: true },
    losses: { label: 'Losses and costs' },
    weights: { label: 'Weights over time' },
    robustness: { label: 'Robustness' },
    fragility: { label: 'Does the ranking hold?', onRequest: true },
    assumptions: { label: 'Assumptions' },
  },
} as const satisfies Record<string, Record<string, SectionTerms>>;

export type ReportKind = keyof typeof CONTENTS;
export type SectionId<Kind extends ReportKind> = keyof (typeof CONTENTS)[Kind] & string;

/** Only what the user has switched, so that a section of a later version starts as it should. */
export type SectionChoices = Partial<Record<string, boolean>>;

export function chosenSections<Kind extends ReportKind>(
  kind: Kind,
  choices: SectionChoices = {},
): SectionId<Kind>[] {
  const entries = Object.entries(CONTENTS[kind]) as [SectionId<Kind>, SectionTerms][];
  return entries.filter(([id, { onRequest }]) => choices[id] ?? !onRequest).map(([id]) => id);
}
