import { type Command, Option } from 'commander';
import type { AddCommand } from './define.js';

export function addLearnerCommands(program: Command, command: AddCommand): void {
  const studentId = ['--id <id>', 'your student id, if an assignment asks for it'] as const;
  const inReview = ['--review', 'apply to the review of this kata'] as const;
  program.commandsGroup('Learn:');
  command('start [id]', 'resume, or open a kata or a track', () => import('../start.js')).option(...studentId);
  command('init [dir]', 'make or update a workspace', () => import('../init.js')).option(...studentId);
  command('list [search]', 'list the katas and your progress', () => import('../list.js'));
  command('learn [track]', "read a track's lesson", () => import('../learn.js'));
  command('show [id]', "show a kata's task", () => import('../show.js'));
  command('check [id]', 'judge your solution', () => import('../check.js'))
    .addOption(new Option('--all', 'judge every code kata').conflicts(['file', 'review']))
    .addOption(new Option('--file <file>', 'judge this file or folder, and record nothing').conflicts('review'))
    .option(...inReview);
  command('run <file>', 'compile and run any file in the sandbox', () => import('../run.js')).addOption(
    new Option('--watch', 'run it again on every save'),
  );
  command('answer <id>', 'answer a quiz, typed or piped', () => import('../answer.js'))
    .addOption(new Option('--no-record', 'need no workspace, and record nothing').conflicts('review'))
    .option(...inReview);
  command('hint [id]', 'show the next hint', () => import('../hint.js')).option(...inReview);
  command('solution [id]', 'show the solution and why it works', () => import('../solution.js'))
    .option('-y, --yes', 'do not ask first')
    .option(...inReview);
  command('skip [id]', 'leave a kata for later', () => import('../skip.js'));
  command('reset [id]', 'start a kata again; your work is kept', () => import('../reset.js'))
    .option('--all', 'start every kata again')
    .option('-y, --yes', 'do not ask first');
  command('review [id]', 'repeat the katas that are due', () => import('../review.js'));
  command('stats', 'show your progress and weakest concepts', () => import('../stats.js'));
  command('placement [track]', 'test out of a track', () => import('../placement.js'));
  command('submit', 'write the file to hand in for an assignment', () => import('../submit.js'))
    .option('--name <name>', 'your name')
    .option('--id <id>', 'your student id')
    .option('--partner <ids...>', 'the ids of those you worked with')
    .option('--no-partner', 'forget the partners that you named')
    .option('--out <file>', 'where to write it');
}
