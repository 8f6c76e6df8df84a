import { type Node, Parser } from 'commonmark';
import type { Files } from '../../kata/kata.js';

/** A TypeScript block of a lesson, with all that the text claims of it. */
export interface Example {
  /** Of its opening fence, in the text. */
  line: number;
  /** After the blocks that it continues. */
  source: string;
  /** How many of the lines are those blocks'. */
  earlierLines: number;
  /** The modules that earlier blocks made. */
  modules: Files;
  /** Set when it is such a module. */
  file: string | undefined;
  flags: string[];
  /** By line of `source`, the error's number where one is given. */
  errors: Map<number, number | undefined>;
  /** What the output block after it shows. */
  output: string | undefined;
  /** Lines of output that its own comments claim. */
  claims: string[];
}

const ERROR_MARK = /\S.*\/\/\s*(?:compile )?error\b(?:[\s:(]*TS(\d+))?/i;
const OUTPUT_MARK = /console\.\w+\(.*\/\/\s*(?:=>|→|prints:?|output:)\s*(.+)$/i;

function nodesIn(markdown: string): Node[] {
  const nodes: Node[] = [];
  const walker = new Parser().parse(markdown).walker();
  for (let step = walker.next(); step; step = walker.next()) if (step.entering) nodes.push(step.node);
  return nodes;
}

const wordsOf = (block: Node | null): string[] => (block?.type === 'code_block' ? (block.info ?? '').split(/\s+/) : []);
const isTypeScript = (block: Node): boolean => /^(ts|typescript)$/i.test(wordsOf(block)[0] ?? '');

export function examplesIn(markdown: string): Example[] {
  const examples: Example[] = [];
  const modules: Files = {};
  for (const block of nodesIn(markdown).filter(isTypeScript)) {
    const words = wordsOf(block);
    if (words.includes('fragment')) continue;
    const setting = (key: string): string | undefined =>
      words.find((word) => word.startsWith(`${key}=`))?.slice(key.length + 1);
    const earlier = words.includes('continued') ? examples.at(-1) : undefined;
    const before = earlier ? withoutErrors(earlier) : '';
    const lines = (block.literal ?? '').split('\n');
    const earlierLines = before.split('\n').length - 1;
    const output = wordsOf(block.next)[0] === 'output' ? block.next?.literal?.trimEnd() : undefined;
    const example: Example = {
      line: block.sourcepos[0][0],
      source: before + lines.join('\n'),
      earlierLines,
      modules: { ...modules },
      file: setting('file'),
      flags: [...(earlier?.flags ?? []), ...(setting('options')?.split(',') ?? [])],
      errors: new Map(
        lines.flatMap((text, index) => {
          const mark = ERROR_MARK.exec(text);
          return mark ? [[earlierLines + index + 1, mark[1] ? Number(mark[1]) : undefined]] : [];
        }),
      ),
      output,
      claims: lines.flatMap((text) => OUTPUT_MARK.exec(text)?.[1]?.trim() ?? []),
    };
    examples.push(example);
    if (example.file) modules[example.file] = withoutErrors(example);
  }
  return examples;
}

/** The lines that must not compile are left empty. */
export function withoutErrors({ source, errors }: Example): string {
  return source
    .split('\n')
    .map((text, index) => (errors.has(index + 1) ? '' : text))
    .join('\n');
}

/** All the TypeScript that a text shows: its blocks, and the code within its sentences. */
export function codeIn(markdown: string): { blocks: string[]; inline: string[] } {
  const nodes = nodesIn(markdown);
  const texts = (matches: (node: Node) => boolean): string[] => nodes.filter(matches).map((node) => node.literal ?? '');
  return { blocks: texts(isTypeScript), inline: texts((node) => node.type === 'code') };
}
