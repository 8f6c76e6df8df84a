import { decodeText } from '../../support/text.js';
import { isClutter, type Upload } from './download.js';
import { type Origin, platformUpload } from './platforms.js';

export type Traced = Upload & Origin;

const MAX_NOTE_BYTES = 100_000;

/** Says whose each file is. A loose file is its own origin until its content has been read. */
export async function traceOrigins(files: Upload[], assignmentId: string): Promise<Traced[]> {
  const wrapper = wrapperOf(
    files.filter(({ path, refusal }) => !refusal && !isClutter(path)).map(({ path }) => path),
    assignmentId,
  );
  const traced = files.map((file): Traced => {
    const path = file.path.startsWith(wrapper) ? file.path.slice(wrapper.length) : file.path;
    // Only at the top: inside their own folder a student could name a file after someone else.
    const origin = platformUpload(path);
    if (origin?.depth === 0) return { ...file, ...origin };
    const [first = '', ...rest] = path.split('/');
    const isInFolder = rest.length > 0 && !/^(\.*|__MACOSX|node_modules|\.git|[a-z]:)$/i.test(first);
    return isInFolder
      ? { ...file, platform: 'folder', id: first, ownPath: rest.join('/') }
      : { ...file, platform: 'file', id: path, ownPath: path };
  });
  await settleBlackboardIds(traced.filter(({ platform }) => platform === 'Blackboard'));
  return traced;
}

/** The folders around the whole class, with a final slash. One student's folder is not such a wrapper. */
function wrapperOf(paths: string[], assignmentId: string): string {
  const top = `${paths[0]?.split('/')[0]}/`;
  if (paths.length === 0 || !paths.every((path) => path.startsWith(top)) || platformUpload(paths[0] ?? '')?.depth === 0)
    return '';
  const inside = paths.map((path) => path.slice(top.length));
  if (inside.some((path) => platformUpload(path)?.depth === 0)) return top;
  const deeper = wrapperOf(inside, assignmentId);
  if (deeper) return top + deeper;
  const children = new Set(inside.map((path) => path.split('/')[0] ?? ''));
  const isOwnWork = (name: string): boolean =>
    name === assignmentId || /^(\.kata|kata-workspace|src|\d\d?-[a-z].*|.*\.ts)$/.test(name);
  return children.size > 1 && ![...children].some(isOwnWork) ? top : '';
}

/** Both the assignment's name and a user name may hold underscores. The note beside an attempt names the user. */
async function settleBlackboardIds(files: Traced[]): Promise<void> {
  const heads = [...new Set(files.map(({ id }) => id))];
  const parts = heads[0]?.split('_').slice(0, -1) ?? [];
  while (parts.length > 1 && !heads.every((head) => head.startsWith(`${parts.join('_')}_`))) parts.pop();
  const people = new Map<string, { id: string; name: string }>();
  for (const note of files.filter(
    ({ ownPath, size, refusal }) => ownPath === '' && size < MAX_NOTE_BYTES && !refusal,
  )) {
    const text = await note.read().then(decodeText, () => '');
    const [, name, id] = /^[^:\n]+: (.+) \(([^()\s]+)\)\s*\n/.exec(text) ?? [];
    if (name && id && note.id.endsWith(`_${id}`)) people.set(note.id, { id, name });
  }
  const [known] = people;
  const prefix = known ? known[0].slice(0, -known[1].id.length) : `${parts.join('_')}_`;
  for (const file of files) {
    Object.assign(
      file,
      people.get(file.id) ?? {
        id: file.id.startsWith(prefix) ? file.id.slice(prefix.length) : file.id.split('_').at(-1),
      },
    );
  }
}
