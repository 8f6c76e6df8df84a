import {
  applyReusable,
  confirmStale,
  editComment,
  giveFullMarks,
  remove,
  startComment,
  startSharing,
  withCommentAtCursor,
} from './actions.js';
import { chooseCriterion, nextUnmarked, showKata, stepLine, stepStudent, toggleNames } from './moving.js';
import { undo, updateGrades } from './saving.js';
import { criterionIndex, cursor, dialog, kataIndex, showsDiff } from './state.js';

interface Shortcut {
  keys: string[];
  does: string;
  run(): unknown;
}

const focusOn = (id: string): void => document.getElementById(id)?.focus();
export const pointsFieldId = (index: number): string => `points-${index}`;
let isChoosingReusable = false;

export const SHORTCUTS: Shortcut[] = [
  { keys: ['n'], does: 'Next unmarked student', run: nextUnmarked },
  { keys: ['ArrowRight', 'l'], does: 'Next student', run: () => stepStudent(1) },
  { keys: ['ArrowLeft', 'h'], does: 'Previous student', run: () => stepStudent(-1) },
  { keys: [']'], does: 'Next kata', run: () => showKata(kataIndex.value + 1) },
  { keys: ['['], does: 'Previous kata', run: () => showKata(kataIndex.value - 1) },
  { keys: ['ArrowDown', 'j'], does: 'Next line', run: () => stepLine(1) },
  { keys: ['ArrowUp', 'k'], does: 'Previous line', run: () => stepLine(-1) },
  { keys: ['J'], does: 'Ten lines down', run: () => stepLine(10) },
  { keys: ['K'], does: 'Ten lines up', run: () => stepLine(-10) },
  { keys: ['Escape'], does: 'Leave the line or the field', run: () => (cursor.value = undefined) },
  { keys: ['f'], does: 'Full points for the criterion', run: giveFullMarks },
  { keys: ['s'], does: 'Next criterion', run: () => chooseCriterion(criterionIndex.value + 1) },
  { keys: ['w'], does: 'Previous criterion', run: () => chooseCriterion(criterionIndex.value - 1) },
  { keys: ['c'], does: 'Comment on the line, or the kata', run: () => startComment() },
  { keys: ['o'], does: 'Comment on the whole submission', run: () => startComment({}) },
  { keys: ['e'], does: 'Edit the comment here', run: () => withCommentAtCursor(editComment) },
  { keys: ['x'], does: 'Remove the comment here', run: () => withCommentAtCursor(({ entry }) => remove([entry])) },
  { keys: ['r'], does: 'Then 1 to 9: give that reusable comment', run: () => (isChoosingReusable = true) },
  { keys: ['g'], does: 'Give these marks to alike work', run: startSharing },
  { keys: ['y'], does: 'Keep marks made before the work changed', run: confirmStale },
  { keys: ['z'], does: 'Undo the last change', run: undo },
  { keys: ['d'], does: 'Changes from the starter', run: () => (showsDiff.value = !showsDiff.value) },
  { keys: ['a'], does: 'Hide or show names', run: toggleNames },
  { keys: ['/'], does: 'Find a student', run: () => focusOn('search') },
  { keys: ['U'], does: 'Update the grades', run: updateGrades },
  { keys: ['?'], does: 'This list', run: () => (dialog.value = { type: 'help' }) },
];

export function onKey(event: KeyboardEvent): void {
  const { key, target } = event;
  // AltGr, which some keyboards need for [ and ], arrives as Ctrl and Alt together.
  if (dialog.value || event.metaKey || (event.ctrlKey && !event.altKey) || key === 'Shift') return;
  if (event.altKey && key.startsWith('Arrow')) return;
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (target instanceof HTMLElement && target.matches('input:not([type=checkbox]), select')) {
    // A letter means nothing among points, so there it saves them and does what it does elsewhere.
    const leaves = key === 'Escape' || (shortcut && key.length === 1 && target.matches('.points'));
    if (!leaves) return;
    target.blur();
  }
  const wasChoosing = isChoosingReusable;
  isChoosingReusable = false;
  if (/^\d$/.test(key) && wasChoosing) applyReusable(Number(key) - 1);
  else if (/^\d$/.test(key)) focusOn(pointsFieldId(criterionIndex.value));
  else if (shortcut) {
    event.preventDefault();
    shortcut.run();
  }
}
