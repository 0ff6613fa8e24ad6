import type { Outlook } from '../../engine/plan/plan';

export type Regimes = NonNullable<Outlook['regimes']>;
