#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../engine/errors';
import { accountCommand } from './account';
import { appCommand } from './app';
import { backtestCommand } from './backtest';
import { inspectCommand } from './inspect';
import { planCommand } from './plan';
import { projectCommand } from './project';
import { riskCommand } from './risk';
import { scoreCommand } from './score';
import { tuneCommand } from './tune';

const BAD_INPUT = 2;

const program = new Command('ballast').description(description).version(version).exitOverride();
for (const command of [
  inspectCommand(),
  backtestCommand(),
  planCommand(),
  accountCommand(),
  riskCommand(),
  scoreCommand(),
  projectCommand(),
  tuneCommand(),
  appCommand(),
]) {
  program.addCommand(command.exitOverride());
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  // Workers may still be busy with the rest of a study that has failed.
  process.exit(error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT);
}
