import { createPrompt, isEnterKey, useEffect, useKeypress, useRef, useState } from '@inquirer/core';
import { printable } from '../support/text.js';
import './prompt-guard.js';
import { renderKeys } from './chrome.js';
import { color, forTerminal } from './style.js';

export interface TypedAnswer {
  text: string;
  /** False when the learner left with Escape; the text is then a draft. */
  isSubmitted: boolean;
}

interface Question {
  draft: string;
  isMultiline: boolean;
  /** What Escape leads to. */
  escape: string;
  /** The line to start on, from 1. */
  line?: number | undefined;
}

interface Lines {
  texts: string[];
  at: number;
}

const answerPrompt = createPrompt<TypedAnswer, Question>((question, done) => {
  const { draft, isMultiline, line } = question;
  const initial = [...draft.split('\n').filter(Boolean), ...(isMultiline || !draft ? [''] : [])];
  // A ref, not state: pasted text arrives as many keys between two renders.
  const lines = useRef<Lines>({ texts: initial, at: Math.min(line ?? initial.length, initial.length) - 1 });
  const [, setRendered] = useState({});
  const [isDone, setDone] = useState(false);

  useEffect((readline) => {
    readline.write(lines.current.texts[lines.current.at] ?? '');
    setRendered({});
  }, []);

  useKeypress((key, readline) => {
    const { texts, at } = lines.current;
    const goTo = (index: number): void => {
      lines.current.at = Math.max(0, Math.min(index, texts.length - 1));
      readline.clearLine(0);
      readline.write(texts[lines.current.at] ?? '');
    };
    const finish = (isSubmitted: boolean): void => {
      setDone(true);
      done({ text: texts.filter((text) => text.trim()).join('\n'), isSubmitted });
    };
    const isLast = at === texts.length - 1;
    const isEmpty = !texts[at]?.trim();
    if (key.name === 'escape') finish(false);
    else if (isEnterKey(key) && (!isMultiline || (isLast && isEmpty))) {
      if (texts.some((text) => text.trim())) finish(true);
    } else if (isEnterKey(key)) {
      if (isLast) texts.push('');
      goTo(at + 1);
    } else if (key.name === 'up' || key.name === 'down') goTo(at + (key.name === 'up' ? -1 : 1));
    else if (key.name === 'tab' && isMultiline) {
      texts.splice(at, 0, '');
      goTo(at);
    } else if (key.name === 'backspace' && texts[at] === '' && texts.length > 1) {
      texts.splice(at, 1);
      goTo(at - 1);
    } else texts[at] = readline.line;
    setRendered({});
  });

  const { texts, at } = lines.current;
  const rows = texts.map(
    (text, index) => `${color.cyan(isMultiline ? `${index + 1}>`.padStart(3) : 'Lines>')} ${printable(text)}`,
  );
  if (isDone) return rows.filter((_, index) => index === 0 || texts[index]?.trim()).join('\n');
  const keys = isMultiline
    ? {
        Enter: at === texts.length - 1 && at > 0 && !texts[at] ? 'submit' : 'next line',
        '↑↓': 'move',
        Tab: 'insert a line',
      }
    : { Enter: 'submit' };
  const help = forTerminal(renderKeys({ ...keys, Esc: question.escape }));
  return [rows.slice(0, at + 1).join('\n'), [...rows.slice(at + 1), help].join('\n')];
});

/** Asks for a quiz's answer. In a multi-line one, Enter on the empty last line submits it. */
export function askAnswer(question: Question): Promise<TypedAnswer> {
  return answerPrompt(question);
}
