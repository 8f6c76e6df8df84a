import type { VNode } from 'preact';
import type { KataResult } from '../../give-back/kata-result.js';
import { agree } from '../ledger.js';
import type { HandMarks } from '../sheet.js';
import { applyReusable, startComment } from './actions.js';

import { Points } from './comment-note.js';
import { Rubric } from './rubric.js';
import { dialog, kata, ledger, sheet } from './state.js';

const TEST_SIGNS = { passed: ['✓', 'good'], failed: ['✗', 'bad'], skipped: ['–', 'dim'] } as const;

export function MarksPanel(): VNode {
  return (
    <aside aria-label="Marks">
      {sheet.value && <Rubric sheet={sheet.value} />}
      {kata.value?.isHandedIn && <Verdict result={kata.value} />}
      {sheet.value && <Comments sheet={sheet.value} />}
    </aside>
  );
}

function Verdict({ result }: { result: KataResult }): VNode {
  const { tests, findings, messages, credit, output, score, maxScore } = result;
  const passed = tests.filter(({ status }) => status === 'passed');
  const list = (some: typeof tests): VNode => (
    <ul class="tests">
      {some.map(({ name, hidden, status, detail }) => (
        <li key={undefined}>
          <span class={TEST_SIGNS[status][1]} role="img" aria-label={status}>
            {TEST_SIGNS[status][0]}
          </span>{' '}
          {name}
          {hidden && <span class="dim"> (hidden)</span>}
          {detail && <pre>{detail}</pre>}
        </li>
      ))}
    </ul>
  );
  return (
    <section aria-label="Verdict">
      <h2>
        Verdict{' '}
        <span class={score === maxScore ? 'good' : 'bad'}>
          {score} of {maxScore}
        </span>
      </h2>
      {findings.map(({ label, file, line, message, isDoubtful }) => (
        <p key={undefined} class={isDoubtful ? 'warn' : 'bad'}>
          {label} {file}:{line} {!Object.hasOwn(result.files, file) && message}
        </p>
      ))}
      {messages.map((message) => (
        <p key={message}>{message}</p>
      ))}
      {list(tests.filter(({ status }) => status !== 'passed'))}
      {passed.length > 0 && (
        <details>
          <summary>
            {passed.length} of {tests.length} tests passed
          </summary>
          {list(passed)}
          {credit && <p class="dim">{credit}</p>}
        </details>
      )}
      {output && (
        <details>
          <summary>Printed</summary>
          <pre>{output}</pre>
        </details>
      )}
    </section>
  );
}

function Comments({ sheet: { comments } }: { sheet: HandMarks }): VNode {
  const given = new Set(comments.map(({ entry }) => entry.reusable));
  return (
    <section aria-label="Comments">
      <h2>
        Comments
        <span>
          <button type="button" onClick={() => startComment()}>
            Here <kbd>c</kbd>
          </button>{' '}
          <button type="button" onClick={() => startComment({})}>
            Overall <kbd>o</kbd>
          </button>
        </span>
      </h2>

      <ul class="reusables">
        {[...ledger.value.reusables].map(([key, versions], index) => (
          <li key={key} class={given.has(key) ? 'given' : ''}>
            <button type="button" onClick={() => applyReusable(index)}>
              {index < 9 && <kbd>r {index + 1}</kbd>} {versions[0] && <Points {...versions[0]} />}
              {versions[0]?.text}
              {given.has(key) && <span class="dim"> (given)</span>}
              {!agree(versions) && <i class="warn"> disputed</i>}
            </button>
            <button
              type="button"
              class="link"
              aria-label={`Edit: ${versions[0]?.text}`}
              onClick={() => (dialog.value = { type: 'reusable', versions })}
            >
              Edit
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
