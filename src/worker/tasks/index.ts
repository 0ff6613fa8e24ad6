import type { TASKS } from './all';
import { studyTasks } from './study';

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
  // A worker that only backtests starts sooner without the readers and the reports.
  const tasks = name in studyTasks ? studyTasks : (await import('./all')).TASKS;
  return (tasks as unknown as Record<string, AnyTask>)[name](...args);
}
