import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CommentEntry, ReusableEntry } from '../entries.js';
import { agree } from '../ledger.js';
import { remove } from './actions.js';
import { Points } from './comment-note.js';
import { commentDraft } from './drafts.js';
import { close, Modal } from './modal.js';
import { save } from './saving.js';
import type { Draft } from './server.js';
import { course, criterionIndex, kata, ledger, sheets, shown, type Target } from './state.js';

const MAX_SUGGESTED = 6;

interface Worth {
  points: string;
  criterion: string;
}

function WorthFields({ worth, onChange }: { worth: Worth; onChange: (worth: Worth) => void }): VNode {
  return (
    <div class="worth">
      <label>
        Points{' '}
        <input
          type="number"
          step="any"
          placeholder="-1"
          value={worth.points}
          onInput={(event) => onChange({ ...worth, points: event.currentTarget.value })}
        />
      </label>
      <label>
        on{' '}
        <select
          value={worth.criterion}
          onChange={(event) => onChange({ ...worth, criterion: event.currentTarget.value })}
        >
          {course.value.rubric.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
          <option value="">the total</option>
        </select>
      </label>
    </div>
  );
}

function reusableDraft(key: string, text: string, { points, criterion }: Worth, replaces: string[]): Draft {
  return {
    type: 'reusable',
    key,
    text: text.trim(),
    points: Number(points),
    ...(criterion && { criterion }),
    replaces,
  };
}

export function CommentDialog({ target, editing }: { target: Target; editing?: CommentEntry }): VNode {
  const [seen] = useState(shown.value);
  const [text, setText] = useState(editing?.text ?? '');
  const [chosen, setChosen] = useState(-1);
  const [isKept, setIsKept] = useState(false);
  const [worth, setWorth] = useState({ points: '', criterion: course.value.rubric[criterionIndex.value]?.id ?? '' });
  const suggested = [...ledger.value.reusables.values()]
    .flatMap((versions) => versions.slice(0, 1))
    .filter((each) => each.text.toLowerCase().includes(text.trim().toLowerCase()))
    .slice(0, MAX_SUGGESTED);
  const isReusable = isKept || Number(worth.points) !== 0;

  const give = async (existing = suggested[chosen]?.key): Promise<boolean> => {
    if (!seen) return false;
    const replaces = editing ? [editing.id] : [];
    if (existing) return save(() => [commentDraft(seen, target, { reusable: existing }, replaces)]);
    if (!isReusable) return save(() => [commentDraft(seen, target, { text: text.trim() }, replaces)]);
    const reusable = crypto.randomUUID().slice(0, 13);
    return save(() => [reusableDraft(reusable, text, worth, []), commentDraft(seen, target, { reusable }, replaces)]);
  };
  const choose = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || suggested.length === 0) return;
    event.preventDefault();
    setChosen(Math.min(Math.max(chosen + step, -1), suggested.length - 1));
  };
  const { place } = target;
  const about = place ? `${place.file}, line ${place.line}` : target.kata ? kata.value?.title : 'the whole submission';
  return (
    <Modal title={`Comment on ${about}`} onSubmit={() => give()} isReady={text.trim() !== '' || chosen >= 0}>
      {place?.code.trim() && <pre>{place.code.trim()}</pre>}
      <textarea
        aria-label="Comment"
        rows={3}
        value={text}
        placeholder={
          suggested.length > 0 ? 'Write a comment, or press ↓ for a reusable one' : 'Shift+Enter starts a new line'
        }
        onInput={(event) => {
          setText(event.currentTarget.value);
          setChosen(-1);
        }}
        onKeyDown={choose}
      />
      <ul class="reusables" aria-live="polite">
        {suggested.map((each, index) => (
          <li key={each.key} class={index === chosen ? 'given' : ''}>
            <button
              type="button"
              tabIndex={-1}
              aria-current={index === chosen}
              onClick={async () => (await give(each.key)) && close()}
            >
              <Points {...each} />
              {each.text}
            </button>
          </li>
        ))}
      </ul>
      <WorthFields worth={worth} onChange={setWorth} />
      <label>
        <input
          type="checkbox"
          checked={isReusable}
          disabled={Number(worth.points) !== 0}
          onChange={() => setIsKept(!isKept)}
        />{' '}
        Keep as a reusable comment <span class="dim">(one with points always is)</span>
      </label>
    </Modal>
  );
}

export function ReusableDialog({ versions }: { versions: ReusableEntry[] }): VNode {
  const { key = '', text: written = '', points = 0, criterion = '' } = versions[0] ?? {};
  const [text, setText] = useState(written);
  const [worth, setWorth] = useState({ points: String(points), criterion });
  const users = [...sheets.value.values()].filter(({ comments }) =>
    comments.some(({ entry }) => entry.reusable === key),
  ).length;
  const change = (): Promise<boolean> =>
    save(() => [
      reusableDraft(
        key,
        text,
        worth,
        versions.map(({ id }) => id),
      ),
    ]);
  return (
    <Modal title="Change a reusable comment" onSubmit={change} isReady={text.trim() !== ''}>
      {!agree(versions) &&
        versions.map((each) => (
          <p key={each.id} class="note doubt">
            {each.marker}: <Points {...each} />
            {each.text}
          </p>
        ))}
      <textarea aria-label="Comment" rows={3} value={text} onInput={(event) => setText(event.currentTarget.value)} />
      <WorthFields worth={worth} onChange={setWorth} />
      <p>
        {users} {users === 1 ? 'student has' : 'students have'} it, and will be scored again.{' '}
        <button type="button" class="link" onClick={async () => (await remove(versions)) && close()}>
          Take it from everyone
        </button>
      </p>
    </Modal>
  );
}
