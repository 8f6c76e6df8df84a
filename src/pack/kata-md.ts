import type { Prose } from '../kata/kata.js';
import { KataError } from '../support/errors.js';

const FRONT_MATTER = /^\s*?---[ \t]*\n([\s\S]*?\n)??---[ \t]*(?:\n|$)/;

export function frontMatterIn(source: string, file: string): string {
  const match = FRONT_MATTER.exec(source);
  if (!match) {
    throw new KataError(
      `${file}:1: no front matter. Start the file with title, kind and difficulty between "---" lines.`,
    );
  }
  return match[1] ?? '';
}

// Code fences are matched too, so that a heading inside one is passed over.
const FENCE_OR_SECTION = /^(`{3,}|~{3,})[\s\S]*?^\1|^## +(learn|hint|explanation|in java)(?: \d+)?[ \t]*$/gim;

export function proseIn(source: string): Prose {
  const body = source.replace(FRONT_MATTER, '');
  const headings = [...body.matchAll(FENCE_OR_SECTION)].filter((match) => match[2]);
  const sections = headings.map((match, index) => ({
    name: match[2]?.toLowerCase(),
    text: body.slice(match.index + match[0].length, headings[index + 1]?.index).trim(),
  }));
  const named = (name: string): string[] =>
    sections.filter((section) => section.name === name && section.text).map((section) => section.text);
  return {
    task: body.slice(0, headings[0]?.index).trim(),
    learn: named('learn').join('\n\n') || undefined,
    hints: named('hint'),
    explanation: named('explanation').join('\n\n') || undefined,
    inJava: named('in java').join('\n\n') || undefined,
  };
}
