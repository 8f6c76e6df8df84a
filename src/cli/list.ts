import { isQuiz } from '../kinds/kinds.js';
import { matchesSearch, renderList } from '../ui/kata-list.js';
import { report } from '../ui/output.js';
import { entryOf } from '../workspace/progress.js';
import { type GlobalOptions, lookAround } from './context.js';

export async function run(options: GlobalOptions, search = ''): Promise<void> {
  const { pack, progress, workspace } = await lookAround(options);
  const katas = pack.katas.flatMap((kata) => {
    const { id, track, title, kind, difficulty } = kata;
    const { status } = entryOf(progress, pack, kata);
    const file = options.json && !isQuiz({ kind }) ? workspace?.fileOf(kata) : undefined;
    return matchesSearch(kata, status, search) ? [{ id, track, title, kind, difficulty, status, file }] : [];
  });
  await report(options, katas, () => (katas.length > 0 ? renderList(pack.tracks, katas) : 'No kata matches.'));
}
