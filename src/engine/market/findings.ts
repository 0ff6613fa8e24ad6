import { type Day, toIso } from '../dates';
import { checkHealth, type Finding } from '../series/health';
import type { Series } from '../series/series';
import { counted } from '../text/wording';
import type { Market, MarketFinding } from './market';

/** More findings than this are counted, so that they do not bury the other warnings. */
const MOST_FINDINGS = 8;

/** Gravest first. Gaps and zeros are left out: aligning the prices says what was done about those. */
const CHECKS: Finding['check'][] = ['split', 'spike', 'monthly-stretch', 'stale'];

export function findingsOf(series: Series[]): MarketFinding[] {
  const found = series.flatMap((each) =>
    checkHealth(each).map((finding) => ({ ...finding, name: each.name })),
  );
  return CHECKS.flatMap((check) => found.filter((finding) => finding.check === check));
}

/** The health findings that touch the closes from `from` to `to`, gravest first. */
export function findingsWithin(market: Market, from: Day, to: Day): MarketFinding[] {
  return (market.findings ?? []).filter((finding) => finding.to > from && finding.from <= to);
}

export function findingText({ name, from, to, message }: MarketFinding): string {
  return `${name}, ${toIso(from)}${to > from ? ` to ${toIso(to)}` : ''}: ${message}`;
}

/** Findings as warnings. A series' findings of one kind make one line, which gives the latest. */
export function findingWarnings(findings: readonly MarketFinding[]): string[] {
  const kinds = new Map<string, MarketFinding[]>();
  for (const finding of findings) {
    const key = JSON.stringify([finding.name, finding.check, finding.check === 'split' && finding.from]);
    kinds.set(key, [...(kinds.get(key) ?? []), finding]);
  }
  const lines = [...kinds.values()].map((alike) => {
    const earlier = alike.length > 1 ? ` It has ${counted(alike.length - 1, 'earlier case')} too.` : '';
    return findingText(alike[alike.length - 1]) + earlier;
  });
  if (lines.length <= MOST_FINDINGS + 1) return lines;
  const rest = counted(lines.length - MOST_FINDINGS, 'more finding');
  return [...lines.slice(0, MOST_FINDINGS), `The prices have ${rest}: see Data, or run "ballast inspect".`];
}
