import { posix } from 'node:path';
import jsTokens from 'js-tokens';
import type { Files } from '../../../kata/kata.js';
import { moduleOf, resolveRelative } from '../../../runner/modules.js';
import { isCommonJs, withExports, withoutRequire } from './common-js.js';
import type { ProjectSettings } from './settings.js';

/** How a project's files import one another. */
export interface Imports {
  /** For each specifier in a source, the project's file that it names, if it names one. */
  of(path: string, source: string): { specifier: string; target: string | undefined }[];
  /** The source as an ES module, with its imports and its idea of its own folder kept true, when files move as `placeOf` says. */
  moved(path: string, source: string, placeOf: (path: string) => string): string;
}

const BUILT = /^(dist|build|out|lib)(\/|$)/;
const IS_BLANK = /Comment|WhiteSpace|LineTerminator/;

function mapSpecifiers(source: string, map: (specifier: string) => string): string {
  let [beforeLast, last] = ['', ''];
  return Array.from(jsTokens(source), ({ type, value }) => {
    if (IS_BLANK.test(type)) return value;
    const isSpecifier =
      type === 'StringLiteral' &&
      (/^(from|import)$/.test(last) || (last === '(' && /^(import|require)$/.test(beforeLast)));
    [beforeLast, last] = [last, value];
    return isSpecifier ? value.charAt(0) + map(value.slice(1, -1)) + value.charAt(0) : value;
  }).join('');
}

export function importsAmong(sources: Files, { aliasesOf }: ProjectSettings): Imports {
  const paths = Object.keys(sources);
  const byModule = new Map(paths.toSorted((a, b) => b.length - a.length).map((path) => [moduleOf(path), path]));
  const relative = (from: string, specifier: string): string | undefined =>
    byModule.get(resolveRelative(from, specifier, (module) => byModule.has(module)) ?? '');
  // Tests in JavaScript import what the compiler wrote.
  const sourceOfBuilt = (built: string): string | undefined =>
    ['./', './src/'].map((root) => relative('.', built.replace(BUILT, root))).find(Boolean);
  const targetOf = (path: string, specifier: string): string | undefined =>
    specifier.startsWith('.')
      ? (relative(path, specifier) ?? sourceOfBuilt(posix.join(posix.dirname(path), specifier)))
      : aliasesOf(specifier)
          .map((alias) => relative('.', `./${alias}`))
          .find(Boolean);
  const isRequiredAsDefault = (path: string, specifier: string): boolean => {
    const target = targetOf(path, specifier);
    if (target) return target.endsWith('.json.ts') || isCommonJs(target, sources[target] ?? '');
    return !/^(vitest|chai|mocha|@jest\/globals)$/.test(specifier);
  };
  return {
    of(path, source) {
      const found: string[] = [];
      mapSpecifiers(source, (specifier) => String(found.push(specifier)));
      return found.map((specifier) => ({ specifier, target: targetOf(path, specifier) }));
    },
    moved(path, source, placeOf) {
      const place = placeOf(path);
      const imported = withoutRequire(source, (specifier) => isRequiredAsDefault(path, specifier));
      const rewritten = mapSpecifiers(isCommonJs(path, source) ? withExports(imported) : imported, (specifier) => {
        const target = targetOf(path, specifier);
        if (!target || (relative(path, specifier) && place === path && placeOf(target) === target)) return specifier;
        const way = posix.relative(posix.dirname(place), moduleOf(placeOf(target))).replace(/\.json\.js$/, '.json');
        return way.startsWith('../') ? way : `./${way}`;
      });
      if (posix.dirname(place) === posix.dirname(path)) return rewritten;
      return rewritten
        .replace(
          /(?<!(?:const|let|var)\s+)\b__dirname\b|\bimport\.meta\.dirname\b/g,
          JSON.stringify(posix.dirname(`/${path}`)),
        )
        .replace(/\bimport\.meta\.url\b/g, JSON.stringify(`file:///${path}`));
    },
  };
}
