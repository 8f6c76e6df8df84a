import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

// Node's own module loader and compiler took a third of a "kata check". So the build's chunks are loaded here,
// with the bytecode that the build made for them. Under another Node there is none, and they compile as usual.

export const BYTECODE_FOLDER: string = `bytecode-${process.version}-${process.platform}-${process.arch}`;

export function compileChunk(folder: string, name: string): Script {
  const filename = folder + sep + name;
  const source = `(function (module, require, chunkUrl) {${readFileSync(filename, 'latin1')}\n})`;
  try {
    return new Script(source, { filename, cachedData: readFileSync(folder + sep + BYTECODE_FOLDER + sep + name) });
  } catch {
    return new Script(source, { filename });
  }
}

const loaded = new Map<string, { exports: unknown }>();

export function loadChunk(folder: string, name: string): unknown {
  if (!name.startsWith('./')) return process.getBuiltinModule(name);
  let module = loaded.get(name);
  if (!module) {
    module = { exports: {} };
    loaded.set(name, module);
    const run = compileChunk(folder, name).runInThisContext();
    run(
      module,
      (other: string) => loadChunk(folder, other),
      () => pathToFileURL(folder + sep + name).href,
    );
  }
  return module.exports;
}
