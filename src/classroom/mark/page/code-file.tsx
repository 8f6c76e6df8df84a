import { useComputed } from '@preact/signals';
import { diffArrays } from 'diff';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { groupBy } from '../../../support/lists.js';
import type { Finding } from '../../give-back/kata-result.js';
import { lineOf } from '../placing.js';
import type { Comment } from '../sheet.js';
import { highlight, linesOf, type Span } from '../syntax.js';
import { startComment } from './actions.js';
import { CommentNote } from './comment-note.js';
import { cursor, places } from './state.js';

const MAX_DIFF_MS = 200;

interface Row {
  spans: Span[];
  /** Absent for a line that only the starter has. */
  line?: number;
  isAdded?: boolean;
}

function rowsOf(source: string, given: string | undefined): Row[] {
  const own = highlight(source).map((spans, index): Row => ({ spans, line: index + 1 }));
  if (given === undefined) return own;
  // The handout's first line is not the student's doing.
  const starter = given && (/^\/\/ kata: .*\n/.exec(source)?.[0] ?? '') + given;
  const before = starter ? highlight(starter).map((spans): Row => ({ spans })) : [];
  const added = (rows: Row[]): Row[] => rows.map((row) => ({ ...row, isAdded: true }));
  const trimmed = (text: string): string[] => (text ? linesOf(text).map((line) => line.trim()) : []);
  const changes = diffArrays(trimmed(starter), trimmed(source), { timeout: MAX_DIFF_MS });
  if (!changes) return [...before, ...added(own)];
  return changes.flatMap((change) => {
    if (change.added) return added(own.splice(0, change.count));
    const earlier = before.splice(0, change.count);
    return change.removed ? earlier : own.splice(0, change.count);
  });
}

interface Props {
  name: string;
  source: string;
  /** Given to show the changes from it. */
  starter: string | undefined;
  findings: Finding[];
  comments: Comment[];
}

export function CodeFile({ name, source, starter, findings, comments }: Props): VNode {
  const rows = useMemo(() => rowsOf(source, starter), [source, starter]);
  const findingsAt = groupBy<Finding, number | undefined>(findings, ({ line }) =>
    Math.min(line, linesOf(source).length),
  );
  const commentsAt = groupBy(comments, (comment) => lineOf(comment, { [name]: source }) ?? 0);
  const first = places.value.findIndex(({ file }) => file === name);
  return (
    <>
      <h3 class="file">{name}</h3>
      <div class="code">
        {rows.map((row) => (
          <>
            <Line key={`${first} ${row.line}`} row={row} index={row.line ? first + row.line - 1 : undefined} />
            {findingsAt.get(row.line)?.map(({ label, message, isDoubtful }) => (
              <p key={message} class={isDoubtful ? 'note doubt' : 'note problem'}>
                <b>{label}</b> {message}
              </p>
            ))}
            {row.line &&
              commentsAt.get(row.line)?.map((comment) => <CommentNote key={comment.entry.id} comment={comment} />)}
          </>
        ))}
      </div>
    </>
  );
}

function Line({ row: { spans, line, isAdded }, index }: { row: Row; index: number | undefined }): VNode {
  const isChosen = useComputed(() => index !== undefined && cursor.value === index).value;
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isChosen) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isChosen]);
  const comment = (): void => {
    cursor.value = index;
    startComment();
  };
  return (
    <div
      ref={element}
      class={`line${isAdded ? ' added' : ''}${line ? '' : ' removed'}`}
      aria-current={isChosen}
      onPointerUp={() => (cursor.value = index)}
    >
      {line ? (
        <button type="button" tabIndex={-1} aria-label={`Comment on line ${line}`} onClick={comment}>
          {line}
        </button>
      ) : (
        <span />
      )}
      <code>
        {spans.map(({ text, style }) =>
          style ? (
            <span key={undefined} class={style}>
              {text}
            </span>
          ) : (
            text
          ),
        )}
      </code>
    </div>
  );
}
