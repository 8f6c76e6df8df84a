import { Document, isSeq, visit } from 'yaml';
import type { FrontMatter, Manifest, Prose } from './kata.js';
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
