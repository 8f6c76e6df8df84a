import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

// Node's own module loader and compiler took a third of a "kata check". So the build's chunks are loaded here,
// with the bytecode that the build made for them. Under another Node there is none, and they compile as usual.

export const BYTECODE_FOLDER: string = `bytecode-${process.version}-${process.platform}-${process.arch}`;

const SEAL_BYTES = 4;

/** V8 checks only the source's length, and trusts the bytecode. So the bytecode is stored behind a checksum of both. */
function sealOf(source: string, bytecode: Buffer): number {
  return crc32(bytecode, crc32(source));
}

function storedBytecode(path: string, source: string): Buffer | undefined {
  try {
    const stored = readFileSync(path);
    const bytecode = stored.subarray(SEAL_BYTES);
    return stored.readUInt32LE() === sealOf(source, bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

export function compileChunk(folder: string, name: string): Script {
  const filename = folder + sep + name;
  const source = readFileSync(filename, 'utf8');
  const cachedData = storedBytecode(folder + sep + BYTECODE_FOLDER + sep + name, source);
  return new Script(`(function (module, require, chunkUrl) {${source}\n})`, {
    filename,
    cachedData,
  });
}

/** What the build stores for a chunk. */
export function sealedBytecode(folder: string, name: string, script: Script): Buffer {
  const [seal, bytecode] = [Buffer.alloc(SEAL_BYTES), script.createCachedData()];
  seal.writeUInt32LE(sealOf(readFileSync(folder + sep + name, 'utf8'), bytecode));
  return Buffer.concat([seal, bytecode]);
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
