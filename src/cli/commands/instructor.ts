import type { Command } from 'commander';
import type { AddCommand } from './define.js';

export function addInstructorCommands(program: Command, command: AddCommand): void {
  program.commandsGroup('Teach:');
  command(
    'assign <assignment>',
    'build a handout and a Gradescope autograder',
    () => import('../assign.js'),
  ).requiredOption('--out <dir>', 'the folder for the two zips');
  command('grade <assignment> <submissions>', 'grade a class from a folder or zip', () => import('../grade.js'))
    .requiredOption('--out <dir>', 'the folder for grades, feedback and the report')
    .option('--roster <csv>', 'the class, to list who is missing')
    .option('--times <csv>', 'when each student submitted')
    .option('--gradebook <csv>', 'a Canvas or Moodle export to fill in')
    .option('--column <name>', "the gradebook's column for the grade")
    .option('--adjustments <csv>', 'manual points and comments (default: adjustments.csv in --out)')
    .option('--show-hidden', 'tell students why hidden tests failed');
  command('gradescope <folder>', 'grade one submission inside Gradescope', () => import('../gradescope.js'));
}
