import { isQuiz } from '../kinds/kinds.js';
import { withStatus } from '../practice/order.js';
import { type Listed, matchesSearch, renderList } from '../ui/kata-list.js';
import { report } from '../ui/output.js';
import { whereIs } from '../workspace/work.js';
import { type GlobalOptions, lookAround } from './context.js';

export async function run(options: GlobalOptions, search = ''): Promise<void> {
  const { pack, progress, workspace } = await lookAround(options);
  const listed = withStatus(pack, progress).filter((row) => matchesSearch(row, search));
  const describe = ({ kata, status }: Listed): object => {
    const { id, track, title, kind, difficulty } = kata;
    return {
      id,
      track,
      title,
      kind,
      difficulty,
      status,
      ...(workspace && !isQuiz(kata) && whereIs(kata, workspace.folderOf(kata))),
    };
  };
  await report(options, options.json && listed.map(describe), () =>
    listed.length > 0 ? renderList(pack.tracks, listed) : 'No kata matches.',
  );
}
