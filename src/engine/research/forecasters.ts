import { type ForecastSettings, forecastSchema } from '../forecast';
import type { Market } from '../market/market';
import type { Cadence } from '../dates';

const RECENT_HALF_LIFE: Record<Cadence, number> = {
  daily: 20,
  weekly: 13,
  monthly: 12,
  quarterly: 8,
  yearly: 5,
};

const riskKeyOf = ({ model, covariance }: ForecastSettings): string =>
  JSON.stringify([model, covariance.kind, covariance.parameters]);

/** With and without regimes, with all days alike or the recent ones counting more; and `own`, if it is none of those. */
export function forecastersFor(
  { frequency }: Market,
  own?: ForecastSettings,
): { name: string; settings: ForecastSettings; inUse: boolean }[] {
  const recent = { kind: 'exponential', parameters: { halfLife: RECENT_HALF_LIFE[frequency] } };
  const usual = Object.entries({
    'Long average': { model: 'historical' },
    'Two regimes': { model: 'hmm' },
    'Recent days': { model: 'historical', covariance: recent },
    'Regimes and recent days': { model: 'hmm', covariance: recent },
  }).map(([name, given]) => {
    const settings = forecastSchema.parse(given);
    return { name, settings, inUse: own !== undefined && riskKeyOf(own) === riskKeyOf(settings) };
  });
  return own && (own.returns.kind !== 'mean' || !usual.some(({ inUse }) => inUse))
    ? [...usual, { name: 'Your own settings', settings: own, inUse: true }]
    : usual;
}
