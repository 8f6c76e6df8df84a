import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, run, scratch } from '../support/cli.js';
import { testNeeding } from '../support/programs.js';

const COMPLETING = {
  bash: 'source <(kata completion bash); COMP_WORDS=(kata check fixed-s); COMP_CWORD=2; _kata; echo "${COMPREPLY[@]}"',
  zsh: 'compdef() {}; compadd() { echo $@[2,-1] }; source <(kata completion zsh); words=(kata check fixed-s); CURRENT=3; _kata',
  fish: 'kata completion fish | source; complete -C "kata check fixed-s"',
};

for (const [shell, script] of Object.entries(COMPLETING)) {
  testNeeding(shell)(`${shell} completes a kata's id`, async () => {
    const { at, path } = scratch();
    mkdirSync(at('bin'));
    symlinkSync(BIN, at('bin/kata'));
    const env = { PATH: at('bin') + delimiter + process.env.PATH, HOME: path, LANG: 'C.UTF-8' };
    expect((await run(shell, ['-c', script], { cwd: path, env })).stdout).toBe('fixed-stack\n');
  });
}

test('the command reference has every command and flag, and links in the docs lead somewhere', async () => {
  const { kata } = scratch();
  const words = async (...typed) => (await kata(['__complete', '--', ...typed])).stdout.trim().split('\n');
  const reference = readFileSync('docs/commands.md', 'utf8');
  for (const command of await words('')) {
    for (const word of [`\`${command}`, ...(await words(command, '--'))]) expect(reference).toContain(word);
  }
  for (const page of [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ]) {
    for (const [, target] of readFileSync(page, 'utf8').matchAll(/\]\(([^)#:]+)[)#]/g)) {
      expect(existsSync(resolve(page, '..', target)), `${page}: ${target}`).toBe(true);
    }
  }
});
