/** The scorecard's verdicts, in the same words on screen, in reports and on the command line. */
import type { Score, Scorecard } from '../engine/research/scorecard';
import { counted } from '../engine/text/wording';
import { count, dateSpan, PERIOD_NAMES, percent, ratio } from '../engine/text/format';

const SIGNIFICANT = 0.05;
const T_CRITICAL = 1.96;

export function scoreSpanText({ from, to, periods, frequency, daily }: Scorecard): string {
  const span = `${counted(periods, 'forecast')} for today’s weights, ${dateSpan(from, to)}`;
  const ahead = `made a ${PERIOD_NAMES[frequency]} ahead from earlier prices`;
  const real = daily.days.length - 1;
  return real < periods
    ? `${span}. Only the last ${count(real)} were ${ahead} alone; the rest are scored on a young holding’s estimated past.`
    : `${span}, each ${ahead}.`;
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

export function pValueText(value: number | null): string {
  return value !== null && value < 0.001 ? `< ${ratio(0.001, 3)}` : ratio(value, 3);
}

/** How a forecaster works, in a line. */
export function forecasterText({ settings }: Score): string {
  if (!settings)
    return 'Past returns, rescaled to the volatility of the last few weeks. Risk shows its value at risk.';
  const model =
    settings.model === 'hmm'
      ? 'Calm and stressed markets are estimated apart'
      : 'One estimate serves for all markets';
  const { kind, parameters } = settings.covariance;
  if (kind === 'exponential')
    return `${model}, and a return counts half after ${parameters.halfLife} periods.`;
  return kind === 'sample' ? `${model}, and the whole window counts alike.` : `${model}.`;
}

const STANDINGS = {
  best: 'tracked risk best',
  close: 'tracked risk about as well as the best',
  behind: 'tracked risk worse than the best',
};
const SKILLS: Record<string, string> = {
  Some: 'had some skill',
  'Wrong way': 'pointed the wrong way',
  None: 'had no skill',
};

function breachVerdict({ var99 }: Score): string {
  const clusters = (var99.christoffersen ?? 1) < SIGNIFICANT;
  if (var99.kupiec >= SIGNIFICANT) return `about as often as it says${clusters ? ', but in clusters' : ''}`;
  return `${var99.rate > 0.01 ? 'too often' : 'too seldom'}${clusters ? ', and in clusters' : ''}`;
}

/** One sentence for the forecaster as a whole. */
export function scoreSummary(score: Score): string {
  const skill = SKILLS[skillLabel(score) ?? ''];
  return `“${score.name}” ${STANDINGS[score.standing]}; its 99% VaR was exceeded ${breachVerdict(score)}${skill ? `; its return forecasts ${skill}` : ''}.`;
}

/** One sentence for each measure. */
export function scoreVerdicts(score: Score, card: Scorecard): string[] {
  const { predictedVolatility, var99, returnSkill } = score;
  const gap = predictedVolatility / card.realisedVolatility - 1;
  const level = Math.abs(gap) < 0.1 ? 'about right' : `too ${gap > 0 ? 'high' : 'low'}`;
  return [
    `It expected a volatility of ${percent(predictedVolatility)} on average, and ${percent(card.realisedVolatility)} came: ${level}.`,
    `From one ${PERIOD_NAMES[card.frequency]} to the next it ${STANDINGS[score.standing]}.`,
    `Its 99% VaR was exceeded ${counted(var99.count, 'time')} where ${ratio(card.periods / 100, 0)} would be due: ${breachVerdict(score)}.`,
    returnSkill
      ? `Its return forecasts ${SKILLS[skillLabel(score)!]} (t = ${ratio(returnSkill.tStatistic, 1)}, where skill needs 2).`
      : 'It forecasts no change in returns.',
  ];
}
