import { assignmentIdOf, submit, type WorkState } from '../classroom/hand-out/submit.js';
import { withJudge } from '../judge/judge.js';
import { KataError } from '../support/errors.js';
import { displayPath } from '../support/paths.js';
import { printable } from '../support/text.js';
import { isInteractive, report } from '../ui/output.js';
import { failed, paragraphs, passed } from '../ui/style.js';
import { type GlobalOptions, requireWorkspace } from './context.js';

const STATES: Record<WorkState, string> = {
  passes: 'included; passes the visible tests',
  fails: 'included, but does not pass yet',
  untouched: 'included, but still the starter',
  missing: 'not included: its file is missing',
  answered: 'answer included',
  unanswered: 'not answered',
};

export async function run(options: GlobalOptions & { name?: string; id?: string; out?: string }): Promise<void> {
  const workspace = await requireWorkspace(options);
  assignmentIdOf(workspace);
  const required = async (given: string | undefined, question: string): Promise<string> => {
    if (given?.trim()) return given.trim();
    if (isInteractive(options)) return (await import('../ui/prompts.js')).askText(question);
    throw new KataError('Say who you are: kata submit --name "Your Name" --id <your student id>');
  };
  const name = await required(options.name, 'Your name');
  const id = await required(options.id ?? (await workspace.progress.read()).studentId, 'Your student id');
  const result = await withJudge((judge) => submit(workspace, { id, name }, options.out, judge));
  const { file, katas, unfinished } = result;
  await report(options, result, () =>
    paragraphs(
      katas
        .map((kata) => (unfinished.includes(kata.id) ? failed : passed)(`${kata.id}: ${STATES[kata.state]}`))
        .join('\n'),
      unfinished.length > 0 && `Unfinished: ${unfinished.join(', ')}. You can submit again later.`,
      printable(
        `Wrote ${displayPath(file)} for ${name} (${id}).\nUpload that file to your course. Hidden tests run when it is graded.`,
      ),
    ),
  );
}
