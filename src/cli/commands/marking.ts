import { type AddCommand, numberFrom } from './define.js';

export function addMarkingCommands(command: AddCommand): void {
  command('mark <results>', 'mark by hand in a browser', () => import('../mark.js'))
    .option('--no-open', 'only print the address')
    .option('--port <n>', 'listen on this port (default: any free one)', numberFrom(0, 65535))
    .option('--marker <name>', 'file your marks under this name (default: your login)')
    .option('--anonymous', "keep students' names from the page");
  command('term <results...>', 'show each student across assignments', () => import('../term.js')).option(
    '--out <dir>',
    'the folder for term.html and term.csv (default: the current one)',
  );
}
