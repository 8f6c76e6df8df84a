import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { startBrowser, testInBrowser } from '../support/browser.js';
import { submission } from '../support/class.js';
import { BATCHES, EXAMPLE, scratch } from '../support/cli.js';

const ARGS =
  'grade assignment.yaml submissions --out out --roster roster.csv --times times.csv --gradebook gradebook.csv';
const MARKUP = '</template></script><img src=x onerror="document.title=1">';

testInBrowser('the report sorts, filters, adds up and opens work offline, and student text stays text', async () => {
  const { kata, write, at, path } = scratch();
  cpSync(EXAMPLE, path, { recursive: true, filter: (each) => each !== join(EXAMPLE, 'out') });
  write({
    'out/adjustments.csv': 'id,points,comment\n105,1.5,Agreed\n',
    'submissions/a.json': submission('zz', MARKUP, {
      'in-batches': `throw new Error(${JSON.stringify(MARKUP)});${BATCHES.reference}`,
    }),
  });
  await kata(ARGS);
  const { open, requests, complaints } = await startBrowser();
  const page = await open(pathToFileURL(at('out/report.html')).href);

  const scores = async () =>
    (await page.locator('#students tbody tr:visible td:nth-child(4)').allTextContents()).map(Number);
  await page.getByRole('button', { name: 'Score', exact: true }).click();
  const ascending = await scores();
  expect(ascending).toEqual(ascending.toSorted((a, b) => a - b));
  await page.getByRole('button', { name: /^Score/ }).click();
  expect(await scores()).toEqual(ascending.toReversed());
  for (const row of await page.locator('#students tbody tr').all()) {
    const [score, raw, penalty, adjustment, ...parts] = (await row.locator('.number').allTextContents()).map(
      (cell) => Number(cell) || 0,
    );
    expect(raw - penalty + adjustment).toBeCloseTo(score);
    expect(parts.reduce((total, part) => total + part)).toBeCloseTo(raw);
  }
  await page.getByLabel('Filter students').fill('onerror');
  expect(await scores()).toEqual([0]);
  await page.getByRole('button', { name: MARKUP }).click();
  expect(await page.locator('dialog').innerText()).toContain(`Error: ${MARKUP}`);

  expect(await page.locator('#similar').innerText()).toMatch(
    /leads for a person to check[\s\S]*Delta Synthetic and India Synthetic/,
  );
  expect(await page.locator('ol').innerText()).toMatch(/^4 students in recent-items/);
  expect([await page.locator('img').count(), await page.title(), [...requests, ...complaints]]).toEqual([
    0,
    'Generic containers: grades',
    [page.url()],
  ]);
});
