import type { VNode } from 'preact';
import { rounded, sum } from '../../../support/numbers.js';
import type { KataResult } from '../../give-back/kata-result.js';
import { lineOf } from '../placing.js';
import { startSharing } from './actions.js';
import { ownGroups } from './alike.js';
import { CodeFile } from './code-file.js';
import { CommentNote } from './comment-note.js';
import { showKata } from './moving.js';
import { course, filter, kata, kataIndex, sheet, shown, showsDiff } from './state.js';

export function Work(): VNode | null {
  if (!shown.value) return null;
  const { submission, work } = shown.value;
  const total = (part: 'score' | 'maxScore'): number => rounded(sum(work.katas.map((each) => each[part])));
  return (
    <>
      <div class="who">
        <h2>{submission.name}</h2>
        <span class="dim">{submission.id}</span>
        {submission.status !== 'graded' && <span class="tag bad">{submission.status}</span>}
        {submission.late && <span class="tag warn">late</span>}
        <span class="dim end">
          Katas {total('score')} of {total('maxScore')}
        </span>
        <label class="diff">
          <input type="checkbox" checked={showsDiff.value} onChange={() => (showsDiff.value = !showsDiff.value)} /> Diff{' '}
          <kbd>d</kbd>
        </label>
      </div>
      <div class="katas">
        {work.katas.map(({ id, title, score, maxScore }, index) => (
          <button type="button" key={id} aria-pressed={index === kataIndex.value} onClick={() => showKata(index)}>
            {title}{' '}
            <span class={score === maxScore ? 'good' : 'bad'}>
              {score}/{maxScore}
            </span>
          </button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section class="work" aria-label="The work" tabIndex={0} key={`${submission.key} ${kataIndex.value}`}>
        {work.notes.map((note) => (
          <p key={note} class="dim remark">
            {note}
          </p>
        ))}
        {sheet.value?.comments
          .filter(({ entry }) => !work.katas.some(({ id }) => id === entry.kata))
          .map((comment) => (
            <CommentNote key={comment.entry.id} comment={comment} />
          ))}
        {kata.value && <Kata result={kata.value} />}
      </section>
      {ownGroups.value.length > 0 && <Alike />}
    </>
  );
}

function Alike(): VNode {
  return (
    <section class="alike" aria-label="Alike work">
      {ownGroups.value.map(({ key, label, members }) => (
        <button
          type="button"
          key={key}
          class="link"
          title="List only these"
          aria-pressed={filter.value === key}
          onClick={() => (filter.value = filter.value === key ? '' : key)}
        >
          {label} ({members.length})
        </button>
      ))}
      <button type="button" class="end" onClick={startSharing}>
        Mark together <kbd>g</kbd>
      </button>
    </section>
  );
}

function Kata({ result }: { result: KataResult }): VNode {
  const { id, files, answer, findings, isHandedIn } = result;
  const starter = course.value.katas.find((each) => each.id === id)?.starter;
  const comments = sheet.value?.comments.filter(({ entry }) => entry.kata === id) ?? [];
  const removed = Object.keys(starter ?? {}).filter((name) => isHandedIn && !Object.hasOwn(files, name));
  return (
    <>
      {!isHandedIn && <p class="dim remark">Nothing was handed in for this kata.</p>}
      {comments
        .filter((comment) => !lineOf(comment, files))
        .map((comment) => (
          <CommentNote key={comment.entry.id} comment={comment} />
        ))}
      {Object.entries(files).map(([name, source]) => (
        <CodeFile
          key={name}
          name={name}
          source={source}
          starter={showsDiff.value && starter ? (starter[name] ?? '') : undefined}
          findings={findings.filter(({ file }) => file === name)}
          comments={comments.filter(({ entry }) => entry.place?.file === name)}
        />
      ))}
      {removed.length > 0 && <p class="dim remark">Not handed in: {removed.join(', ')}</p>}
      {answer !== undefined && (
        <>
          <h3 class="file">The answer given</h3>
          <pre>{answer}</pre>
        </>
      )}
    </>
  );
}
