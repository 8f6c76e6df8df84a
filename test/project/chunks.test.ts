import { expect, test } from 'vitest';
import { chunkToScript } from '../../scripts/chunk-to-script.js';

test('a chunk imports and exports as a script what it did as a module', async () => {
  const script = chunkToScript(`
    import { two as factor } from './a.chunk';
    import path from 'node:path';
    const double = (n) => n * factor, later = () => import('./a.chunk'), where = path.sep + import.meta.url;
    export default 7;
    export { double as twice, later, where };`);
  const others = { './a.chunk': { two: 2 }, 'node:path': { sep: '/' } };
  const module = { exports: {} };
  new Function('module', 'require', 'chunkUrl', script)(
    module,
    (name) => others[name],
    () => 'here',
  );
  expect(module.exports).toMatchObject({ default: 7, where: '/here' });
  expect(module.exports.twice(4)).toBe(8);
  expect(await module.exports.later()).toEqual({ two: 2 });
});

test('an export that changes later stops the build', () => {
  expect(() => chunkToScript('let count = 0; const add = () => count++; export { count, add };')).toThrow('"count"');
});
