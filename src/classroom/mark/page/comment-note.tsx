import type { VNode } from 'preact';
import { signed } from '../placing.js';
import type { Comment } from '../sheet.js';
import { editComment, remove } from './actions.js';
import { course } from './state.js';

export function Points({ points, criterion }: { points: number; criterion?: string | undefined }): VNode | null {
  if (points === 0) return null;
  const title = course.value.rubric.find(({ id }) => id === criterion)?.title;
  return (
    <b class={points < 0 ? 'bad' : 'good'} title={title ?? 'On the total'}>
      {signed(points)}{' '}
    </b>
  );
}

export function CommentNote({ comment }: { comment: Comment }): VNode {
  const { entry, text, points, criterion, isStale, isDisputed } = comment;

  return (
    <div class={isStale || isDisputed ? 'note written doubt' : 'note written'}>
      <span class="text">
        <Points points={points} criterion={criterion} />
        {text}
        {isStale && <i class="warn"> Made before the work changed.</i>}
        {isDisputed && <i class="warn"> Markers changed this in different ways.</i>}
      </span>
      <span class="dim">{entry.marker}</span>
      <button type="button" class="link" onClick={() => editComment(comment)}>
        Edit
      </button>
      <button type="button" class="link" onClick={() => remove([entry])}>
        Remove
      </button>
    </div>
  );
}
