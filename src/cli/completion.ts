import type { Command } from 'commander';
import { KataError } from '../support/errors.js';
import { packInUse } from './context.js';

// Each script hands the words so far to "kata __complete", and falls back to file names when that has nothing.
const SCRIPTS: Record<string, string> = {
  bash: `_kata() {
  local IFS=$'\\n'
  COMPREPLY=($("\${COMP_WORDS[0]}" __complete -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null))
}
complete -o default -F _kata kata`,
  zsh: `#compdef kata
_kata() {
  local -a found
  found=(\${(f)"$(\${words[1]} __complete -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( \${#found} )); then compadd -- $found; else _files; fi
}
compdef _kata kata`,
  fish: `function __kata_complete
  set -l words (commandline -opc)
  set -l current (commandline -ct)
  set -l found ($words[1] __complete -- $words[2..] "$current" 2>/dev/null)
  if set -q found[1]; printf '%s\\n' $found; else; __fish_complete_path "$current"; end
end
complete -c kata -f -a '(__kata_complete)'`,
};

export async function run(_: unknown, shell: string): Promise<void> {
  if (!Object.hasOwn(SCRIPTS, shell))
    throw new KataError(`There is no completion for "${shell}". Use bash, zsh or fish.`);
  process.stdout.write(`${SCRIPTS[shell]}\n`);
}

/** Prints what the last of `words` can become. */
export async function complete(program: Command, words: string[]): Promise<void> {
  const typed = words.at(-1) ?? '';
  const matches = (await candidates(program, words.slice(0, -1), typed)).filter((word) => word.startsWith(typed));
  process.stdout.write(matches.map((word) => `${word}\n`).join(''));
}

async function candidates(program: Command, before: string[], typed: string): Promise<string[]> {
  const commands = program.createHelp().visibleCommands(program);
  const command = commands.find((each) => before.includes(each.name()));
  const options = [...program.options, ...(command?.options ?? [])];
  const optionNamed = (word: string | undefined): (typeof options)[number] | undefined =>
    options.find(({ long }) => long === word);
  if (typed.startsWith('-')) return [...options.flatMap(({ long }) => long ?? []), '--help'];

  const pending = optionNamed(before.at(-1));
  if (pending?.required && pending.long !== '--only') return pending.argChoices ?? [];
  if (!command || command.name() === 'help') return commands.map((each) => each.name());
  const operands = before.filter((word, index) => !word.startsWith('-') && !optionNamed(before[index - 1])?.required);
  const wanted = pending?.required ? 'kata or track' : command.registeredArguments[operands.length - 1]?.name();
  if (wanted === 'shell') return Object.keys(SCRIPTS);
  if (wanted === 'source') return ['type-challenges', 'exercism'];
  if (wanted !== 'id' && !wanted?.endsWith('track')) return [];

  const valueAfter = (flag: string): string | undefined => before.find((_, index) => before[index - 1] === flag);
  const [pack, workspace] = [
    valueAfter('--pack') ?? (pending?.required ? operands[1] : undefined),
    valueAfter('--workspace'),
  ];
  const { katas, tracks } = await packInUse({ ...(pack && { pack }), ...(workspace && { workspace }) });
  return [...(wanted === 'track' ? [] : katas), ...(wanted === 'id' && command.name() !== 'start' ? [] : tracks)].map(
    ({ id }) => id,
  );
}
