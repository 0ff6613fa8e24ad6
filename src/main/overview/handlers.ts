import type { overviewCalls } from '../../contract/ipc/overview';
import type { Handlers } from '../context';
import { standingsOfAll } from './standings';

export const overviewHandlers: Handlers<typeof overviewCalls> = {
  standings: (_input, context) => standingsOfAll(context),
};
