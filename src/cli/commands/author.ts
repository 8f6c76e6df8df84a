import { type Command, Option } from 'commander';
import { KIND_NAMES } from '../../kinds/kinds.js';
import { type AddCommand, numberFrom } from './define.js';

export function addAuthorCommands(program: Command, command: AddCommand): void {
  program.commandsGroup('Write katas:');
  command('new [pack]', 'start a pack, or add a kata to one', () => import('../new.js'))
    .addOption(new Option('--kind <kind>', 'the kind of kata').choices(KIND_NAMES))
    .option('--id <id>', "the kata's id, such as first-steps")
    .option('--title <title>', "the kata's title")
    .option('--track <id>', 'its track, which is added if it is new')
    .option('--difficulty <1-5>', 'how hard it is', numberFrom(1, 5));
  command('verify [pack]', 'prove that a pack is sound', () => import('../verify.js'))
    .option('--only <ids...>', 'only these katas or tracks')
    .option('--mutants', 'measure the tests by mutating each reference')
    .option('--min-killed <percent>', 'with --mutants, fail when fewer are killed', numberFrom(0, 100))
    .option('--node', 'compare quizzes with real Node, outside the sandbox')
    .option('--order', 'check that no reference uses syntax before a lesson shows it')
    .option('--answers', "show each quiz's answer")
    .addOption(new Option('--watch', 'verify again whenever a file changes').conflicts('json'));
  command(
    'import <source> <checkout>',
    'make a pack from a project, type-challenges or exercism',
    () => import('../import.js'),
  )
    .option('--out <dir>', 'the folder for the new pack')
    .option('--solution <folder>', 'project: the same project, solved, with the hidden tests')
    .option('--id <id>', "project: the kata's id")
    .option('--tests <file>', 'project: the test file that students write')
    .option('--bugs <folder>', 'project: a folder for each bug that their tests must catch');
}
