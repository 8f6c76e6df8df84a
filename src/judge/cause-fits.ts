import { solutionOf } from '../kata/attempt.js';
import type { Files, Kata } from '../kata/kata.js';
import { firstComment } from '../kata/reference.js';

/** Syntax that a comment may name in words, and how it shows in code. */
const CONSTRUCTS: [words: RegExp, code: RegExp][] = [
  [/\btemplate (string|literal)/i, /`/],
  [/\bspread/i, /\.\.\./],
  [/\b(a|stored) copy\b/i, /\.\.\.|\.slice\(|Array\.from|new (Set|Map)\(\w|structuredClone/],
  [/\bloops?\b/i, /\b(for|while|forEach)\b/],
  [/\bcasts?\b/i, /\bas\b/],
  [/\boverloads?\b/i, /\bfunction\b[^{]*;/],
];

/** Methods that a comment may name in words, as in "pushing" or "joined". */
const VERBS = /\b(push|join|sort|fill|filter|split|trim|round)(?:ing|ed)\b/gi;

/** What code has when its author has thought of a case: a refusal, a handler, a pattern. */
const SAFEGUARDS = [/\bthrow\b/g, /\bcatch\b/g, /\bfinally\b/g, /[=(,&|!] ?\/[^ /].*?\//g];

/** Who has a safeguard that the wrong answer lacks did not forget it: theirs is faulty in some other way. */
const hasMissingSafeguard = (own: string, theirs: string, right: string): boolean =>
  SAFEGUARDS.some((safeguard) => {
    const count = (code: string): number => code.match(safeguard)?.length ?? 0;
    return count(theirs) < count(right) && count(own) >= count(right);
  });

/** Without comments and imports, which name things that the code may never use. */
const bare = (source: string): string => source.replace(/\/\*[\s\S]*?\*\/|(?<!:)\/\/.*|^import .*/gm, '');
const wordsOf = (code: string): string[] => code.match(/[A-Za-z_$][\w$]*|\d+(?:\.\d+)?/g) ?? [];

/** A comment that quotes or names code from its wrong answer speaks of that code, which this learner may not have. */
export function couldDescribe(kata: Kata, attempt: Files, wrong: string): boolean {
  const comment = firstComment(wrong) ?? '';
  const codeOf = (files: Files): string => bare(Object.values(files).join('\n'));
  const [theirs, own, right] = [bare(wrong), codeOf(attempt), codeOf(solutionOf(kata) ?? {})];
  const quoted = Array.from(comment.matchAll(/`([^`]+)`/g), ([, code = '']) => code);
  const named = [
    ...wordsOf(comment).filter((word) => /^\d/.test(word)),
    ...Array.from(comment.matchAll(VERBS), ([, verb = '']) => verb.toLowerCase()),
    // Of a quotation that is not word for word, what it calls.
    ...quoted.flatMap((code) => code.match(/\w+(?=\()/g) ?? []),
  ];
  const [theirWords, ownWords] = [wordsOf(theirs), wordsOf(own)];
  const isRemedy = (code: string): boolean =>
    right.includes(code) && !theirs.includes(code) && !/^(null|undefined)$/.test(code);
  // Who makes every call that the wrong answer leaves out has gone wrong in some other way.
  const leftOut = (right.match(/\.#?\w+\(/g) ?? []).filter((call) => !theirs.includes(call));
  return (
    !hasMissingSafeguard(own, theirs, right) &&
    (leftOut.length === 0 || !leftOut.every((call) => own.includes(call))) &&
    quoted.every((code) => (theirs.includes(code) ? own.includes(code) : !(isRemedy(code) && own.includes(code)))) &&
    named.every((word) => !theirWords.includes(word) || ownWords.includes(word)) &&
    CONSTRUCTS.every(([words, code]) => !words.test(comment) || !code.test(theirs) || code.test(own))
  );
}
