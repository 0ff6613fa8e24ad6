import type { Job } from './jobs';

/** The screens, in the order of their shortcuts. */
export const SCREEN_IDS = [
  'overview',
  'data',
  'portfolios',
  'plan',
  'risk',
  'compare',
  'projection',
  'regimes',
  'tune',
] as const;

export type MenuCommand = (typeof SCREEN_IDS)[number] | 'import' | 'new-portfolio';

/** The part of the store that was written to. */
export type Topic = 'data' | 'portfolios' | 'runs' | 'tune';

/** What main tells the window unasked. */
export interface Events {
  jobs: Job[];
  changed: Topic;
  partial: { id: string; partial: unknown };
  menu: MenuCommand;
  showDiskUse: null;
}
