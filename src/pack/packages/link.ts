import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { KataError } from '../../support/errors.js';
import { type Installed, packageNameOf } from './resolve.js';

export type ToCommonJs = (source: string) => string;

// A false match, in a comment or a string, only brings along a file that nothing asks for.
const REQUIRE = /(?<![\w$.])require\s*\(\s*(['"])([^'"\n]+)\1\s*\)/g;
const MODULE_SYNTAX = /^\s*(import\s*[\w${*'"]|export\s*[{*]|export\s+(default|const|let|var|function|class|async)\b)/m;

/** Runs in the sandbox. `files` has, by path, a file's package, what its requests resolve to, and its code. */
const LOADER = `(files, entries) => (requireBuiltIn) => {
  const loaded = new Map();
  const process = { env: { NODE_ENV: 'production' } };
  // Enough for ids, such as uuid's. Like Math.random here, it repeats on every run.
  const crypto = { getRandomValues: (bytes) => (bytes.forEach((_, at) => { bytes[at] = Math.random() * 2 ** 32; }), bytes) };
  const load = (path) => {
    if (loaded.has(path)) return loaded.get(path).exports;
    const [name, paths, run] = files[path];
    const module = { exports: {} };
    const require = (specifier) => {
      if (Object.hasOwn(paths, specifier)) return load(paths[specifier]);
      try {
        const builtIn = requireBuiltIn(specifier);
        if (builtIn) return builtIn;
      } catch {}
      throw new Error('The package "' + name + '" needs "' + specifier + '", which the sandbox does not have.');
    };
    loaded.set(path, module);
    run.call(module.exports, module.exports, require, module, process, crypto, globalThis);
    return module.exports;
  };
  return (specifier) => (Object.hasOwn(entries, specifier) ? load(entries[specifier]) : {});
}`;

/** One script with every file that the entries reach, as `Packages.script` describes it. */
export function link(installed: Installed, entries: Record<string, string>, toCommonJs: ToCommonJs): string {
  const paths = new Set(Object.values(entries));
  const files: string[] = [];
  for (const path of paths) {
    const name = packageNameOf(path.split('node_modules/').at(-1) ?? '');
    const code = commonJsOf(installed, path, name, toCommonJs);
    const requests = [...code.matchAll(REQUIRE)].flatMap(([, , specifier = '']) => {
      const target = isBuiltin(specifier) ? undefined : installed.resolve(specifier, posix.dirname(path));
      return target ? [[specifier, target] as const] : [];
    });
    for (const [, target] of requests) paths.add(target);
    const head = `${JSON.stringify(path)}: [${JSON.stringify(name)}, ${JSON.stringify(Object.fromEntries(requests))}`;
    // The inner function lets a file declare its own `process`, `crypto` or `global`.
    files.push(
      `${head}, function (exports, require, module, process, crypto, global) { (function () {${code}\n}).call(this); }]`,
    );
  }
  return `(${LOADER})({${files.join(',\n')}}, ${JSON.stringify(entries)})`;
}

function commonJsOf(installed: Installed, path: string, name: string, toCommonJs: ToCommonJs): string {
  if (/\.(node|wasm)$/.test(path)) {
    throw new KataError(
      `the package "${name}" has native code (${posix.basename(path)}). The sandbox runs only pure JavaScript.`,
    );
  }
  const source = (installed.read(path) ?? '').replace(/^#!.*/, '');
  if (path.endsWith('.json')) return `module.exports = JSON.parse(${JSON.stringify(source)});`;
  const mayBeModule =
    path.endsWith('.mjs') || (!path.endsWith('.cjs') && (MODULE_SYNTAX.test(source) || /[;}]export\s*\{/.test(source)));
  if (!mayBeModule) return source;
  try {
    return toCommonJs(source);
  } catch (error) {
    throw new KataError(`the package "${name}" has a file that cannot be read, ${path}: ${(error as Error).message}`);
  }
}
