import { posix } from 'node:path';
import { NODE_GLOBALS_FILE } from '../../kata/kata.js';
import { mapValues } from '../../support/lists.js';
import { libraryNamed, scopeNote } from '../libraries.js';
import { moduleOf, resolveRelative } from '../modules.js';
import { BRIDGE, isTestRole, type Job, type Role, TEST_GLOBALS } from './protocol.js';

// The modules that the worker writes have names that end in a slash, which no file's can.
export const writtenName = (specifier: string): string => `${specifier}/`;
export const isWrittenName = (name: string): boolean => name.endsWith('/');

/** A module with these exports, whose values the guest keeps under `specifier`. */
export function bridgeSource(specifier: string, names: string[]): string {
  const quote = JSON.stringify;
  return [
    `import { exportsOf } from '${BRIDGE}'; const all = exportsOf(${quote(specifier)});`,
    ...names.map((name, index) => `const _${index} = all[${quote(name)}]; export { _${index} as ${quote(name)} };`),
  ].join('\n');
}

export const roleIn = ({ modules }: Pick<Job, 'modules'>, name: string): Role | undefined =>
  Object.hasOwn(modules, name) ? modules[name]?.role : undefined;

/** The module that an import means. This is all that keeps the test runner from the learner's code. */
export function resolveImport(job: Job, packages: string[], importer: string, specifier: string): string {
  if (isWrittenName(importer)) return specifier;
  const role = roleIn(job, importer);
  const mayImport = (isForTests: boolean): boolean => role !== undefined && (!isForTests || isTestRole(role));
  const refuse = (why: string): never => {
    // A string, because an Error would carry the worker's stack into the sandbox.
    throw `Cannot import "${specifier}": ${why}`;
  };

  const name = resolveRelative(importer, specifier, (module) => {
    const target = roleIn(job, module);
    return target !== undefined && mayImport(isTestRole(target));
  });
  if (name) return isTestRole(role) && job.watched.includes(name) ? writtenName(name) : name;

  const library = libraryNamed(specifier);
  if (library?.isForTests || specifier === TEST_GLOBALS)
    return mayImport(true) ? writtenName(specifier) : refuse('it is for tests only.');
  if ((library || packages.includes(specifier)) && mayImport(false)) return writtenName(specifier);
  return refuse(scopeNote(specifier) ?? "only the kata's given files and packages are available.");
}

const MISSING_EXPORT = /^SyntaxError: Could not find export '(.+)' in module '(.+)'$/;

/** The job with the export that `message` misses made undefined, as it is under Vitest. */
export function withMissingExport(job: Job, message: string): Job | undefined {
  const [, name, written = ''] = MISSING_EXPORT.exec(message) ?? [];
  const target = written.replace(/\/$/, '');
  const role = roleIn(job, target);
  if (!role || isTestRole(role) || !isTestRole(roleIn(job, job.entry))) return undefined;
  const code = job.modules[target]?.code ?? '';
  const local = `__kataMissing${code.length}`;
  const padded = `${code}\n;let ${local}; export { ${local} as ${JSON.stringify(name)} };`;
  return { ...job, modules: { ...job.modules, [target]: { role, code: padded } } };
}

/** Of Node's globals, those that `node-globals.ts` may stand in for, and how a use of each looks. */
const NODE_GLOBALS = {
  process: /\bprocess\b/,
  Buffer: /\bBuffer\b/,
  require: /\brequire\b/,
  module: /\brequire\.main\b/,
};

/** In a kata that gives that file, the modules that use one of those names import it. Lines stay as they are. */
export function withNodeGlobals(job: Job): Job {
  const provider = moduleOf(NODE_GLOBALS_FILE);
  if (!roleIn(job, provider)) return job;
  const modules = mapValues(job.modules, ({ code, role }, name) => {
    const isDeclared = (global: string): boolean =>
      new RegExp(`^(export )?(async )?(const|let|var|function|class|import)\\b[^=;('"\\n]*\\b${global}\\b`, 'm').test(
        code,
      );
    const used = Object.entries(NODE_GLOBALS).flatMap(([global, use]) =>
      use.test(code) && !isDeclared(global) ? global : [],
    );
    if (used.length === 0 || name === provider) return { code, role };
    return {
      code: `import { ${used.join()} } from './${posix.relative(`/${posix.dirname(name)}`, `/${provider}`)}';${code}`,
      role,
    };
  });
  return { ...job, modules };
}

/** Tells the modules that ask where they are: in the working folder, which is the root. Lines stay as they are. */
export function withLocations(job: Job): Job {
  const modules = Object.entries(job.modules).map(([name, { code, role }]) => {
    if (!/import\.meta|__(dir|file)name/.test(code)) return [name, { code, role }];
    const meta = { url: encodeURI(`file:///${name}`), filename: `/${name}`, dirname: posix.dirname(`/${name}`) };
    const constants = ['filename', 'dirname']
      .filter((key) => !new RegExp(`\\b(const|let|var)\\s+__${key}\\b|import [^;]*__${key}`).test(code))
      .map((key) => `const __${key} = import.meta.${key};`);
    return [name, { code: `Object.assign(import.meta, ${JSON.stringify(meta)});${constants.join('')}${code}`, role }];
  });
  return { ...job, modules: Object.fromEntries(modules) };
}
