export type Platform = 'Canvas' | 'Moodle' | 'Blackboard' | 'Brightspace' | 'Gradescope' | 'folder' | 'file';

/** These number their users, and a student does not know the number. */
export const NUMBERING_PLATFORMS: Platform[] = ['Canvas', 'Moodle', 'Brightspace'];

/** What a file's path in a download says about who uploaded it, and when. */
export interface Origin {
  platform: Platform;
  id: string;
  name?: string;
  otherIds?: string[];
  /** The rest of the group. */
  coauthors?: { ids: string[]; name: string }[];
  /** In the assignment's time zone. */
  time?: string;
  isFlaggedLate?: boolean;
  /** Greater for a later upload. */
  sequence?: number;
  isTimeUnread?: boolean;
  /** Another entry of the zip has the same path. */
  isTwin?: boolean;
  /** The path as the student named it. */
  ownPath: string;
}

/** From one part of a path, and all that follows it. */
type Reader = (rest: string) => Origin | undefined;

const moodle: Reader = (rest) => {
  // The number is a participant's or a group's. Those who are in no group share a folder without one.
  const [, name, id = name, ownPath = ''] = /^([^/]*?)(?:_(\d+))?_assignsubmission_[a-z]+_?\/?(.*)$/s.exec(rest) ?? [];
  return id ? { platform: 'Moodle', id, ...(name && { name: name.replaceAll('_', ' ') }), ownPath } : undefined;
};

// Its id is "<assignment>_<user>" for now: only the whole download can tell where the one ends.
const blackboard: Reader = (rest) => {
  const [, id, date, clock = '', ownPath = ''] =
    /^([^/]+_[^/]+)_attempt_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)(?:\.txt$|_(.*)$)/s.exec(rest) ?? [];
  return id ? { platform: 'Blackboard', id, time: `${date} ${clock.replaceAll('-', ':')}`, ownPath } : undefined;
};

const brightspace: Reader = (rest) => {
  const [, id, who = '', date, hour, minute, half = '', ownPath = ''] =
    /^(\d+)-\d+ - ([^/]+?) ?- ((?:(?!- )[^/]){4,20}?\d{4}|\d{4}-\d\d-\d\d) (\d\d?)[:_.]?(\d\d)\s?([AP]M)?(?:\/| - |$)(.*)$/is.exec(
      rest,
    ) ?? [];
  // Some sites put the school's own id before the name.
  const [name = '', ...otherIds] = who.trim().split(' - ').reverse();
  return id
    ? { platform: 'Brightspace', id, name, otherIds, time: `${date} ${hour}:${minute} ${half}`, ownPath }
    : undefined;
};

const canvas: Reader = (rest) => {
  const anonymous =
    /^(?<late>LATE_)?anon_(?<id>[A-Za-z0-9]+)_(?:(?<file>\d+)_(?<own>.+)|(?<page>(?:text|link)\.html))$/s;
  const named =
    /^(?<name>[^/A-Z]*?|[^/_]+--[^/_]+)_(?<late>LATE_|late_)?(?<id>\d+)_(?:(?<file>\d+)_(?<own>.+)|(?<page>(?:text|link)\.html))$/s;
  const { name, late, id, file, own, page } = (anonymous.exec(rest) ?? named.exec(rest))?.groups ?? {};
  const isDate = /^20\d\d$/.test(id ?? '') && /^[0-3]\d$/.test(file ?? '');
  if (!id || isDate) return undefined;
  return {
    platform: 'Canvas',
    id,
    ...(name && { name }),
    isFlaggedLate: Boolean(late),
    sequence: Number(file ?? 0),
    ownPath: own ?? page ?? '',
  };
};

/** By the first part of the path. Canvas's pattern is the loosest, so it goes last. */
export function platformUpload(path: string): Origin | undefined {
  return moodle(path) ?? blackboard(path) ?? brightspace(path) ?? canvas(path);
}
