import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { KINDS } from '../pack/kata.js';

/** A command's module. `run` takes the options and then the arguments; false means "not passed". */
type Loader = () => Promise<{ run(options: never, ...args: never[]): Promise<unknown> }>;

function numberFrom(least: number, most: number): (typed: string) => number {
  return (typed) => {
    if (/^\d+$/.test(typed) && Number(typed) >= least && Number(typed) <= most) return Number(typed);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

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

type AddCommand = (usage: string, description: string, load: Loader) => Command;

function addLearnerCommands(program: Command, command: AddCommand): void {
  const studentId = ['--id <id>', 'your student id, if an assignment asks for it'] as const;
  const inReview = ['--review', 'apply to the review of this kata'] as const;
  program.commandsGroup('Learn:');
  command('start [id]', 'work through the katas, or resume', () => import('./start.js')).option(...studentId);
  command('init [dir]', 'make or update a workspace', () => import('./init.js')).option(...studentId);
  command('list [search]', 'list the katas and your progress', () => import('./list.js'));
  command('show [id]', "show a kata's task", () => import('./show.js'));
  command('check [id]', 'judge your solution', () => import('./check.js'))
    .addOption(new Option('--all', 'judge every code kata').conflicts(['file', 'review']))
    .addOption(new Option('--file <file>', 'judge this file, and record nothing').conflicts('review'))
    .option(...inReview);
  command('answer <id>', 'answer a quiz, typed or piped', () => import('./answer.js'))
    .addOption(new Option('--no-record', 'need no workspace, and record nothing').conflicts('review'))
    .option(...inReview);
  command('hint [id]', 'show the next hint', () => import('./hint.js')).option(...inReview);
  command('solution [id]', 'show the solution and why it works', () => import('./solution.js'))
    .option('-y, --yes', 'do not ask first')
    .option(...inReview);
  command('skip [id]', 'leave a kata for later', () => import('./skip.js'));
  command('reset <id>', 'start a kata again; your work is kept', () => import('./reset.js'));
  command('review [id]', 'repeat the katas that are due', () => import('./review.js'));
  command('stats', 'show your progress and weakest concepts', () => import('./stats.js'));
  command('placement <track>', 'test out of a track', () => import('./placement.js'));
  command('submit', 'write the file to hand in for an assignment', () => import('./submit.js'))
    .option('--name <name>', 'your name')
    .option('--id <id>', 'your student id')
    .option('--out <file>', 'where to write it');
}

function addAuthorCommands(program: Command, command: AddCommand): void {
  program.commandsGroup('Write katas:');
  command('new [pack]', 'start a pack, or add a kata to one', () => import('./new.js'))
    .addOption(new Option('--kind <kind>', 'the kind of kata').choices(KINDS))
    .option('--id <id>', "the kata's id, such as first-steps")
    .option('--title <title>', "the kata's title")
    .option('--track <id>', 'its track, which is added if it is new')
    .option('--difficulty <1-5>', 'how hard it is', numberFrom(1, 5));
  command('verify [pack]', 'prove that a pack is sound', () => import('./verify.js'))
    .option('--only <ids...>', 'only these katas or tracks')
    .option('--mutants', 'measure the tests by mutating each reference')
    .option('--min-killed <percent>', 'with --mutants, fail when fewer are killed', numberFrom(0, 100))
    .option('--node', 'compare quizzes with real Node, outside the sandbox')
    .option('--answers', "show each quiz's answer")
    .addOption(new Option('--watch', 'verify again whenever a file changes').conflicts('json'));
  command(
    'import <source> <checkout>',
    'make a pack from type-challenges or exercism',
    () => import('./import.js'),
  ).requiredOption('--out <dir>', 'the folder for the new pack');
}

function addInstructorCommands(program: Command, command: AddCommand): void {
  program.commandsGroup('Teach:');
  command(
    'assign <assignment>',
    'build a handout and a Gradescope autograder',
    () => import('./assign.js'),
  ).requiredOption('--out <dir>', 'the folder for the two zips');
  command('grade <assignment> <submissions>', 'grade a class from a folder or zip', () => import('./grade.js'))
    .requiredOption('--out <dir>', 'the folder for grades, feedback and the report')
    .option('--roster <csv>', 'the class, to list who is missing')
    .option('--times <csv>', 'when each student submitted')
    .option('--gradebook <csv>', 'a Canvas or Moodle export to fill in')
    .option('--column <name>', "the gradebook's column for the grade")
    .option('--adjustments <csv>', 'manual points and comments (default: adjustments.csv in --out)')
    .option('--show-hidden', 'tell students why hidden tests failed');
  command('gradescope <folder>', 'grade one submission inside Gradescope', () => import('./gradescope.js'));
}
