import { findingWarnings } from '../market/findings';
import type { TradeList } from './orders';
import type { Plan } from './plan';

/** What to know before acting on a plan, gravest first. A cash-like fund is left to the caller, who knows the remedy. */
export function warningsOf({ fallback, findings, notices }: Plan, orders?: TradeList): string[] {
  const outcome = fallback?.outcome === 'held' ? 'The holdings are kept.' : 'The general solver answered.';
  return [
    ...(fallback ? [`${fallback.reason} ${outcome}`] : []),
    ...findingWarnings(findings),
    ...notices,
    ...(orders?.warnings ?? []),
  ];
}
