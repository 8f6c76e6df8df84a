import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { rounded, sum } from '../../../support/numbers.js';
import { signed } from '../placing.js';
import { type CriterionMark, type HandMarks, startOf } from '../sheet.js';
import { confirmStale, giveMark } from './actions.js';
import { pointsFieldId } from './keys.js';
import { chooseCriterion } from './moving.js';
import { refuse } from './saving.js';
import { course, criterionIndex, shown } from './state.js';

const MAX_BUTTON_POINTS = 10;

export function Rubric({ sheet: { criteria, total, extra, comments } }: { sheet: HandMarks }): VNode {
  const isOpen = criteria.some(({ points }) => points === null);
  return (
    <section aria-label="Rubric">
      <h2>
        Rubric
        {criteria.length > 0 && (
          <span id="total" class={isOpen ? 'dim' : 'good'}>
            {total} of {rounded(sum(criteria.map(({ criterion }) => criterion.points)))}
            {isOpen && ' so far'}
          </span>
        )}
      </h2>
      {[...criteria, ...comments].some(({ isStale }) => isStale) && (
        <p class="note doubt">
          The work has changed since it was marked.{' '}
          <button type="button" onClick={confirmStale}>
            Keep the marks <kbd>y</kbd>
          </button>
        </p>
      )}
      {criteria.length === 0 && (
        <p class="dim">This assignment has no rubric. Reusable comments can still carry points.</p>
      )}
      {criteria.map((mark, index) => (
        <Criterion key={`${shown.value?.submission.key} ${mark.criterion.id}`} mark={mark} index={index} />
      ))}
      {extra !== 0 && (
        <p>
          Comments outside the rubric: <b>{signed(extra)}</b>
        </p>
      )}
    </section>
  );
}

function Criterion({ mark, index }: { mark: CriterionMark; index: number }): VNode {
  const { criterion, marks, state, points, fromComments, isStale } = mark;
  const { marker, katas } = course.value;
  const given = [...new Set(marks.map((each) => each.points))];
  const own = given.length > 1 ? marks.findLast((each) => each.marker === marker)?.points : given[0];
  const others = [...new Set(marks.map((each) => each.marker))].filter((name) => name !== marker);
  const choices =
    criterion.points > MAX_BUTTON_POINTS
      ? []
      : Array.from({ length: Math.floor(criterion.points) + 1 }, (_, each) => each);
  const give = (value: number): void => {
    giveMark(criterion, value);
    chooseCriterion(index + 1);
  };
  const status = [
    katas.find(({ id }) => id === criterion.kata)?.title,
    state === 'absent' && 'no work, so 0',
    state === 'unmarked' && 'unmarked',

    given.length === 1 && others.length > 0 && `by ${others.join(', ')}`,
    isStale && 'marked before the change',
  ];
  return (
    <div class="criterion" aria-current={index === criterionIndex.value}>
      <label for={pointsFieldId(index)}>
        {criterion.title}
        <small class="dim">{status.filter(Boolean).join(' · ')}</small>
      </label>
      <PointsField mark={mark} index={index} value={own} />
      <span class="dim">/ {criterion.points}</span>
      <div class="choices">
        {choices.map((value) => (
          <button
            type="button"
            key={value}
            tabIndex={-1}
            aria-pressed={value === own}
            aria-label={`${criterion.title}: ${value}`}
            onClick={() => give(value)}
          >
            {value}
          </button>
        ))}
        {state === 'marked' && fromComments !== 0 && (
          <span class="end">
            comments {signed(fromComments)}: <b>{points}</b>
          </span>
        )}
      </div>
      {given.length > 1 && (
        <p class="note doubt">
          Markers disagree. Settle on{' '}
          {marks.map((each) => (
            <button type="button" key={each.id} onClick={() => giveMark(criterion, each.points, true)}>
              {each.points} ({each.marker})
            </button>
          ))}
        </p>
      )}
    </div>
  );
}

function PointsField({ mark, index, value }: { mark: CriterionMark; index: number; value: number | undefined }): VNode {
  const { criterion, marks } = mark;
  const field = useRef<HTMLInputElement>(null);
  const isEdited = useRef(false);
  // The field shows what is on the disk, except while the marker types in it.
  useLayoutEffect(() => {
    if (field.current && !isEdited.current) field.current.value = String(value ?? '');
  });
  const commit = (input: HTMLInputElement): boolean => {
    if (!isEdited.current) return true;
    isEdited.current = false;
    const typed = input.value.trim();
    const number = /^\d*[.,]?\d*$/.test(typed) ? rounded(Number(typed.replace(',', '.'))) : Number.NaN;
    const isValid = number <= criterion.points;
    input.value = String(value ?? '');
    if (!isValid) refuse(`${criterion.title} takes 0 to ${criterion.points} points, not "${typed}".`);
    else if (typed || marks.length > 0) giveMark(criterion, typed ? number : null);
    return isValid;
  };
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLInputElement }): void => {
    const input = event.currentTarget;
    if (event.key === 'Escape') [isEdited.current, input.value] = [false, String(value ?? '')];
    if (event.key !== 'Enter') return;
    if (commit(input)) chooseCriterion(index + 1);
    input.blur();
  };
  return (
    <input
      id={pointsFieldId(index)}
      ref={field}
      class="points"
      inputMode="decimal"
      autocomplete="off"
      placeholder={mark.state === 'marked' ? String(startOf(mark)) : '–'}
      onFocus={({ currentTarget }) => {
        chooseCriterion(index);
        currentTarget.select();
      }}
      onInput={() => (isEdited.current = true)}
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={onKeyDown}
    />
  );
}
