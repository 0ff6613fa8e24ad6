import { expect, test } from 'vitest';
import { createJobs } from '../../src/main/jobs/jobs';

function watchedJobs() {
  const published = [];
  return { jobs: createJobs((list) => published.push(list)), latest: () => published.at(-1) };
}

test('a failed job stays listed until its retry succeeds', async () => {
  const { jobs, latest } = watchedJobs();
  const signals = [];
  async function work(signal) {
    if (signals.push(signal) === 1) throw new Error('It died.');
  }
  await expect(jobs.start('1', 'Backtest', work, true)).rejects.toThrow('It died.');
  expect(latest()).toMatchObject([{ id: '1', title: 'Backtest', error: 'It died.' }]);
  jobs.retry('1');
  await expect.poll(latest).toEqual([]);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});

test('a job shows its progress, and leaves the list when cancelled', async () => {
  const { jobs, latest } = watchedJobs();
  const work = (signal, update) => {
    update({ fraction: 0.25, label: 'Fitting' });
    return new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  };
  const result = jobs.start('1', 'Backtest', work, true);
  await expect.poll(latest).toMatchObject([{ fraction: 0.25, label: 'Fitting', error: null }]);
  jobs.cancel('1');
  await expect(result).rejects.toHaveProperty('name', 'AbortError');
  expect(latest()).toEqual([]);
});

test('a failed calculation is left to its caller', async () => {
  const { jobs } = watchedJobs();
  await expect(
    jobs.start('1', 'Plan', () => Promise.reject(new Error('No prices.')), false),
  ).rejects.toThrow();
  expect(jobs.list()).toEqual([]);
});
