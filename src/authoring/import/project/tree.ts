import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KataError } from '../../../support/errors.js';

/** A project's files, by their `/`-separated path. */
export type Tree = Map<string, Buffer>;

export type Role = 'test' | 'source' | 'given' | 'data' | 'setting' | 'markup';

const GENERATED = /^(node_modules|dist|build|out|coverage)$/;
const SETTING =
  /^(package(-lock)?\.json|[jt]sconfig.*\.json|.*\.config\.[cm]?[jt]s(on)?|.*\.lock|pnpm-.*|biome\.jsonc?|(licen[cs]e|makefile|dockerfile).*|.*\.(md|pdf|sh|tsbuildinfo))$/i;
const IN_TEST_FOLDER = /(^|\/)(tests?|specs?|__tests__)\//;
const DECLARES_TESTS = /^\s*x?(describe|it|test|suite)(\.\w+)*\s*[(`]/m;

export function readProject(root: string): Tree {
  if (!existsSync(root) || !statSync(root).isDirectory())
    throw new KataError(`${root} is not a folder. Name a project's folder.`);
  const below = (folder: string): [string, Buffer][] =>
    readdirSync(join(root, folder), { withFileTypes: true })
      .filter(
        ({ name }) => !name.startsWith('.') && name !== 'node_modules' && !(folder === '' && GENERATED.test(name)),
      )
      .flatMap((entry): [string, Buffer][] => {
        const path = folder + entry.name;
        if (entry.isDirectory()) return below(`${path}/`);
        return entry.isFile() ? [[path, readFileSync(join(root, path))]] : [];
      });
  return new Map(below('').sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const isInTestFolder = (path: string): boolean => IN_TEST_FOLDER.test(path);

export function roleOf(path: string, content: Buffer): Role {
  if (SETTING.test(path)) return 'setting';
  const isNamedAsTest = /\.(test|spec)\.[cm]?[jt]s$/.test(path);
  if (isNamedAsTest || (/\.[cm]?[jt]s$/.test(path) && isInTestFolder(path) && DECLARES_TESTS.test(content.toString())))
    return 'test';
  if (/\.([jt]sx|vue|svelte|[cm][jt]s)$/.test(path)) return 'markup';
  if (!/\.[jt]s$/.test(path)) return 'data';
  return /\.(js|d\.ts)$/.test(path) || isInTestFolder(path) ? 'given' : 'source';
}

export const declaresTests = (source: string): boolean =>
  /^\s*x?(it|test|specify)(\.\w+)*\s*[(`]|[{;)]\s*(it|test)\(/m.test(source);
