import {
  API,
  type Checker,
  type CompilerOptions,
  ModuleDetectionKind,
  ModuleKind,
  ModuleResolutionKind,
  type Program,
  ScriptTarget,
  type Snapshot,
} from 'typescript/async';
import { createFileSystem, createFileSystemLayer } from 'typescript/fs';
import type { CompilerSettings } from '../../kata/kata.js';
import { typingsPaths } from '../libraries.js';
import { openLibrary } from './library.js';
import type { CompilerProcess } from './process.js';
import { GLOBALS_TYPINGS, sandboxTypings } from './settings.js';

export type Sources = Record<string, string>;

/** What stays the same from one attempt at a kata to the next. Its identity keys the warm program. */
export interface Setup {
  settings: CompilerSettings;
  files: Sources;
  /** Its programs are large and never asked for twice, so each goes when another comes. */
  isFleeting?: boolean;
}

export interface Emitted {
  code: string;
  sourceMap: string;
}

export interface Compilation {
  program: Program;
  checker: Checker;
  /** Where a file of the kata or the attempt is on the virtual disk. */
  pathOf(name: string): string;
  /** The JavaScript of a file in the program. */
  emit(name: string): Promise<Emitted>;
  /** The JavaScript of a text on its own, as Vitest would make it. */
  transpile(source: string): Promise<string>;
  transpileWithMap(source: string): Promise<Emitted>;
}

export interface Programs {
  /** Valid until a call with other files. */
  open(setup: Setup, attempt: Sources): Promise<Compilation>;
}

const virtualPath = (name: string): string => `/kata/${name}`;

const WARM_PROGRAMS = 4;

/** Builds programs on a closed virtual disk. Another attempt at a recent kata replaces only the attempt's files. */
export function createPrograms({ transport, libFolder }: CompilerProcess): Programs {
  const api = new API({ transport });
  const library = openLibrary(libFolder);
  const warm = new Map<Setup, { snapshot: Snapshot; names: string[] }>();
  let latestUpdate: Snapshot | undefined;
  let latest: { setup: Setup; attempt: Sources; snapshot: Snapshot } | undefined;

  async function snapshotOf(setup: Setup, attempt: Sources, options: CompilerOptions): Promise<Snapshot> {
    const names = Object.keys(attempt);
    const base = warm.get(setup);
    // Other names need another program, or an earlier attempt's files would linger in it.
    if (base && base.names.join('\n') === names.join('\n')) {
      const fileSystem = createFileSystemLayer(onDisk(attempt));
      const [update] = await Promise.all([
        base.snapshot.update({ fileSystem, ensurePrograms: true }),
        latestUpdate?.dispose(),
      ]);
      latestUpdate = update;
      return update;
    }
    const files = onDisk({ ...setup.files, ...attempt });
    const typings = Object.entries(sandboxTypings()).map(([path, text]) => [`/node_modules/${path}`, text] as const);
    const libraries = library(setup.settings.lib as string[]);
    const rootFiles = [
      ...libraries.map(([path]) => path),
      `/node_modules/${GLOBALS_TYPINGS}`,
      ...files.map(([path]) => path).filter((path) => path.endsWith('.ts') && !path.includes('/node_modules/')),
    ];
    const created = await api.createSnapshot({
      fileSystem: createFileSystem([...libraries, ...files, ...typings]),
      createPrograms: [{ rootFiles, compilerOptions: options }],
    });
    warm.set(setup, { snapshot: created, names });
    await base?.snapshot.dispose();
    const others = [...warm].filter(([other]) => other !== setup);
    const isStale = ([{ isFleeting }]: [Setup, unknown], index: number): boolean =>
      isFleeting === true || index <= others.length - WARM_PROGRAMS;
    for (const [oldSetup, old] of others.filter(isStale)) {
      warm.delete(oldSetup);
      await old.snapshot.dispose();
    }
    return created;
  }

  return {
    async open(setup, attempt) {
      const options = nativeOptions(setup.settings);
      const known = latest?.setup === setup && areSame(latest.attempt, attempt) ? latest.snapshot : undefined;
      // A failed update must not leave the old snapshot to be reused.
      latest = undefined;
      latest = { setup, attempt, snapshot: known ?? (await snapshotOf(setup, attempt, options)) };
      const [project] = latest.snapshot.getProjects();
      if (!project) throw new Error('The compiler made no program.');
      const { program, checker } = project;
      return {
        program,
        checker,
        pathOf: virtualPath,
        async emit(name) {
          const outputs = [...(await program.getJavaScriptEmit([virtualPath(name)])).outputFiles];
          const output = (ending: string): string => outputs.find(([path]) => path.endsWith(ending))?.[1].text ?? '';
          return { code: output('.js'), sourceMap: output('.map') };
        },
        transpile: async (source) =>
          (await api.transpileModule(source, { compilerOptions: { ...options, sourceMap: false } })).outputText,
        async transpileWithMap(source) {
          const { outputText, sourceMapText = '' } = await api.transpileModule(source, { compilerOptions: options });
          return { code: outputText, sourceMap: sourceMapText };
        },
      };
    },
  };
}

const areSame = (a: Sources, b: Sources): boolean =>
  [...Object.keys(a), ...Object.keys(b)].every((name) => a[name] === b[name]);

function onDisk(files: Sources): [string, string][] {
  return Object.entries(files).map(([name, text]) => [virtualPath(name), text]);
}

/** The server takes enums where tsconfig.json has words, and panics on anything else. */
function nativeOptions({ target, lib: _, ...flags }: CompilerSettings): CompilerOptions {
  // Under esnext the compiler would leave decorators, `accessor` and `using` to the engine.
  const targetName = String(target).replace('next', '2025').toUpperCase() as keyof typeof ScriptTarget;
  return {
    ...flags,
    target: ScriptTarget[targetName],
    noLib: true,
    paths: typingsPaths(virtualPath('node_modules'), '/node_modules') as CompilerOptions['paths'],
    module: ModuleKind.ESNext,
    moduleResolution: ModuleResolutionKind.Bundler,
    // Even a file without exports is a module, so it cannot declare globals.
    moduleDetection: ModuleDetectionKind.Force,
    preserveConstEnums: true,
    sourceMap: true,
    outDir: '/out' as CompilerOptions['outDir'],
  };
}
