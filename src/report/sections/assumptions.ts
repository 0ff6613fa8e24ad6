import { standsAlone } from '../../engine/backtest/notices';
import type { Notice, Run } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import { windowOf } from '../../engine/forecast/window';
import type { Market } from '../../engine/market/market';
import { type StrategySettings, usesRegimes } from '../../engine/strategy';
import { counted, listed } from '../../engine/text/wording';
import { column, notes, type Section } from '../document';
import { count, date, dateSpan, money, percent, percentText } from '../../engine/text/format';
import { describeStrategy } from '../strategy-wording';

/** A strategy under the name that the report gives it, with the study that it ran in. */
export interface Subject {
  name: string;
  strategy: StrategySettings;
  study: Study;
  run?: Run;
}

/** `market` is that of the first subject, and is missing when its prices have since changed. */
export function assumptionsSection(
  subjects: Subject[],
  market: Market | undefined,
  warnings: string[],
): Section {
  const common = termsOf(subjects[0].study, market);
  const described = subjects.map(({ name, strategy, study }) => {
    const own = Object.entries(termsOf(study, market)).filter(([term, text]) => text !== common[term]);
    return [
      name,
      [describeStrategy(strategy), ...own.map(([term, text]) => `${term}: ${text ?? 'none.'}`)].join(' '),
    ];
  });
  const facts = {
    ...common,
    'Calm and stress are judged from':
      market && subjects.some(({ strategy }) => usesRegimes(strategy))
        ? `${listed(market.drivers, 6)}.`
        : undefined,
    Start: subjects[0].run?.startReason,
    Prices: market && pricesText(market),
  };
  const rows = [
    ...described,
    ...Object.entries(facts).flatMap(([term, text]) => (text ? [[term, text]] : [])),
  ];
  return {
    title: 'Assumptions and data',
    blocks: [
      {
        type: 'table',
        title: 'What the figures rest on',
        columns: [column('Subject'), column('Setting')],
        rows: rows.map((cells) => ({ cells })),
      },
      ...notes('plain', [...(market?.warnings ?? []), ...warnings], 'Warnings and notes'),
    ],
  };
}

function termsOf(study: Study, market: Market | undefined): Record<string, string | undefined> {
  const { assets, costBps, lag, riskFree, cashFlow, baseCurrency } = study;
  const ownCosts = assets.flatMap(({ name, costBps }) =>
    costBps === undefined ? [] : [`${name} ${percentText(costBps / 10_000)}`],
  );
  const proxies = assets.flatMap(({ name, proxy }) =>
    proxy
      ? `${proxy.name} before ${name} starts${proxy.fee ? `, less ${percent(proxy.fee, 2)} a year` : ''}`
      : [],
  );
  const window = market ? windowOf(market, study.window).length : study.window;
  return {
    Assets: `${assets.map(({ name }) => name).join(', ')}.`,
    'Trading cost': `${percentText(costBps / 10_000)} of the value traded${ownCosts.length ? `, except ${ownCosts.join(', ')}` : ''}. Taxes are left out.`,
    Timing: `Each decision sees prices up to its close, and is traded at ${lag ? 'the next' : 'that'} close.`,
    Opening: `A backtest opens, at no cost, ${study.opening === 'target' ? 'on the strategy’s own target' : `at ${typeof study.opening === 'object' ? 'the given' : 'equal'} weights`}.`,
    History:
      study.history === 'full'
        ? 'Each asset’s own. A young one is estimated through older series, and one whose prices end is sold.'
        : 'Only the dates that all series share.',
    Proxies: proxies.length > 0 ? `${proxies.join('; ')}.` : undefined,
    'Estimation window': `The last ${window ? `${count(window)} returns` : 'eight years or so'}, or as much as there is.`,
    'Risk-free rate': riskFree ? `${riskFree}.` : 'None was given, so it is taken as zero.',
    Currency: baseCurrency && `${baseCurrency}.`,
    Contributions:
      cashFlow &&
      `${money(cashFlow.amount, baseCurrency)} ${cashFlow.every}, on a start of ${money(cashFlow.startingValue, baseCurrency)}. Returns are time-weighted, and leave them out.`,
  };
}

function pricesText({ days, frequency }: Market): string {
  return `${counted(days.length, `${frequency} close`)}, ${dateSpan(days[0], days[days.length - 1])}.`;
}

const FALLBACKS_DATED = 10;

function failuresOf({ fallbacks }: Run): string[] {
  const outcomes = {
    'general-solver': 'the general solver stepped in',
    held: 'no plan was found and the holdings were kept',
  };
  return Object.entries(outcomes).flatMap(([outcome, words]) => {
    const days = fallbacks.filter((fallback) => fallback.outcome === outcome).map(({ day }) => date(day));
    return days.length
      ? `${words} on ${counted(days.length, 'date')}: ${listed(days, FALLBACKS_DATED)}.`
      : [];
  });
}

function noticeText(notice: Notice): string {
  const { message, count, first, last } = notice;
  if (standsAlone(notice)) return message;
  return `${message} (${count === 1 ? date(first) : `${counted(count, 'time')}, ${dateSpan(first, last)}`})`;
}

/** Failed solves and notices, which a report must not hide. What several runs share is said once. */
export function runWarnings(runs: { run: Run; name?: string }[]): string[] {
  const namesByText = new Map<string, string[]>();
  for (const { run, name = run.strategy.name } of runs) {
    for (const text of [...failuresOf(run), ...run.notices.map(noticeText)])
      namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  return [...namesByText].map(([text, names]) =>
    runs.length > 1 && names.length === runs.length ? text : `${listed(names, 6)}: ${text}`,
  );
}
