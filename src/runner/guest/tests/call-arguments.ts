import { show } from '../failure.js';
import { roleOfFunction } from '../sources.js';
import type { Part } from './call-story.js';

// How the arguments of a recorded call are written.

export const MAX_SHOWN = 10;
const BRIEFLY = {
  depth: 3,
  sorted: false,
  breakLength: Number.POSITIVE_INFINITY,
  compact: true,
  maxArrayLength: 20,
  maxStringLength: 200,
};

/** A generator cannot be looked into, so it is shown by the items that were taken from it. */
export function itemsGivenBy(value: unknown): Part | undefined {
  const kind = /^\[object ((?:Async)?Generator)\]$/.exec(Object.prototype.toString.call(value))?.[1];
  if (!kind || !Object.isExtensible(value)) return undefined;
  const items: string[] = [];
  const note = (step: IteratorResult<unknown>): void => {
    if (!step.done && items.length <= MAX_SHOWN)
      items.push(items.length < MAX_SHOWN ? showArgument(step.value) : '...');
  };
  const { next } = value as Generator;
  const noting = (...args: []): unknown => {
    const step = next.apply(value, args);
    if (step instanceof Promise) step.then(note, () => {});
    else note(step);
    return step;
  };
  Reflect.defineProperty(value as Generator, 'next', { value: noting, configurable: true, writable: true });
  return () => `${kind} { ${items.length > 0 ? `gave ${items.join(', ')}` : 'gave nothing'} }`;
}

export function showArgument(value: unknown): string {
  if (roleOfFunction(value) === 'test' && /^.{1,80}$/.test(String(value))) return String(value);
  // Strings are left as they are; the rest loses the formatter's spaces inside brackets.
  return show(value, BRIEFLY).replace(/(['"`])(?:\\.|(?!\1).)*\1|\[ | \]/g, (part, quote) =>
    quote ? part : part.trim(),
  );
}
