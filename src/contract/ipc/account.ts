import { z } from 'zod';
import { HOLDING_UNITS } from '../../engine/account/holdings';
import type { ParsedHoldings } from '../../engine/account/holdings-parser';
import { calculation } from './define';
import { grantToken } from './files';

export const accountCalls = {
  readHoldings: calculation(
    'Reading holdings',
    z.object({ token: grantToken, assets: z.array(z.string()), unit: z.enum(HOLDING_UNITS) }),
  ).returns<ParsedHoldings>(),
};
