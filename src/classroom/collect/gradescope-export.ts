import { isMap, isSeq, parseDocument } from 'yaml';
import { decodeText } from '../../support/text.js';
import type { Upload } from './download.js';
import type { Origin } from './platforms.js';

// Gradescope's "Export Submissions": a folder submission_<number> for each, and one file that says whose they are.

const METADATA_FILE = 'submission_metadata.yml';

type Submitted = Omit<Origin, 'ownPath'>;

/** The origin of each file that belongs to such an export. The metadata has the platform's empty `ownPath`. */
export async function gradescopeOrigins(files: (Upload & { rest: string })[]): Promise<Map<Upload, Origin>> {
  const origins = new Map<Upload, Origin>();
  const metadata = files.find(({ rest, refusal }) => rest === METADATA_FILE && !refusal);
  if (!metadata) return origins;
  const submitted = submissionsIn(decodeText(await metadata.read()));
  origins.set(metadata, { platform: 'file', id: METADATA_FILE, ownPath: '' });
  for (const file of files) {
    const [, folder = '', ownPath = ''] = /^(submission_\d+)\/(.*)$/s.exec(file.rest) ?? [];
    const origin = submitted.get(folder);
    if (origin) origins.set(file, { ...origin, ownPath });
  }
  return origins;
}

export const isGradescopeExport = (files: { rest: string }[]): boolean =>
  files.some(({ rest }) => rest === METADATA_FILE);

/** Entry by entry, and without the results of every attempt, which can make the file very large. */
function submissionsIn(text: string): Map<string, Submitted> {
  const entries = text.split(/^(?=submission_\d+:)/m).flatMap((entry): [string, Submitted][] => {
    const folder = /^submission_\d+/.exec(entry)?.[0] ?? '';
    const brief = entry.replace(/^ {2}:(results|history):.*\n(( {3}| {2}-).*\n|\n)*/gm, '');
    const fields = parseDocument(brief, { schema: 'failsafe' }).get(folder);
    const listed = isMap(fields) && fields.get(':submitters');
    const people = (isSeq(listed) ? listed.items.filter(isMap) : []).map((person) => {
      const field = (key: string): string => String(person.get(key) ?? '').trim();
      return { ids: [field(':sid'), field(':email')].filter(Boolean), name: field(':name') };
    });
    const [first, ...coauthors] = people.map((each) => (each.ids.length > 0 ? each : { ...each, ids: [each.name] }));
    const [id, ...otherIds] = first?.ids ?? [];
    if (!id || !first || !isMap(fields)) return [];
    const time = fields.get(':created_at');
    const known = { platform: 'Gradescope' as const, id, otherIds, name: first.name, coauthors };
    return [[folder, { ...known, ...(typeof time === 'string' && { time }) }]];
  });
  return new Map(entries);
}
