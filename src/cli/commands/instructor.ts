import type { Command } from 'commander';
import type { AddCommand } from './define.js';

export function addInstructorCommands(program: Command, command: AddCommand): void {
  program.commandsGroup('Teach:');
  command(
    'assign <assignment>',
    'build a handout and a Gradescope autograder',
    () => import('../assign.js'),
  ).requiredOption('--out <dir>', 'the folder for the two zips');
  command('grade <assignment> [submissions]', 'grade a class, or a results folder again', () => import('../grade.js'))
    .option('--out <dir>', 'the results folder; it remembers all of these for "kata grade <dir>"')
    .option('--roster <table>', 'the class, to list who is missing')
    .option('--times <table>', 'when each student submitted')
    .option('--groups <table>', 'who worked together')
    .option('--gradebook <table>', "your platform's export, to fill in")
    .option('--column <name>', "the gradebook's column for the grade")
    .option('--scale', "scale scores to the maximum of the gradebook's column")
    .option('--adjustments <table>', 'manual points, marks and comments (default: adjustments.csv in --out)')
    .option('--show-hidden', 'tell students why hidden tests failed')
    .option('--forget <flags...>', 'drop remembered flags, such as "times"');
  command('gradescope <folder>', 'grade one submission inside Gradescope', () => import('../gradescope.js'));
}
