import { cpSync } from 'node:fs';

const front = (keys = '', kind = 'code') => `---\ntitle: T\nkind: ${kind}\ndifficulty: 1\n${keys}\n---\n\nDo it.\n`;
const ONE = 'export const one: number = 1;\n';
const vitestOn = (module) =>
  `import { expect, test } from 'vitest';\nimport { one } from './${module}.js';\ntest('one', () => { expect(one).toBe(1); });\n`;
const code = (starter, keys, more = {}) => ({
  'kata.md': front(keys),
  'starter.ts': `${starter}\n${ONE}`,
  'example.test.ts': vitestOn('solution'),
  ...more,
});

const TODAY = `export const found = [
  Object.groupBy([1], (n) => n), Map.groupBy([1], (n) => n), new Set([1]).union(new Set([2])).isSubsetOf(new Set()),
  Iterator.from([1]).map((n) => n + 1).take(1).toArray(), [1].values().drop(1), Promise.withResolvers<number>(),
  Array.fromAsync([1]), [1].toSorted(), structuredClone({}), 'a'.isWellFormed(),
];
const kept = <T>(value: T, _: ClassMethodDecoratorContext): T => value;
export class Lamp { accessor lit = false; @kept toggle(): void {} }
export function borrow(): void { using held = { [Symbol.dispose]() {} }; }`;

/** A kata of each shape, by id. Each starter is a correct solution. */
export const SHAPES = {
  today: code(TODAY),
  es2025: code('export const tried = Promise.try(() => [1].values().drop(1));', 'compilerOptions: { target: es2025 }'),
  esnext: code(TODAY, 'compilerOptions: { target: esnext }'),
  'named-lib': code('export const all = new Set([1]).union(new Set());', 'compilerOptions: { lib: [es2025] }'),
  'several-files': {
    'kata.md': front(),
    'starter/main.ts':
      "import { step } from './lib/step';\nimport { base } from './base.js';\nexport const one = base + step;",
    'starter/lib/step.ts': "import { zero } from '../shared/zero.ts';\nexport const step = zero + 1;",
    'given/shared/zero.ts': 'export const zero = 0;',
    'base.js': 'export const base = 0;',
    'example.test.ts': vitestOn('main'),
  },
  'writes-tests': {
    'kata.md': front('', 'test'),
    'subject.ts': ONE,
    'starter.ts': `import fc from 'fast-check';\n${vitestOn('subject')}it('is even', () => { fc.assert(fc.property(fc.nat(), (n) => n >= 0)); });`,
    'wrong/two.ts': ONE.replace('1', '2'),
  },
  globals: code('const test = 1, before = 2;\nexport const expect = test + before;', '', {
    'example.test.ts': `import { one } from './solution.js';
      import chai from 'chai';
      import assert from 'node:assert/strict';
      describe('one', () => { it('is', () => { expect(jest.fn(() => one)()).toBe(1); assert.equal(one, 1); chai.expect(one).to.equal(1); }); });`,
  }),
  'one-scope': {
    'kata.md': front('run: false\nconcatenate: true'),
    'starter.ts': 'type Same<T> = T;\ndeclare function assert(value: unknown): void;\nconst context = 1;',
    'example.test.ts': "import { test } from 'vitest';\ntest('same', () => { const one: Same<1> = context; });",
  },
  files: code(
    `import { readFileSync } from 'node:fs';
    import { readFile } from 'node:fs/promises';
    import { EventEmitter } from 'node:events';
    import { Buffer } from 'node:buffer';
    import path from 'path';
    export const read = [readFileSync(path.join('data', 'a.txt'), 'utf8').trim(), readFile('data/a.txt'), Buffer.from('a'), new EventEmitter()];`,
    '',
    { 'data/a.txt': 'a', 'data/broken.ts': 'not code' },
  ),
  packages: code(
    "import { z } from 'zod';\nimport chunk from 'lodash/chunk';\nimport { sum } from 'lodash';\nexport const n: number = z.number().parse(sum(chunk([1], 1)[0]));",
    'packages: [zod, lodash]',
  ),
};

export const folderOf = (id) => `all/${String(Object.keys(SHAPES).indexOf(id) + 1).padStart(2, '0')}-${id}`;

/** Writes them as a pack at this path of a scratch folder. */
export function writeShapes({ write, at }, pack) {
  write({ [`${pack}/pack.yaml`]: 'format: 1\ntitle: Shapes\ntracks:\n  - { id: all, title: All }\n' });
  for (const [id, files] of Object.entries(SHAPES))
    for (const [name, text] of Object.entries(files)) write({ [`${pack}/${folderOf(id)}/${name}`]: text });
  for (const name of ['zod', 'lodash', '@types/lodash'])
    cpSync(`node_modules/${name}`, at(pack, 'node_modules', name), { recursive: true });
}
