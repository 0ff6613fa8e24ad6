import type { ProjectionBasis, projectionCalls } from '../../contract/ipc/projection';
import { strategyOf } from '../../contract/portfolio';
import { InputError } from '../../engine/errors';
import { TODAYS_MIX } from '../../report/projection-wording';
import { pastToProject } from '../../worker/workflows/projection';
import type { Handlers } from '../context';
import { standingOf } from '../risk/standing';

export const projectionHandlers: Handlers<typeof projectionCalls> = {
  async basis({ portfolioId, compared }, context): Promise<ProjectionBasis> {
    const { portfolio, market, study, valuation } = await standingOf(portfolioId, context);
    const contenders = compared.map((name) => {
      if (name !== null) return strategyOf(portfolio, name);
      if (!valuation) throw new InputError('There are no holdings yet. Enter them, or choose a strategy.');
      return { name: TODAYS_MIX, weights: valuation.weights };
    });
    const past = await pastToProject(market, study, contenders, context);
    return { past, total: valuation && !valuation.notional ? valuation.total : null };
  },
};
