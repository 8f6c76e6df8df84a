/** A module that code in the sandbox may import by name. */
export interface Library {
  specifiers: string[];
  /** Its declarations, by their path in `sandboxTypings()` or `testTypings()`. */
  typings: string;
  /**
   * The file below `guest/` whose default export is the module. It is built apart and loaded on first use.
   * Without one, the module is a part of the test runner.
   */
  source?: string;
  /** The module is this property of the source's export, and so shares its state. */
  part?: string;
  isForTests?: true;
}

const node = (name: string): string[] => [`node:${name}`, name];

export const LIBRARIES: Library[] = [
  { specifiers: ['vitest'], typings: 'vitest/index.d.ts', isForTests: true },
  { specifiers: ['@jest/globals'], typings: '@jest/globals/index.d.ts', isForTests: true },
  { specifiers: ['mocha'], typings: 'mocha/index.d.ts', isForTests: true },
  { specifiers: ['chai'], typings: 'chai/index.d.ts', isForTests: true },
  { specifiers: ['node:test'], typings: 'node/test.d.ts', isForTests: true },
  { specifiers: ['fast-check'], typings: 'fast-check/index.d.ts', source: 'tests/fast-check.ts', isForTests: true },
  { specifiers: node('assert'), typings: 'node/assert.d.ts', source: 'node/assert.ts' },
  { specifiers: node('assert/strict'), typings: 'node/assert-strict.d.ts', source: 'node/assert.ts', part: 'strict' },
  { specifiers: node('buffer'), typings: 'node/buffer.d.ts', source: 'node/buffer.ts' },
  { specifiers: node('events'), typings: 'node/events.d.ts', source: 'node/events.ts' },
  { specifiers: node('path'), typings: 'node/path.d.ts', source: 'node/path.ts' },
  { specifiers: node('url'), typings: 'node/url.d.ts', source: 'node/url.ts' },
  { specifiers: node('util'), typings: 'node/util.d.ts', source: 'node/util.ts' },
  { specifiers: node('fs'), typings: 'node/fs.d.ts', source: 'node/fs.ts' },
  { specifiers: node('readline'), typings: 'node/readline.d.ts', source: 'node/readline.ts' },
  { specifiers: node('fs/promises'), typings: 'node/fs-promises.d.ts', source: 'node/fs.ts', part: 'promises' },
];

export const libraryNamed = (specifier: string): Library | undefined =>
  LIBRARIES.find(({ specifiers }) => specifiers.includes(specifier));

/** What a learner's code may import, besides its own files, the given ones and the kata's packages. */
export const SOLUTION_SPECIFIERS: string[] = LIBRARIES.flatMap((library) =>
  library.isForTests ? [] : library.specifiers,
);

/** What only tests and their helpers may import. */
export const TEST_SPECIFIERS: string[] = LIBRARIES.flatMap((library) => (library.isForTests ? library.specifiers : []));

/** The `paths` of a tsconfig.json, for typings that lie in any of `folders`. */
export function typingsPaths(...folders: string[]): Record<string, string[]> {
  const entries = [...LIBRARIES, { specifiers: ['expect-type'], typings: 'expect-type/index.d.ts' }];
  return Object.fromEntries(
    entries.flatMap(({ specifiers, typings }) =>
      specifiers.map((specifier) => [specifier, folders.map((folder) => `${folder}/${typings}`)]),
    ),
  );
}

const OUT_OF_SCOPE =
  /^(node:)?(https?|http2|net|tls|dgram|dns|cluster|child_process|express|supertest|axios|node-fetch|ws|jsdom|react-dom|@testing-library)(\/|$)/;

export const OUT_OF_SCOPE_NOTE = 'Servers, the network, other processes and the DOM are out of scope for kata.';

/** Why a module that the sandbox lacks will stay lacking, where that is so. */
export const scopeNote = (specifier: string): string | undefined =>
  OUT_OF_SCOPE.test(specifier) ? OUT_OF_SCOPE_NOTE : undefined;
