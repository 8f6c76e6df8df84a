import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Submission } from '../views.js';
import { groups, listed } from './alike.js';
import { show } from './moving.js';
import { course, filter, type Standing, search, sheets, shown, standings } from './state.js';

// As in frame.css.
const ROW_HEIGHT = 28;
const SPARE_ROWS = 15;
const MAX_GROUPS_OFFERED = 100;
const STANDINGS: Record<Standing, { sign: string; label: string }> = {
  unmarked: { sign: '○', label: 'Unmarked' },
  doubtful: { sign: '!', label: 'Needs a look' },
  done: { sign: '✓', label: 'Marked' },
  absent: { sign: '–', label: 'No work' },
};

export function Students(): VNode {
  const showFirst = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !listed.value[0]) return;
    show(listed.value[0]);
    search.value = '';
    (event.target as HTMLElement).blur();
  };
  return (
    <nav aria-label="Students">
      <input
        id="search"
        type="search"
        placeholder="Find  /"
        aria-label="Find a student"
        value={search}
        onInput={(event) => (search.value = event.currentTarget.value)}
        onKeyDown={showFirst}
      />
      <Filter />
      <List />
    </nav>
  );
}

function Filter(): VNode {
  const all = [...standings.value.values()];
  const offered = groups.value.filter(({ key }, index) => index < MAX_GROUPS_OFFERED || key === filter.value);
  return (
    <select aria-label="Show" value={filter.value} onChange={(event) => (filter.value = event.currentTarget.value)}>
      <option value="">Everyone ({all.length})</option>
      {Object.entries(STANDINGS).map(([standing, { label }]) => (
        <option key={standing} value={standing}>
          {label} ({all.filter((each) => each === standing).length})
        </option>
      ))}
      {offered.map(({ key, label, members }) => (
        <option key={key} value={key}>
          {label} ({members.length})
        </option>
      ))}
    </select>
  );
}

/** Draws only the rows in view and near it, so that a step through a large class is as quick as through a small one. */
function List(): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const current = listed.value.findIndex(({ key }) => key === shown.value?.submission.key);
  const followScroll = (): void => setTopRow(Math.floor((scroller.current?.scrollTop ?? 0) / ROW_HEIGHT));
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box || current < 0) return;
    const [highest, lowest] = [(current - 2) * ROW_HEIGHT, (current + 3) * ROW_HEIGHT - box.clientHeight];
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), highest);
    followScroll();
  }, [current]);
  const count = listed.value.length;
  const drawn = Math.ceil(screen.height / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const first = Math.max(Math.min(topRow - SPARE_ROWS, count - drawn), 0);
  return (
    <div class="list" ref={scroller} onScroll={followScroll}>
      <ul style={{ height: `${count * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {listed.value.slice(first, first + drawn).map((submission, index) => (
          <li key={submission.key} aria-posinset={first + index + 1} aria-setsize={count}>
            <Row
              submission={submission}
              isCurrent={first + index === current}
              isTabStop={first + index === Math.max(current, first)}
            />
          </li>
        ))}
      </ul>
      {count === 0 && <p class="dim remark">Nobody</p>}
    </div>
  );
}

function Row({
  submission,
  isCurrent,
  isTabStop,
}: {
  submission: Submission;
  isCurrent: boolean;
  isTabStop: boolean;
}): VNode {
  const standing = standings.value.get(submission.key) ?? 'absent';
  return (
    <button type="button" aria-current={isCurrent} tabIndex={isTabStop ? 0 : -1} onClick={() => show(submission)}>
      <span class={`sign ${standing}`} role="img" aria-label={STANDINGS[standing].label}>
        {STANDINGS[standing].sign}
      </span>
      <span class="name">{submission.name}</span>
      <span class="dim">
        {standing === 'done' && course.value.rubric.length > 0 && sheets.value.get(submission.key)?.total}
      </span>
    </button>
  );
}
