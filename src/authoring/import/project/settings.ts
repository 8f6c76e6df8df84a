import { posix } from 'node:path';
import jsTokens from 'js-tokens';
import type { CompilerSettings } from '../../../kata/kata.js';
import { COMPILER_FLAGS } from '../../../pack/compiler-options.js';
import { isRecord, parseRecord } from '../../../support/json.js';
import { decodeText } from '../../../support/text.js';
import type { Tree } from './tree.js';

export interface ProjectSettings {
  name: string | undefined;
  /** The `kata` key of package.json: front matter, such as `weights`. */
  frontMatter: Record<string, unknown>;
  compilerOptions: CompilerSettings;
  /** The paths in the project that a specifier may mean, by `paths` and `baseUrl`. */
  aliasesOf(specifier: string): string[];
}

/** JSON, with the comments and trailing commas that tsconfig.json may have. */
function readJson(tree: Tree, name: string): Record<string, unknown> | undefined {
  const bytes = tree.get(name);
  const tokens = [...jsTokens(bytes ? decodeText(bytes) : '')].filter(
    ({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type),
  );
  const kept = tokens.filter(({ value }, index) => value !== ',' || !/^[\]}]$/.test(tokens[index + 1]?.value ?? ''));
  return parseRecord(kept.map(({ value }) => value).join(''));
}

const recordOr = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

/** tsconfig.json, after those that it extends. One that is not in the project, such as a package's, is undefined. */
function configsOf(tree: Tree, name = 'tsconfig.json', seen: string[] = []): (Record<string, unknown> | undefined)[] {
  const config = seen.includes(name) ? undefined : (readJson(tree, name) ?? readJson(tree, `${name}.json`));
  const bases = [config?.extends ?? []].flat().map((base) => posix.join(posix.dirname(name), String(base)));
  return [...bases.flatMap((base) => configsOf(tree, base, [...seen, name])), config];
}

export function settingsOf(tree: Tree): ProjectSettings {
  const manifest = readJson(tree, 'package.json');
  const configs = configsOf(tree);
  const options = recordOr(Object.assign({}, ...configs.map((config) => config?.compilerOptions)));
  const flags = COMPILER_FLAGS.flatMap((flag) => (typeof options[flag] === 'boolean' ? [[flag, options[flag]]] : []));
  // Before TypeScript 6, a tsconfig.json that did not say "strict" was not.
  const isLoose = !configs.includes(undefined) && !('strict' in options);
  const base = typeof options.baseUrl === 'string' ? options.baseUrl : undefined;
  return {
    name: typeof manifest?.name === 'string' ? manifest.name : undefined,
    frontMatter: recordOr(manifest?.kata),
    compilerOptions: { ...(isLoose && { strict: false }), ...Object.fromEntries(flags) },
    aliasesOf(specifier) {
      const mapped = Object.entries(recordOr(options.paths)).flatMap(([pattern, targets]) => {
        const [start = '', end] = pattern.split('*');
        const fits = end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
        const middle = specifier.slice(start.length, specifier.length - (end?.length ?? 0));
        return fits && Array.isArray(targets) ? targets.map((target) => String(target).replace('*', middle)) : [];
      });
      return [...mapped, ...(base === undefined ? [] : [specifier])].map((path) => posix.join(base ?? '.', path));
    },
  };
}
