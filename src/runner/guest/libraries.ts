import * as formatter from 'node-inspect-extracted';
import { libraryNamed, scopeNote } from '../libraries.js';
import { host } from './host.js';
import { freezeDeeply } from './lockdown.js';
import { realGlobal } from './stand-ins.js';

type Exports = Record<string, unknown>;
type Require = (specifier: string) => unknown;

const modules = new Map<string, Exports>();
const sources = new Map<string, Exports>();
let packages: { specifiers: string[]; require: Require } | undefined;

export function provide(specifier: string, exports: object): void {
  modules.set(specifier, exports as Exports);
}

/** The export of a source that was built apart. */
export function loadSource<Export extends object>(source: string, isShared = false): Export {
  let loaded = sources.get(source);
  if (!loaded) {
    loaded = host.library(source, host, requireForLibrary) as Exports;
    // Tests rely on what the learner's code can import too.
    if (isShared) freezeDeeply([loaded], new Set([loaded]));
    sources.set(source, loaded);
  }
  return loaded as Export;
}

function requireForLibrary(specifier: string): unknown {
  return specifier === 'node-inspect-extracted' ? formatter : requireBuiltIn(specifier);
}

/** What a package may require: all that a solution may import. */
export function requireBuiltIn(specifier: string): unknown {
  const library = libraryNamed(specifier);
  if (!library?.source || library.isForTests)
    throw new Error(`It needs "${specifier}", which the sandbox does not have. ${scopeNote(specifier) ?? ''}`.trim());
  const loaded = loadSource<Exports>(library.source, true);
  return library.part ? loaded[library.part] : loaded;
}

export function installPackages(start: unknown, specifiers: string[]): void {
  // Packages keep things on the global object, and the real one is frozen.
  const global: object = Object.create(realGlobal);
  const script = (start as (...globals: object[]) => (require: Require) => Require)(global, global, global);
  packages = { specifiers, require: script(requireBuiltIn) };
}

/** As an ES module sees it: the keys by name, and a default as with `esModuleInterop`. */
export function exportsOf(specifier: string): Exports {
  let exports = modules.get(specifier);
  if (!exports) {
    const library = libraryNamed(specifier);
    const isPackage = !library && packages?.specifiers.includes(specifier);
    const loaded =
      library?.isForTests && library.source
        ? loadSource(library.source)
        : (isPackage && packages ? packages.require : requireBuiltIn)(specifier);
    const named: Exports = typeof loaded === 'string' ? {} : Object(loaded);
    exports = { ...named, default: named.__esModule && 'default' in named ? named.default : loaded };
    modules.set(specifier, exports);
  }
  return exports;
}
