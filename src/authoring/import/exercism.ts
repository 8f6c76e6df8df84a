import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { EXAMPLE_TEST_FILE, SOLUTION_FILE, STARTER_FILE } from '../../kata/kata.js';
import { isRecord, parseRecord } from '../../support/json.js';
import { readText, readTextIfPresent, slug, titleFrom } from '../../support/text.js';
import { type Collection, foldersIn } from './collection.js';

const MATCHER_TYPE =
  'type MatcherFunction<Args extends unknown[] = []> = (this: any, received: unknown, ...expected: Args) => { pass: boolean; message: () => string }';

export const EXERCISM: Collection = {
  title: 'Exercism: TypeScript',
  exercises: 'exercises/practice',
  tracks: ['easy', 'medium', 'hard'].map((id) => ({ id, title: titleFrom(id) })),
  leftOut: (checkout) =>
    foldersIn(join(checkout, 'exercises', 'concept')).map((exercise) => ({
      exercise,
      note: 'Not imported: it is a concept exercise, and only practice exercises are converted.',
    })),
  async convert(checkout, name) {
    const file = (path: string): string => join(checkout, 'exercises', 'practice', name, path);
    const doc = (stem: string): string =>
      (readTextIfPresent(file(`.docs/${stem}.md`)) ?? '').replace(/^# .*\n/, '').trim();
    const { config, isValid } = readConfig(readTextIfPresent(file('.meta/config.json')) ?? '{}');
    const listing = listingOf(checkout, name);
    const level = Number(listing.difficulty) || 5;
    const reference = readTextIfPresent(file('.meta/proof.ci.ts'));
    const people = [config.authors, config.contributors].flatMap(strings).join(', ');
    const origin = [config.source, config.source_url].filter((part) => typeof part === 'string' && part).join(', ');
    return {
      id: slug(name),
      track: level <= 3 ? 'easy' : level <= 7 ? 'medium' : 'hard',
      rank: level,
      frontMatter: {
        title: String(listing.name ?? titleFrom(name)),
        kind: 'code',
        difficulty: Math.min(Math.ceil(level / 2), 5),
        concepts: strings(listing.topics),
        // These exercises were not written for kata's rules.
        allow: { any: true, cast: true, 'non-null': true, suppress: true, ambient: true },
        imported: `exercism/typescript/exercises/practice/${name}`,
      },
      task: ['introduction', 'instructions', 'instructions.append'].map(doc).filter(Boolean).join('\n\n'),
      hints: [doc('hints').replace(/^## /gm, '### ')].filter(Boolean),
      credit: `From Exercism's TypeScript track${people && `, by ${people}`}.${origin && ` Source: ${origin}`}`,
      files: {
        [STARTER_FILE]: readText(file(`${name}.ts`)),
        [EXAMPLE_TEST_FILE]: asVitest(readText(file(`${name}.test.ts`)), name),
        ...(reference !== undefined && { [SOLUTION_FILE]: reference }),
      },
      notes: [
        ...(isValid ? [] : ['Its config.json is not valid JSON; the credits were read as far as possible.']),
        ...(reference === undefined ? ['It has no reference solution.'] : []),
      ],
    };
  },
};

function strings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

/** JSON is YAML, and the YAML parser carries on past a missing comma. */
function readConfig(text: string): { config: Record<string, unknown>; isValid: boolean } {
  const strict = parseRecord(text);
  const config: unknown = strict ?? parseDocument(text).toJS();
  return { config: isRecord(config) ? config : {}, isValid: strict !== undefined };
}

function listingOf(checkout: string, name: string): Record<string, unknown> {
  const { exercises } = readConfig(readTextIfPresent(join(checkout, 'config.json')) ?? '{}').config;
  const practice: unknown[] = isRecord(exercises) && Array.isArray(exercises.practice) ? exercises.practice : [];
  return practice.filter(isRecord).find((each) => each.slug === name) ?? {};
}

/** `xit` and its kin mark the tests that a learner turns on one by one, so here they all run. */
function asVitest(tests: string, name: string): string {
  return tests
    .replace(/import\s*\{([^}]*)\}\s*from\s*['"]@jest\/globals['"]/, (_, names: string) => {
      const wanted = (names.match(/\w+/g) ?? []).map((each) =>
        each === 'jest' ? 'vi as jest' : each.replace(/^x/, ''),
      );
      return `import { ${[...new Set(wanted)].join(', ')} } from 'vitest'`;
    })
    .replace(/(?<![\w.'"`])x(it|test|describe)(?=\s*[.(])/g, '$1')
    .replace(/(['"])\.\/([\w-]+)(\.[jt]s)?\1/g, (path, quote, stem) =>
      stem === name ? `${quote}./solution.js${quote}` : path,
    )
    .replace(/import type \{ MatcherFunction \} from ['"]expect['"]/, MATCHER_TYPE)
    .replace(/declare module ['"]expect['"][\s\S]*?\n\}/, (block) =>
      block
        .replace(/['"]expect['"]/, "'vitest'")
        .replace(/Matchers<R>/, 'Matchers<T = any>')
        .replace(/: R\b/g, ': void'),
    );
}
