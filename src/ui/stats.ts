import type { Stats } from '../practice/stats.js';
import { DAY_MS, localTime } from '../support/dates.js';
import { plural, printable } from '../support/text.js';
import { bar, color, isAscii, paragraphs } from './style.js';

const SHADES = isAscii ? '.+*#' : '·░▒█';
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const percent = (share: number): string => `${Math.round(share * 100)}%`;

export function renderStats(stats: Stats): string {
  const { firstTry, weakest, reviews } = stats;
  const rows = [...stats.tracks, { ...stats, title: 'All' }];
  const column = Math.max(...rows.map(({ title }) => title.length));
  // The calendar goes first, where a short terminal loses the least.
  return paragraphs(
    renderCalendar(stats.activity),
    rows
      .map(({ title, done, total, skipped }) => {
        const note = skipped > 0 ? color.dim(`, ${skipped} skipped`) : '';
        return `${printable(title).padEnd(column)}  ${bar(total && done / total, 24)} ${done}/${total}${note}`;
      })
      .join('\n'),
    [
      firstTry.rate === null
        ? 'Nothing is passed yet. Run "kata start".'
        : `Passed at the first try: ${percent(firstTry.rate)} (${firstTry.passed} of ${firstTry.of}).`,
      ...(reviews.next ? [describeReviews(reviews.due, new Date(reviews.next))] : []),
    ].join('\n'),
    weakest.length > 0 &&
      [
        color.bold('Weakest concepts'),
        ...weakest.map(
          ({ concept, strength, next, isReview }) =>
            `  ${printable(concept).padEnd(20)} ${percent(strength).padStart(4)}  next: kata ${isReview ? 'review' : 'start'} ${next}`,
        ),
      ].join('\n'),
  );
}

export function describeReviews(dueCount: number, next?: Date): string {
  if (dueCount > 0) return `${plural(dueCount, 'review is', 'reviews are')} due: run "kata review".`;
  if (!next) return 'Nothing is due. A kata comes back for review some days after you pass it.';
  const days = Math.round((next.getTime() - Date.now()) / DAY_MS);
  return `Nothing is due. The next review is on ${localTime(next)}${days > 0 ? `, in ${plural(days, 'day')}` : ''}.`;
}

function renderCalendar(activity: Stats['activity']): string {
  const mondays = activity.filter((_, index) => index % 7 === 0).map(({ date }) => date);
  const months = mondays.reduce(
    (line, date, week) =>
      Number(date.slice(8)) <= 7 ? `${line.padEnd(4 + week * 2)}${MONTHS[Number(date.slice(5, 7)) - 1]}` : line,
    '',
  );
  const shade = (passes: number): string =>
    passes === 0 ? color.dim(SHADES.charAt(0)) : color.green(SHADES.charAt(passes < 3 ? 1 : passes < 6 ? 2 : 3));
  return [
    `${color.bold('Passes a day')}  ${shade(1)} 1-2  ${shade(3)} 3-5  ${shade(6)} 6 or more`,
    color.dim(months),
    ...WEEKDAYS.map((name, weekday) => {
      const days = activity.filter((_, index) => index % 7 === weekday);
      return `${color.dim(name)} ${days.map(({ passes }) => shade(passes)).join(' ')}`;
    }),
  ].join('\n');
}
