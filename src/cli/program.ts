import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addAuthorCommands } from './commands/author.js';
import type { Loader } from './commands/define.js';
import { addInstructorCommands } from './commands/instructor.js';
import { addLearnerCommands } from './commands/learner.js';
import { addMarkingCommands } from './commands/marking.js';

export function createProgram(): Command {
  const program = new Command('kata')
    .description('Learn TypeScript by predicting and fixing programs. Begin with "kata start".')
    .version(manifest.version)
    .option('--pack <pack>', 'a folder, zip, npm package or "built-in"')
    .option('--workspace <dir>', 'use this workspace')
    .option('--json', 'print one JSON value and nothing else')
    .option('--ascii', 'draw with ASCII only')
    .option('--no-color', 'print without colour')
    .configureHelp({
      showGlobalOptions: true,
      subcommandTerm: (each) => `${each.name()} ${each.usage().replace('[options]', '').trim()}`,
    })
    .showHelpAfterError('Run "kata --help", or "kata <command> --help".')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));

  const command = (usage: string, description: string, load: Loader): Command =>
    program
      .command(usage)
      .description(description)
      .action(async function (this: Command) {
        const options = this.optsWithGlobals();
        if (options.ascii) process.env.KATA_ASCII = '1';
        if (!options.color) process.env.NO_COLOR = '1';
        const outcome = await (await load()).run(options as never, ...(this.processedArgs as never[]));
        process.exitCode = outcome === false ? 1 : 0;
      });
  addLearnerCommands(program, command);
  addAuthorCommands(program, command);
  addInstructorCommands(program, command);
  addMarkingCommands(command);
  program.commandsGroup('Other:').helpCommand('help [command]', 'show help for a command');
  command('completion <shell>', 'print completion for bash, zsh or fish', () => import('./completion.js'));
  program
    .command('__complete', { hidden: true })
    .argument('[words...]')
    .action(async (words: string[]) => {
      await (await import('./completion.js')).complete(program, words);
    });
  return program;
}
