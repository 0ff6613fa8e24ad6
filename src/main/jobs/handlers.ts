import type { jobsCalls } from '../../contract/ipc/jobs';
import type { Handlers } from '../context';

export const jobsHandlers: Handlers<typeof jobsCalls> = {
  list: (_input, { jobs }) => jobs.list(),
  cancel: ({ id }, { jobs }) => jobs.cancel(id),
  retry: ({ id }, { jobs }) => jobs.retry(id),
};
