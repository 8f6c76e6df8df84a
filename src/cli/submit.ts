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

interface Options {
  name?: string;
  id?: string;
  partner?: string[] | false;
  out?: string;
}

export async function run(options: GlobalOptions & Options): Promise<void> {
  const workspace = await requireWorkspace(options);
  const assignment = assignmentIdOf(workspace);
  const { studentId, submitter } = await workspace.progress.read();
  const required = async (given: string | undefined, question: string): Promise<string> => {
    if (given?.trim()) return given.trim();
    if (isInteractive(options)) return (await import('../ui/prompts.js')).askText(question);
    throw new KataError('Say who you are: kata submit --name "Your Name" --id <your student id>');
  };
  const name = await required(options.name ?? submitter?.name, 'Your name');
  const known = workspace.pack.assignment?.variants ? (studentId ?? submitter?.id) : (submitter?.id ?? studentId);
  const id = await required(options.id ?? known, 'Your student id');
  const named = options.partner ?? new Map(Object.entries(submitter?.partners ?? {})).get(assignment);
  const partners = [...new Set((named || []).flatMap((ids) => ids.split(',').map((each) => each.trim())))].filter(
    Boolean,
  );
  const result = await withJudge((judge) => submit(workspace, { student: { id, name }, partners }, options.out, judge));
  const { file, katas, unfinished } = result;
  await report(options, result, () =>
    paragraphs(
      katas
        .map((kata) => (unfinished.includes(kata.id) ? failed : passed)(`${kata.id}: ${STATES[kata.state]}`))
        .join('\n'),
      unfinished.length > 0 && `Unfinished: ${unfinished.join(', ')}. You can submit again later.`,
      printable(
        `Wrote ${displayPath(file)} for ${name} (${id})${partners.length > 0 ? `, with ${partners.join(', ')}` : ''}.\nUpload that file to your course. Hidden tests run when it is graded.`,
      ),
    ),
  );
}
