import { Document, isSeq, visit } from 'yaml';
import {
  type FrontMatter,
  type Kata,
  type Manifest,
  PROGRAM_FILE,
  type Prose,
  SOLUTION_FILE,
  STARTER_FILE,
} from './kata.js';
import { PACK_FORMAT } from './schema.js';

/** Files by their path in a pack, or in a kata's folder. */
export type Files = Record<string, string>;

const DEFAULTS: Partial<FrontMatter> = { run: true, concatenate: false };

export function kataMd(frontMatter: Partial<FrontMatter>, { task, hints = [], explanation }: Partial<Prose>): string {
  const isSet = ([key, value]: [string, unknown]): boolean =>
    value !== DEFAULTS[key as keyof FrontMatter] && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0);
  const yaml = new Document(Object.fromEntries(Object.entries(frontMatter).filter(isSet)));
  visit(yaml, {
    Collection(key, node) {
      node.flow = key !== null;
    },
  });
  const sections = [task, ...hints.map((hint) => `## Hint\n${hint}`), explanation && `## Explanation\n${explanation}`];
  return `---\n${yaml.toString({ lineWidth: 0 })}---\n${sections.filter(Boolean).join('\n\n')}\n`;
}

/** A kata as the files of its folder. */
export function kataFiles(kata: Kata): Files {
  const { title, kind, difficulty, concepts, allow, run, concatenate, imported, limits, compilerOptions } = kata;
  const { main, reference, tests, given, wrong } = kata.files;
  const frontMatter = { title, kind, difficulty, concepts, allow, run, concatenate, limits, compilerOptions };
  return {
    'kata.md': kataMd({ ...frontMatter, ...(imported && { imported }) }, kata),
    [kind === 'code' ? STARTER_FILE : PROGRAM_FILE]: main,
    ...(reference !== undefined && { [SOLUTION_FILE]: reference }),
    ...given,
    ...Object.fromEntries([...tests.map(({ name, source }) => [name, source]), ...inFolder('wrong', wrong)]),
  };
}

export function manifestYaml(manifest: Manifest): string {
  const yaml = new Document({ format: PACK_FORMAT, ...manifest });
  visit(yaml, {
    Map(_, node, path) {
      node.flow = isSeq(path.at(-1));
    },
  });
  return yaml.toString({ lineWidth: 0 });
}

export function inFolder(folder: string, files: Files): [string, string][] {
  return Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]);
}

export function numbered(position: number, id: string): string {
  return `${String(position).padStart(2, '0')}-${id}`;
}
