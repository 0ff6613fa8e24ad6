/** The scorecard's verdicts, in the same words on screen, in reports and on the command line. */
import type { Score, Scorecard } from '../engine/research/scorecard';
import { counted } from '../engine/wording';
import { dateSpan, PERIOD_NAMES, percent, ratio } from './format';

const SIGNIFICANT = 0.05;
const T_CRITICAL = 1.96;

export function scoreSpanText({ from, to, periods, frequency }: Scorecard): string {
  return `${counted(periods, 'forecast')} for today’s weights, ${dateSpan(from, to)}, each made a ${PERIOD_NAMES[frequency]} ahead from earlier prices.`;
}

export const SCORE_HELP = {
  qlike: 'How well each period’s risk was forecast (QLIKE). Lower is better.',
  kupiec: 'Kupiec’s test of the 99% rate. Below 0.05, the rate is off by more than luck.',
  christoffersen: 'Christoffersen’s test at 99%. Below 0.05, breaches come in clusters.',
};

export function skillLabel({ returnSkill }: Score): string | null {
  if (!returnSkill) return null;
  return returnSkill.tStatistic > T_CRITICAL
    ? 'Some'
    : returnSkill.tStatistic < -T_CRITICAL
      ? 'Wrong way'
      : 'None';
}

const STANDINGS = {
  best: 'followed the ups and downs of risk best',
  close: 'followed the ups and downs of risk about as well as any',
  behind: 'followed the ups and downs of risk clearly worse than the best',
};

function breachVerdict({ var99 }: Score): string {
  if (var99.kupiec >= SIGNIFICANT) return 'in line with the 1% that it states';
  return `${var99.rate > 0.01 ? 'more' : 'less'} often than the 1% that it states`;
}

function skillVerdict(score: Score): string | null {
  const verdicts: Record<string, string> = {
    Some: 'showed some skill',
    'Wrong way': 'pointed the wrong way',
    None: 'showed no skill',
  };
  return verdicts[skillLabel(score) ?? ''] ?? null;
}

/** One sentence for the forecaster as a whole. */
export function scoreSummary(score: Score, { frequency }: Scorecard): string {
  const skill = skillVerdict(score);
  const breaches = `its 99% loss limit was passed on ${percent(score.var99.rate)} of ${PERIOD_NAMES[frequency]}s, ${breachVerdict(score)}`;
  return `“${score.name}” ${STANDINGS[score.standing]}; ${breaches}${skill ? `; its return forecasts ${skill}` : ''}.`;
}

/** One sentence for each measure. */
export function scoreVerdicts(score: Score, card: Scorecard): string[] {
  const { predictedVolatility, var99, returnSkill } = score;
  const gap = predictedVolatility / card.realisedVolatility - 1;
  const level = Math.abs(gap) < 0.1 ? 'about right' : `too ${gap > 0 ? 'high' : 'low'}`;
  const clustered = (var99.christoffersen ?? 1) < SIGNIFICANT;
  return [
    `It expected a volatility of ${percent(predictedVolatility)} on average, and ${percent(card.realisedVolatility)} came: ${level}.`,
    `It ${STANDINGS[score.standing]}.`,
    `Its 99% loss limit was passed ${counted(var99.count, 'time')} where ${ratio(card.periods / 100, 0)} would be due, ${breachVerdict(score)}${clustered ? ', and the breaches came in clusters' : ''}.`,
    returnSkill
      ? `Its return forecasts ${skillVerdict(score)} (t = ${ratio(returnSkill.tStatistic, 1)}, where skill needs 2).`
      : 'It forecasts no returns.',
  ];
}
