import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Submission } from '../views.js';
import { groups, listed } from './alike.js';
import { show } from './moving.js';
import { course, filter, type Standing, search, sheets, shown, standings } from './state.js';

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
      <ul>
        {listed.value.map((submission) => (
          <Row key={submission.key} submission={submission} />
        ))}
        {listed.value.length === 0 && <li class="dim">Nobody</li>}
      </ul>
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

/** Each row watches only its own state, so a step through a large class draws two rows. */
function Row({ submission }: { submission: Submission }): VNode {
  const { key, name } = submission;
  const isCurrent = useComputed(() => shown.value?.submission.key === key).value;
  const standing = useComputed(() => standings.value.get(key) ?? 'absent').value;
  const total = useComputed(() => sheets.value.get(key)?.total).value;
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (isCurrent) button.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  return (
    <li>
      <button
        type="button"
        ref={button}
        aria-current={isCurrent}
        tabIndex={isCurrent ? 0 : -1}
        onClick={() => show(submission)}
      >
        <span class={`sign ${standing}`} role="img" aria-label={STANDINGS[standing].label}>
          {STANDINGS[standing].sign}
        </span>
        <span class="name">{name}</span>
        <span class="dim">{standing === 'done' && course.value.rubric.length > 0 && total}</span>
      </button>
    </li>
  );
}
