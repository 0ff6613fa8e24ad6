#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../engine/errors';

const BAD_INPUT = 2;

const COMMANDS: Record<string, () => Promise<Command>> = {
  inspect: async () => (await import('./inspect')).inspectCommand(),
  backtest: async () => (await import('./backtest')).backtestCommand(),
  plan: async () => (await import('./plan')).planCommand(),
  account: async () => (await import('./account')).accountCommand(),
  risk: async () => (await import('./risk')).riskCommand(),
  score: async () => (await import('./score')).scoreCommand(),
  project: async () => (await import('./project')).projectCommand(),
  tune: async () => (await import('./tune')).tuneCommand(),
  app: async () => (await import('./app')).appCommand(),
};

const program = new Command('ballast').description(description).version(version).exitOverride();
// Loading the others would only slow a named command's start.
const [, , named] = process.argv;
for (const load of Object.hasOwn(COMMANDS, named) ? [COMMANDS[named]] : Object.values(COMMANDS))
  program.addCommand((await load()).exitOverride());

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
