import { accountTasks } from './account';
import { compareTasks } from './compare';
import { dataTasks } from './data';
import { overviewTasks } from './overview';
import { planTasks } from './plan';
import { portfoliosTasks } from './portfolios';
import { reportsTasks } from './reports';
import { riskTasks } from './risk';
import { studyTasks } from './study';
import { tuneTasks } from './tune';

/** All that a worker can do. A task is `(input, report) => output`, on plain data, and may be async. */
const TASKS = {
  ...studyTasks,
  ...dataTasks,
  ...portfoliosTasks,
  ...accountTasks,
  ...overviewTasks,
  ...planTasks,
  ...compareTasks,
  ...tuneTasks,
  ...reportsTasks,
  ...riskTasks,
};

type Tasks = typeof TASKS;
export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;
export type TaskProgress<Name extends TaskName> = Tasks[Name] extends (
  input: never,
  report: (progress: infer Progress) => void,
) => unknown
  ? Progress
  : never;

type AnyTask = (input: unknown, report: (progress: unknown) => void) => unknown;

export async function performTask(name: string, ...args: Parameters<AnyTask>): Promise<unknown> {
  return (TASKS as unknown as Record<string, AnyTask>)[name](...args);
}
