import * as v from 'valibot';
import { CONSTRUCTS, isMember } from '../kata/constructs.js';
import { ALLOWABLE_RULES, type FrontMatter, type Manifest } from '../kata/kata.js';
import { KIND_NAMES } from '../kinds/kinds.js';
import { didYouMean } from '../support/suggest.js';
import { flag, mapping, numberFrom, parseYaml, text } from '../support/yaml.js';
import { compilerOptions } from './compiler-options.js';

export const PACK_FORMAT = 1;

/** Safe as a file name on every platform. */
export const identifier: v.GenericSchema<string | number, string> = v.pipe(
  text,
  v.regex(/^[\p{L}\p{N}][\p{L}\p{N}._-]*$/u, 'must be letters, digits and hyphens, such as "generic-arrays".'),
);

const REQUIRABLE = Object.keys(CONSTRUCTS).filter((name) => name !== 'raw');

function construct(names: string[]): v.GenericSchema<string | number, string> {
  const suggestion = (typed: string): string =>
    typed in Array.prototype || typed in String.prototype
      ? ` Did you mean ".${typed}"?`
      : didYouMean(
          typed,
          [...names, typed.replace('()', '')].filter((name) => names.includes(name) || isMember(name)),
        );
  return v.pipe(
    text,
    v.check(
      (name) => names.includes(name) || isMember(name),
      ({ input }) =>
        `cannot be "${input}".${suggestion(input) || ` Use a member such as .sort or Object.groupBy, or one of: ${names.join(', ')}.`}`,
    ),
  );
}

const frontMatter = mapping({
  title: text,
  kind: v.picklist(KIND_NAMES, `must be one of ${KIND_NAMES.join(', ')}.`),
  difficulty: v.picklist([1, 2, 3, 4, 5], 'must be a whole number from 1 to 5.'),
  concepts: v.optional(v.array(text, 'must be a list, such as [generics, arrays].'), []),
  allow: v.optional(
    mapping(
      v.entriesFromList(
        ALLOWABLE_RULES,
        v.exactOptional(v.union([flag, numberFrom(0)], 'must be true, or how many uses are allowed.')),
      ),
    ),
    {},
  ),
  run: v.optional(flag, true),
  concatenate: v.optional(flag, false),
  imported: v.exactOptional(text),
  limits: v.optional(
    mapping({
      steps: v.exactOptional(numberFrom(10_000, 10_000_000_000)),
      time: v.exactOptional(numberFrom(100, 600_000)),
      memory: v.exactOptional(numberFrom(1, 1024)),
      output: v.exactOptional(numberFrom(1, 10_000_000)),
      size: v.exactOptional(numberFrom(1, 1_000_000)),
      compileTime: v.exactOptional(numberFrom(100, 600_000)),
      compileMemory: v.exactOptional(numberFrom(64, 8192)),
    }),
    {},
  ),
  compilerOptions: v.optional(compilerOptions, {}),
  forbid: v.exactOptional(v.array(construct(Object.keys(CONSTRUCTS)), 'must be a list, such as [loops, .sort].')),
  require: v.exactOptional(v.array(construct(REQUIRABLE), 'must be a list, such as [recursion].')),
  weights: v.exactOptional(
    v.record(v.string(), numberFrom(0), 'must give names of tests their weights, as in { sorts: 3 }.'),
  ),
  subject: v.exactOptional(identifier),
  packages: v.exactOptional(v.array(text, 'must be a list, such as [zod].')),
});

const manifest = mapping({
  format: v.literal(PACK_FORMAT, `must be ${PACK_FORMAT}. A pack with a higher number needs a newer kata.`),
  title: text,
  tracks: v.array(mapping({ id: identifier, title: text }), 'must be a list of { id, title }.'),
  assignment: v.exactOptional(
    mapping({
      id: identifier,
      due: v.exactOptional(text),
      variants: v.optional(flag, false),
      points: v.optional(v.record(v.string(), numberFrom(0)), {}),
    }),
  ),
});

export function parseFrontMatter(source: string, file: string): FrontMatter {
  const typesOnly = v.check<FrontMatter, string>(
    ({ concatenate, run }) => !concatenate || !run,
    'has "concatenate: true", which is for types-only katas. Add "run: false".',
  );
  const solvable = v.check<FrontMatter, string>(
    ({ forbid, require }) => !forbid?.some((name) => require?.includes(name)),
    'has the same thing under "forbid" and "require". Remove one.',
  );
  return parseYaml(source, v.pipe(frontMatter as v.GenericSchema<unknown, FrontMatter>, typesOnly, solvable), file, 1);
}

export function parseManifest(source: string, file: string): Manifest {
  const { format: _, ...rest } = parseYaml(source, manifest, file);
  return rest;
}
