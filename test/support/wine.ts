import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, mkdirSync, openSync, readFileSync, symlinkSync } from 'node:fs';
import { openTerminal } from '../../scripts/terminal.js';
import { run } from './cli.js';
import { must, npm } from './npm.js';

const NODE = 'nodejs=22.22.2';
const FOR_WINDOWS = ['--platform', 'win-64', '--override-channels', '--channel', 'conda-forge', '--no-deps'];
export const LINKER = 'x86_64-w64-mingw32-ld';
/** A home folder with a space and accents. It is on the drive Z:, and is also the drive K:. */
export const HOME = 'Zoë Müller';

/** Installs kata's tarball for Windows in HOME, and conda-forge's Node for Windows beside it. */
async function install({ at, path, write }) {
  // Packed from a copy without scripts, or npm would build again under the other tests' feet.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of [...manifest.files, 'LICENSE']) cpSync(name, at('source', name), { recursive: true });
  write({ 'source/package.json': JSON.stringify(manifest), [`${HOME}/package.json`]: '{}' });
  const tarball = await npm(path, 'pack', './source');
  await npm(at(HOME), 'install', at(tarball), '--os=win32', '--cpu=x64');
  await must('micromamba', [
    'create',
    '-y',
    '--prefix',
    at('node'),
    '--root-prefix',
    at('mamba'),
    ...FOR_WINDOWS,
    NODE,
  ]);
}

/** A fresh Windows, under Wine, in a scratch folder. Call `stop` whatever happens. */
export function windowsIn(folder) {
  const { at, write, read } = folder;
  const env = {
    PATH: process.env.PATH,
    HOME: folder.path,
    LC_ALL: 'C.UTF-8',
    NO_COLOR: '1',
    WINEPREFIX: at('prefix'),
    WINEDEBUG: '-all',
    // Wine would offer to download the first two, and make menu entries with the third.
    WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
  };
  /** `home` is how Windows is told the folder that kata is installed in. */
  const command = (home, args) => [at('node/node.exe'), `${home}\\node_modules\\kata\\bin\\kata.js`, ...args];
  let count = 0;

  /** Node under Wine cannot use a Unix pipe, so its streams are files. */
  async function wine(args, { cwd = '.', input = '' } = {}) {
    const names = ['in', 'out', 'err'].map((stream) => `streams/${++count}.${stream}`);
    write(Object.fromEntries(names.map((name, index) => [name, index === 0 ? input : ''])));
    const stdio = names.map((name, index) => openSync(at(name), index === 0 ? 'r' : 'w'));
    const [code] = await once(spawn('wine', args, { cwd: at(cwd), env, stdio, timeout: 300_000 }), 'exit');
    for (const descriptor of stdio) closeSync(descriptor);
    return { code, stdout: read(names[1]), stderr: read(names[2]) };
  }

  async function boot() {
    mkdirSync(env.WINEPREFIX);
    // Kept up between commands: one that starts while the server is ending may fail.
    await once(spawn('wineserver', ['-p600'], { env, stdio: 'ignore' }), 'exit');
    const { code, stderr } = await wine(['winecfg', '-v', 'win10']);
    if (code !== 0) throw new Error(`Wine did not start: ${code}\n${stderr}`);
    // Wine 8 lacks this library, which Go programs need.
    write({ 'prng.def': 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' });
    const library = at('prefix/drive_c/windows/system32/bcryptprimitives.dll');
    await must(LINKER, ['--shared', '-e', '0', '-o', library, at('prng.def')]);
  }

  return {
    async start() {
      await Promise.all([install(folder), boot()]);
      symlinkSync(at(HOME), at('prefix/dosdevices/k:'));
    },
    kata: (home, args, options) => wine(command(home, args), options),
    inTerminal: (home, args, cwd) => openTerminal(command(home, args), at(cwd), env, { program: 'wine' }),
    stop: () => run('wineserver', ['-k'], { env }),
  };
}
