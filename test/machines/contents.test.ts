import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { run, scratch } from '../support/cli.js';

const TSC = resolve('node_modules/typescript/bin/tsc');
const compile = (project) => run(process.execPath, [TSC, '-p', project]);
const IMAGE = Buffer.from([0xff, 0xfe, 0, 13, 10, 0x80]);
const CART = 'kata-workspace/shop/01-cart';

function withCart(files = {}) {
  const inKata = {
    'kata.md':
      '---\ntitle: Cart\nkind: code\ndifficulty: 1\npackages: [zod]\ncompilerOptions: { target: es2025 }\n---\n\nAdd up.\n\n## Learn\n\nFolders are modules.\n',
    'starter/main.ts':
      "import { z } from 'zod';\nimport { tax } from './lib/tax.js';\nexport const total: number = z.number().parse(tax) + new Set([1]).union(new Set([2])).size;\n",
    'starter/lib/tax.ts': 'export const tax = 0;\n',
    'example.test.ts':
      "import { expect, test } from 'vitest';\nimport { total } from './main.js';\ntest('adds', () => expect(total).toBe(3));\n",
    'hidden.test.ts': "test('secret', () => {});\n",
    'data/images/logo.bin': IMAGE,
    'hidden-data/secret.txt': 'secret',
  };
  const folder = scratch({
    'pack/pack.yaml': 'format: 1\ntitle: Shop\ntracks:\n  - { id: shop, title: Shop }\n',
    ...Object.fromEntries(Object.entries(inKata).map(([name, text]) => [`pack/shop/01-cart/${name}`, text])),
    ...files,
  });
  cpSync('node_modules/zod', folder.at('pack/node_modules/zod'), { recursive: true });
  return folder;
}

test("a kata with several files, data and a package has a working editor below someone's own tsconfig.json", async () => {
  const own = '{ "compilerOptions": { "module": "commonjs", "types": ["missing"] } }';
  const { kata, json, at, read, tree, write } = withCart({ 'kata-workspace/tsconfig.json': own });
  expect(await json('init --pack pack')).toMatchObject({ kept: [] });
  expect(read('kata-workspace/tsconfig.json')).toBe(own);
  expect(tree(CART).join(' ')).toBe('README.md data/images/logo.bin example.test.ts lib/tax.ts main.ts tsconfig.json');
  expect(readFileSync(at(CART, 'data/images/logo.bin'))).toEqual(IMAGE);
  expect(read(`${CART}/README.md`)).toContain('Folders are modules.');
  expect(await compile(at(CART))).toMatchObject({ code: 0, stdout: '' });
  write({ [`${CART}/lib/more.ts`]: "import { z } from 'zod';\nexport const n: number = z.string().parse('');" });
  expect((await compile(at(CART))).stdout).toMatch(/^[^\n]*more\.ts.*TS2322[^\n]*\n$/);

  rmSync(at(CART, 'lib/tax.ts'));
  expect((await kata('init')).stdout).toContain('up to date');
  expect(existsSync(at(CART, 'lib/tax.ts'))).toBe(false);
  rmSync(at(CART), { recursive: true });
  await kata('init');
  expect(existsSync(at(CART, 'lib/tax.ts'))).toBe(true);
});
