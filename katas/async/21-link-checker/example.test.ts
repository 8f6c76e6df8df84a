import { expect, test } from 'vitest';
import { brokenLinks } from './solution.js';

test('finds a broken link two pages deep', async () => {
  const site = new Map([
    ['home', ['shop', 'about']],
    ['about', ['home']],
    ['shop', ['sale']],
  ]);
  async function load(page: string) {
    const links = site.get(page);
    if (!links) throw new Error('Not found');
    return links;
  }
  const { signal } = new AbortController();
  expect(await brokenLinks('home', load, 2, signal)).toEqual(['sale']);
});
