import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { EXAMPLE_TEST_FILE, STARTER_FILE } from '../../kata/kata.js';
import { inspectSyntax } from '../../runner/compiler/inspect.js';
import { isRecord } from '../../support/json.js';
import { readText, readTextIfPresent, slug, titleFrom } from '../../support/text.js';
import type { Collection } from './collection.js';
import { casesAsTests } from './type-cases.js';

const LEVELS = ['warm', 'easy', 'medium', 'hard', 'extreme'];

// The questions were written for a browser playground, where answers use the cases' `Equal` without importing it.
const PLAYGROUND_ALERT = 'declare function alert(message?: unknown): void\n';
const PLAYGROUND_EQUAL = "type Equal<X, Y> = import('./utils.js').Equal<X, Y>\n";

export const TYPE_CHALLENGES: Collection = {
  title: 'Type Challenges',
  exercises: 'questions',
  tracks: LEVELS.map((id) => ({ id, title: id === 'warm' ? 'Warm-up' : titleFrom(id) })),
  leftOut: () => [],
  async convert(checkout, name, judge) {
    const file = (path: string): string => join(checkout, 'questions', name, path);
    const [, number = '0', levelInName, rest = name] = /^(\d+)-([a-z]+)-(.+)$/.exec(name) ?? [];
    const yaml = parseDocument(readTextIfPresent(file('info.yml')) ?? '');
    const parsed: unknown = yaml.errors.length === 0 ? yaml.toJS() : undefined;
    const info = isRecord(parsed) ? parsed : {};
    const track =
      LEVELS.find((level) => level === info.difficulty) ?? LEVELS.find((level) => level === levelInName) ?? 'medium';
    const template = readText(file('template.ts'));
    const author = isRecord(info.author) ? (info.author.name ?? info.author.github) : undefined;
    const tags = Array.isArray(info.tags) ? info.tags : String(info.tags ?? '').split(',');
    return {
      id: slug(rest) || `question-${Number(number)}`,
      track,
      rank: Number(number),
      frontMatter: {
        title: String(info.title ?? titleFrom(rest)),
        kind: 'code',
        difficulty: LEVELS.indexOf(track) + 1,
        concepts: tags.map((tag) => String(tag).trim()).filter(Boolean),
        allow: { any: true, cast: true, 'non-null': true },
        run: false,
        concatenate: true,
        imported: `type-challenges/questions/${name}`,
        compilerOptions: { lib: ['esnext'], ...(isRecord(info.tsconfig) && (info.tsconfig as object)) },
      },
      task: readText(file('README.md'))
        .replace(/<!--info-(header|footer)-start-->[\s\S]*?<!--info-\1-end-->/g, '')
        .trim(),
      hints: [],
      credit: `Question ${Number(number)} of type-challenges${author ? `, by ${author}` : ''}.`,
      files: {
        [STARTER_FILE]: template,
        [EXAMPLE_TEST_FILE]: await judge.use(({ compiler }) =>
          inspectSyntax(compiler, readText(file('test-cases.ts')), casesAsTests),
        ),
        'utils.d.ts': readText(join(checkout, 'utils', 'index.d.ts')),
        'playground.d.ts': PLAYGROUND_ALERT + (/\btype Equal\b/.test(template) ? '' : PLAYGROUND_EQUAL),
      },
      notes: isRecord(parsed) ? [] : ['Its info.yml could not be read, so its title comes from its folder.'],
    };
  },
};
