import type { VNode } from 'preact';
import { nextUnmarked, toggleNames } from './moving.js';
import { updateGrades } from './saving.js';
import { course, dialog, failure, isAnonymous, isUpdating, marks, notice, saving, standings } from './state.js';

const SAVING = { idle: '', saving: 'Saving…', saved: 'Saved', failed: 'Not saved' };

export function Header(): VNode {
  const { title, marker, isAlwaysAnonymous } = course.value;
  const toMark = [...standings.value.values()].filter((standing) => standing !== 'absent');
  const done = toMark.filter((standing) => standing === 'done').length;
  return (
    <header>
      <h1>{title || 'Marking'}</h1>
      <label class="progress">
        <progress value={done} max={toMark.length || 1} /> {done} of {toMark.length} marked
      </label>
      <button type="button" class="primary" onClick={nextUnmarked}>
        Next unmarked <kbd>n</kbd>
      </button>
      <span id="saving" role="status" class={saving.value === 'failed' ? 'bad' : 'good'}>
        {SAVING[saving.value]}
      </span>
      <Update />
      <label>
        <input
          type="checkbox"
          checked={isAnonymous.value || isAlwaysAnonymous}
          disabled={isAlwaysAnonymous}
          onChange={toggleNames}
        />{' '}
        Anonymous
      </label>
      <span class="dim marker">as {marker}</span>
      <button type="button" onClick={() => (dialog.value = { type: 'help' })}>
        Keys <kbd>?</kbd>
      </button>
    </header>
  );
}

function Update(): VNode {
  const { behind } = marks.value;
  if (isUpdating.value) return <span class="dim">Updating the grades…</span>;
  if (behind === 0) return <span class="dim">Grades are up to date</span>;
  return (
    <button
      type="button"
      onClick={updateGrades}
      title="Write the grades, feedback and report again, with the latest marks"
    >
      Update {behind} {behind === 1 ? 'grade' : 'grades'} <kbd>U</kbd>
    </button>
  );
}

export function Banners(): VNode {
  return (
    <div class="banners">
      <div role="alert">{failure.value && <p class="note problem">{failure.value}</p>}</div>
      {marks.value.warnings.map((warning) => (
        <p key={warning} class="note doubt">
          {warning}
        </p>
      ))}
      <div role="status" class="toast">
        {notice.value && <p class="note">{notice.value}</p>}
      </div>
    </div>
  );
}
