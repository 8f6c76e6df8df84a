import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ownGroups } from './alike.js';
import { sharingDrafts } from './drafts.js';
import { Modal } from './modal.js';
import { save } from './saving.js';
import { notice, sheet, shown } from './state.js';

export function ShareDialog(): VNode {
  const [index, setIndex] = useState(0);
  const [flipped, setFlipped] = useState<string[]>([]);
  const [seen, group] = [shown.value, ownGroups.value[index]];
  const others = group?.members.filter(({ key }) => key !== seen?.submission.key) ?? [];
  // At first, what is about the part that is alike.
  const isChosen = (id: string, kata: string | undefined): boolean =>
    (group?.kata === undefined || kata === group.kata) !== flipped.includes(id);
  const marks = (sheet.value?.criteria ?? []).flatMap(({ criterion, state, isStale, marks: [first] }) =>
    state === 'marked' && first && !isStale ? [{ criterion, points: first.points }] : [],
  );
  const comments = sheet.value?.comments.filter(({ isStale }) => !isStale) ?? [];
  const chosen = {
    marks: marks.filter(({ criterion }) => isChosen(criterion.id, criterion.kata)),
    comments: comments.map(({ entry }) => entry).filter(({ id, kata }) => isChosen(id, kata)),
  };
  const share = async (): Promise<boolean> => {
    let reached = 0;
    const isSaved = await save(async () => {
      const drafts = seen ? await sharingDrafts(seen.work, chosen, others) : [];
      reached = new Set(drafts.map((draft) => 'student' in draft && draft.student)).size;
      return drafts;
    });
    if (isSaved) notice.value = `Given to ${reached} of ${others.length}. Press z to undo.`;
    return isSaved;
  };
  const item = (id: string, kata: string | undefined, label: string): VNode => (
    <label key={id}>
      <input
        type="checkbox"
        checked={isChosen(id, kata)}
        onChange={() => setFlipped(flipped.includes(id) ? flipped.filter((each) => each !== id) : [...flipped, id])}
      />{' '}
      {label}
    </label>
  );
  return (
    <Modal
      title="Mark alike work together"
      action={`Give to ${others.length} more`}
      onSubmit={share}
      isReady={chosen.marks.length + chosen.comments.length > 0}
    >
      <fieldset>
        <legend>To those with</legend>
        {ownGroups.value.map(({ key, label, members }, each) => (
          <label key={key}>
            <input
              type="radio"
              name="group"
              checked={each === index}
              onChange={() => [setIndex(each), setFlipped([])]}
            />{' '}
            {label} ({members.length - 1} more)
          </label>
        ))}
      </fieldset>
      <fieldset>
        <legend>Give</legend>
        {marks.map(({ criterion, points }) =>
          item(criterion.id, criterion.kata, `${criterion.title}: ${points} of ${criterion.points}`),
        )}
        {comments.map(({ entry, text }) => item(entry.id, entry.kata, `“${text}”`))}
        {marks.length + comments.length === 0 && <p>Mark this student first.</p>}
      </fieldset>
      <p class="dim">
        A criterion that a student already has a mark for keeps it. Their names and comments may differ from this
        student's.
      </p>
    </Modal>
  );
}
