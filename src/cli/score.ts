import { Command } from 'commander';
import { fromIso, toIso } from '../engine/dates';
import type { Scorecard } from '../engine/research/scorecard';
import { MISSING, NOT_ADVICE, percent, ratio } from '../engine/text/format';
import { standInNotes } from '../report/risk-wording';
import { pValueText, SCORE_HELP, scoreSpanText, scoreSummary, skillLabel } from '../report/score-wording';
import { scoreForecasts } from '../worker/workflows/scorecard';
import { writeFileAtomically } from '../worker/write-file';
import { isoDate } from './flag-values';
import { addHeldFlags, type HeldFlags, heldOf } from './held-flags';
import { strategiesOf } from './load-strategies';
import { loadStudy } from './load-study';
import { addStrategyFlags, type StrategyFlags } from './strategy-flags';
import { addStudyFlags, type StudyFlags } from './study-flags';
import { printJson, printLine, printTable, terminalContext, warn } from './terminal';

interface ScoreFlags extends StudyFlags, StrategyFlags, HeldFlags {
  daily?: string;
  json?: boolean;
}

export function scoreCommand(): Command {
  const command = new Command('score').description(
    'how well each forecaster has predicted the risk of your holdings',
  );
  addHeldFlags(addStudyFlags(command, { span: false, history: 'full' }))
    .option('--from <date>', 'score returns from this date (default: after two years)', isoDate)
    .option('--to <date>', 'score returns up to this date', isoDate)
    .option('--daily <file>', 'write each close’s value at risk for the next period, as CSV');
  return addStrategyFlags(command).option('--json', 'print JSON instead of a table').action(runScore);
}

async function runScore(flags: ScoreFlags): Promise<void> {
  const { market, study, series } = await loadStudy(flags, { history: 'full' });
  const [{ settings: strategy }] = strategiesOf(
    { ...flags, strategy: flags.strategy ?? ['fixed-mix'] },
    study,
  );
  const { weights } = await heldOf(
    flags,
    { market, study, series },
    flags.to === undefined ? undefined : fromIso(flags.to),
  );
  const span = { ...study, from: flags.from, to: flags.to };
  const card = await scoreForecasts(market, span, weights, strategy.forecast, terminalContext());
  const late = flags.from !== undefined && card.from - fromIso(flags.from) > 366 / market.periodsPerYear + 4;
  const warnings = [
    ...(late ? [`There are too few earlier prices for a forecast before ${toIso(card.from)}.`] : []),
    ...card.warnings,
    ...standInNotes(card.standIns),
  ];
  warnings.forEach(warn);
  if (flags.daily) await writeFileAtomically(flags.daily, dailyCsv(card, flags.from));
  if (!flags.json) return printScores(card);
  printJson({
    from: toIso(card.from),
    to: toIso(card.to),
    periods: card.periods,
    assets: market.assets,
    held: weights,
    realisedVolatility: card.realisedVolatility,
    forecasters: card.forecasters.map((score) => ({
      ...score,
      predictedByBlock: undefined,
      summary: scoreSummary(score),
    })),
    estimated: card.standIns.map(({ name }) => name),
    warnings: [...market.warnings, ...warnings],
  });
}

function dailyCsv({ daily: { days, var95, var99 } }: Scorecard, from = ''): string {
  const lines = Array.from(days, (day, k) => `${toIso(day)},${var95[k]},${var99[k]}\n`);
  return `date,var95,var99\n${lines.filter((line) => line >= from).join('')}`;
}

function printScores(card: Scorecard): void {
  printLine(`${scoreSpanText(card)} Realised volatility: ${percent(card.realisedVolatility)}.`);
  printLine();
  printTable([
    [
      'Forecaster',
      'Predicted volatility',
      'QLIKE',
      'Breaches 95%',
      'Breaches 99%',
      'Kupiec',
      'Christoffersen',
      'Return skill',
    ],
    ...card.forecasters.map((score) => [
      score.name,
      percent(score.predictedVolatility),
      ratio(score.qlike, 3),
      ...[score.var95.rate, score.var99.rate].map((rate) => percent(rate)),
      ...[score.var99.kupiec, score.var99.christoffersen].map(pValueText),
      skillLabel(score) ?? MISSING,
    ]),
  ]);
  printLine();
  for (const score of card.forecasters) printLine(scoreSummary(score));
  printLine();
  for (const line of [...Object.values(SCORE_HELP), NOT_ADVICE]) printLine(line);
}
