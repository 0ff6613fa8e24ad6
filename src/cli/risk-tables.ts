import type { RiskAssessment } from '../engine/risk/assess';
import { standInsSince } from '../engine/risk/filled-history';
import { tailShares } from '../engine/risk/losses';
import { lossOn } from '../engine/risk/stress';
import { date, money, NOT_ADVICE, percent, ratio, signedMoney, signedPercent } from '../engine/text/format';
import {
  factorLines,
  factorMethodText,
  horizonLabel,
  lossMethodText,
  SHOCK_MEANING,
  TAIL_MEANING,
  TAIL_MEASURES,
} from '../report/risk-wording';
import { printLine, printTable } from './terminal';

interface Subject {
  held: Float64Array;
  target?: Float64Array;
  total?: number;
  currency?: string;
}

function printPart(rows: string[][], note?: string): void {
  printLine();
  printTable(rows);
  if (note) printLine(note);
}

export function printRisk(
  { outlook, risk, losses, stress, shock, factors }: RiskAssessment,
  subject: Subject,
): void {
  const { held, target, total, currency } = subject;
  const loss = (fraction: number): string =>
    percent(fraction, 2) + (total === undefined ? '' : ` (${money(fraction * total, currency, 0)})`);
  const outcome = (returns: Float64Array): string[] => [
    signedPercent(-lossOn(held, returns)),
    ...(total === undefined ? [] : [signedMoney(-lossOn(held, returns) * total, currency, 0)]),
    ...(target ? [signedPercent(-lossOn(target, returns))] : []),
  ];
  const marked = (episode: RiskAssessment['stress'][number]): string =>
    standInsSince(episode, held, -Infinity).length ? ' *' : '';
  const shares = tailShares(losses.horizons[0].at95);

  printLine(`Risk as of ${date(outlook.asOf)}: volatility ${percent(risk.volatility, 2)} a year`);
  printPart(
    [
      ['Loss over', ...TAIL_MEASURES.map(({ label }) => label)],
      ...losses.horizons.map((each) => [
        horizonLabel(each.horizon),
        ...TAIL_MEASURES.map(({ of }) => loss(of(each))),
      ]),
    ],
    TAIL_MEANING,
  );
  printLine(lossMethodText(losses));
  printPart([
    ['Asset', 'Weight', 'Risk share', 'Share of tail loss', ...(shock ? ['Move in the shock'] : [])],
    ...outlook.assets.map((asset, i) => [
      asset,
      ...[held[i], risk.shares[i], shares?.[i]].map((value) => percent(value)),
      ...(shock ? [signedPercent(shock.returns[i])] : []),
    ]),
  ]);
  printPart(
    [
      [
        'Stress',
        'From',
        'To',
        'Holdings',
        ...(total === undefined ? [] : ['In money']),
        ...(target ? ['Target'] : []),
      ],
      ...stress.map((episode) => [
        episode.name + marked(episode),
        date(episode.from),
        date(episode.to),
        ...outcome(episode.returns),
      ]),
      ...(shock ? [['Your shock', '', '', ...outcome(shock.returns)]] : []),
    ],
    [stress.some(marked) && '* Partly estimated.', shock && `Your shock: ${SHOCK_MEANING.toLowerCase()}`]
      .filter(Boolean)
      .join(' '),
  );
  printPart(
    [
      ['Factor', 'Exposure', 'Risk share'],
      ...factorLines(factors).map(({ name, exposure, riskShare }) => [
        name,
        ratio(exposure),
        percent(riskShare),
      ]),
    ],
    factorMethodText(factors),
  );
  printLine();
  printLine(NOT_ADVICE);
}
