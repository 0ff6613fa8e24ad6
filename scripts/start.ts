// Opens the app. Where it cannot, it says why and runs the sample study on the command line.
import { spawnSync } from 'node:child_process';
import { appCommand } from '../src/cli/app';
import { hasDisplay, officialElectron } from '../src/cli/electron';
import { SandboxError } from '../src/cli/sandbox';
import { ensureStandIn, STAND_IN, STAND_IN_VERSION } from './runtime/stand-in';
import { ELECTRON_LIBRARIES, ensurePackages } from './runtime/system-packages';
import { succeeds } from './shell.js';

const STAND_IN_FLAG = '--stand-in';
const STAND_IN_HINT =
  `With a display but without Electron's download, \`npm start -- ${STAND_IN_FLAG}\` opens the app on a` +
  ` stand-in runtime: a third party's repack of Electron ${STAND_IN_VERSION} from npm, for x64 Linux.`;
const args = process.argv.slice(2);

function runSampleInstead(reason: string, remedy: string): void {
  console.error(
    `\n${reason}, so the app cannot open. Here is the sample study on the command line instead.\n`,
  );
  process.exitCode = succeeds(process.execPath, ['out/node/cli.js', 'backtest', '--sample']) ? 0 : 1;
  console.error(`\n${remedy}`);
}

async function open(electron: string): Promise<void> {
  const linked = spawnSync('ldd', [electron], { encoding: 'utf8' }).stdout;
  if (linked?.includes('not found')) ensurePackages(ELECTRON_LIBRARIES);
  const flags = ['--electron', electron, ...args.filter((arg) => arg !== STAND_IN_FLAG)];
  try {
    await appCommand().parseAsync(flags, { from: 'user' });
  } catch (error) {
    if (!(error instanceof SandboxError)) throw error;
    const command = ['npm start --', ...args, '--no-sandbox'].join(' ');
    runSampleInstead(
      'The sandbox is not available',
      error.message.replace('add --no-sandbox', `run \`${command}\``),
    );
  }
}

if (!hasDisplay()) {
  runSampleInstead('There is no display', STAND_IN_HINT);
} else if (args.includes(STAND_IN_FLAG)) {
  await ensureStandIn();
  await open(STAND_IN.executable);
} else {
  const electron = officialElectron();
  if (electron) await open(electron);
  else runSampleInstead("Electron's binary could not be downloaded", STAND_IN_HINT);
}
