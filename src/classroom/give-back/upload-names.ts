import type { Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { shorten } from '../../support/text.js';
import { type Origin, platformUpload } from '../collect/platforms.js';
import type { Grade } from '../score/grades.js';
import type { Accounted } from './accounts.js';

// Each platform's bulk upload finds the student by the name that its own download gave their work.

const PAGE = 'feedback.html';

interface Upload extends Origin {
  /** The file or folder that the platform named. */
  part: string;
}

function uploadOf({ path }: Accounted): Upload[] {
  const parts = path.split('/');
  const found = parts.flatMap((part, index) => {
    const origin = platformUpload(parts.slice(index).join('/'));
    return origin ? [{ ...origin, part }] : [];
  });
  // Canvas's pattern is loose enough to fit a folder around another platform's download.
  return [
    ...found.filter(({ platform }) => platform !== 'Canvas'),
    ...found.filter(({ part }) => part.includes('.')),
  ].slice(0, 1);
}

const plain = (text: string): string => text.replace(/[\p{Cc}\\/:*?"<>|]/gu, ' ');

/** Moodle cuts the name at underscores, and takes the second piece for the participant. */
const moodleName = (name: string, participant: string): string =>
  `${
    plain(name)
      .replaceAll('_', ' ')
      .replace(/^[.\s]+/, '') || 'Participant'
  }_${participant}_assignsubmission_file_/${PAGE}`;

function nameFor({ student }: Grade, upload: Upload | undefined, platform: string): string | undefined {
  if (platform === 'Moodle') {
    const participant = student.participantId;
    return participant && moodleName((student.group === undefined && upload?.name) || student.name, participant);
  }
  if (!upload) return undefined;
  if (platform === 'Brightspace') {
    // Its download has a folder for each upload, or puts the same words before each file's name.
    const ending = ` - ${upload.ownPath.split('/')[0]}`;
    const part = upload.part.replaceAll('\\', ' ');
    return part.endsWith(ending) ? `${part.slice(0, -ending.length)} - ${PAGE}` : `${part}/${PAGE}`;
  }
  // Canvas needs the id of a file that the student uploaded, which a text entry lacks.
  return upload.sequence ? canvasStart(upload) + PAGE : undefined;
}

const canvasStart = ({ part, id, sequence }: Upload): string =>
  `${plain(part.slice(0, part.indexOf(`_${id}_${sequence}_`)))}_${id}_${sequence}_`;

/** Each grade's name in feedback.zip, if it goes there. `stems` serve where no platform takes the zip. */
export function uploadNames(grades: Grade[], files: Accounted[], stems: string[], warn: Warn): (string | undefined)[] {
  const owned = groupBy(
    files.toSorted((a, b) => Number(b.used) - Number(a.used)),
    ({ student }) => student,
  );
  const uploads = grades.map(({ student }) => (owned.get(student.id) ?? []).flatMap(uploadOf));
  const [platform] = uploads
    .flat()
    .map((upload) => upload.platform)
    .filter((name) => ['Moodle', 'Canvas', 'Brightspace'].includes(name));
  const nameless: string[] = [];
  const names = grades.map((grade, index) => {
    // Work that may be another student's must not go out. An unfinished rubric may: the page says so.
    if (grade.held.some((reason) => !grade.hand.holds.includes(reason))) return undefined;
    if (!platform) return `${stems[index]}.html`;
    const name = nameFor(
      grade,
      uploads[index]?.find((upload) => upload.platform === platform),
      platform,
    );
    if (!name && grade.status === 'graded') nameless.push(grade.student.id);
    return name;
  });
  if (nameless.length > 0) {
    const ids = shorten(nameless.join(', '), 300);
    warn(
      `feedback.zip lacks ${ids}: the download has no name by which ${platform} would find them. Send their pages from feedback-pages.`,
    );
  }
  return names;
}
