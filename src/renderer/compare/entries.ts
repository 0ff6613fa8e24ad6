import type { RunSummary } from '../../contract/ipc/compare';
import type { Portfolio } from '../../contract/portfolio';
import { labelsOf } from '../../contract/run-labels';
import type { StrategyRobustness } from '../../engine/research/robustness';
import type { Span } from '../../engine/backtest/spans';
import { sliceTrack } from '../../engine/backtest/metrics';
import type { Run, Track } from '../../engine/backtest/run';
import { colorAt } from '../charts/chart-theme';

/** A track as a chart or a table shows it. */
export interface Line {
  name: string;
  color: string;
  track: Track;
  /** Absent for a line that is no saved backtest, such as an account's own history. */
  summary?: RunSummary;
  run?: Run;
}

/** A track that can be laid beside the runs. It takes the next free colour. */
export type OtherLine = Pick<Line, 'name' | 'track'>;

export interface Entry extends Line {
  summary: RunSummary;
  run: Run;
}

export function entriesOf(runs: { summary: RunSummary; run: Run }[], portfolio: Portfolio): Entry[] {
  const labels = labelsOf(
    runs.map(({ summary }) => summary),
    portfolio,
  );
  return runs.map(({ summary, run }, k) => ({
    name: labels[k].name,
    color: colorAt(labels[k].place),
    track: run,
    summary,
    run,
  }));
}

/** Each line cut to the span. One with fewer than two returns in it has nothing to measure, and is left out, as is one ruined before it. */
export function within<Shown extends Line>(lines: Shown[], { from, to }: Span): Shown[] {
  return lines
    .filter(({ run }) => (run?.ruinedOn ?? from) >= from)
    .map((line) => ({ ...line, track: sliceTrack(line.track, from, to) }))
    .filter(({ track }) => track.returns.length >= 2);
}

export type AssessedEntry = StrategyRobustness & { color: string };
