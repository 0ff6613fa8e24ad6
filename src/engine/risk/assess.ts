import type { Study } from '../backtest/study';
import { InputError } from '../errors';
import { type ForecastSettings, forecastSchema } from '../forecast';
import { withUnforecast } from '../forecast/absent-holdings';
import { windowOf } from '../forecast/window';
import type { Market } from '../market/market';
import { forecastOn, outlookOf, rowAsOf } from '../plan/outlook';
import type { Outlook } from '../plan/plan';
import type { Day } from '../dates';
import type { Series } from '../series/series';
import { groupsOf } from '../strategy/groups';
import { type Risk, riskOf } from './contributions';
import { riskEvidence } from './evidence';
import { type FactorRisk, factorRisk } from './factors';
import { type StandIn, standInsSince } from './filled-history';
import { calibratedLosses, type Losses } from './losses';
import { type Episode, episodesOf, lossOn, shockedReturns, shocksByName } from './stress';

export interface RiskRequest {
  /** Fractions of wealth; what they leave of 1 is cash. */
  held: Float64Array;
  /** The latest close by default. */
  asOf?: Day;
  /** For the volatility and its shares. The regime model by default. */
  forecast?: ForecastSettings;
  /** Factor returns. One of them may be the return on cash. */
  factors?: Series[];
  /** Moves of some assets or groups, such as `{ SPY: -0.2 }`. */
  shock?: Record<string, number>;
  /** Synthetic prices know no real crisis. */
  synthetic?: boolean;
}

export interface RiskAssessment {
  outlook: Outlook;
  risk: Risk;
  losses: Losses;
  stress: (Episode & { loss: number })[];
  shock: { returns: Float64Array; loss: number } | null;
  /** `standIns` are the holdings that are estimated for some of its span. */
  factors: FactorRisk & { standIns: StandIn[] };
  warnings: string[];
}

/** What some weights could lose, and where their risk comes from, by the prices up to one close. */
export function assessRisk(market: Market, study: Study, request: RiskRequest): RiskAssessment {
  const { held, forecast = forecastSchema.parse({}) } = request;
  if (held.length !== market.assets.length || !held.every(Number.isFinite))
    throw new InputError(`The holdings need a weight for each of the ${market.assets.length} assets.`);
  const row = rowAsOf(market, request.asOf);
  const believed = forecastOn(market, study, forecast, row);
  const whole = withUnforecast(market, windowOf(market, study.window), row, believed, (i) => held[i] !== 0);
  const outlook = outlookOf(market, row, whole, 0);
  const { history, factors, stressed, warnings } = riskEvidence(market, study, outlook, request.factors);
  const losses = calibratedLosses(history, held);
  if (typeof factors === 'string') throw new InputError(factors);
  const shocked =
    request.shock &&
    shockedReturns(stressed, shocksByName(request.shock, market.assets, groupsOf(study.assets)));
  const episodes = episodesOf(history, held, { named: !request.synthetic });
  return {
    outlook,
    losses,
    risk: riskOf(held, outlook.next, market.periodsPerYear),
    stress: episodes.map((episode) => ({
      ...episode,
      loss: lossOn(held, episode.returns),
    })),
    shock: shocked ? { returns: shocked, loss: lossOn(held, shocked) } : null,
    factors: { ...factorRisk(factors, held), standIns: standInsSince(history, held, factors.from) },
    warnings: [
      ...new Set([...warnings, ...episodes.flatMap((episode) => episode.warnings), ...outlook.repairs]),
    ],
  };
}
