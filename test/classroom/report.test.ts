import { cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { submission } from '../support/class.js';
import { BATCHES, EXAMPLE, scratch } from '../support/cli.js';

const ARGS =
  'grade assignment.yaml submissions --out out --roster roster.csv --times times.csv --gradebook gradebook.csv';
const MARKUP = '</template></script><img src=x onerror="document.title=1">';

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

function exampleClass() {
  const folder = scratch();
  cpSync(EXAMPLE, folder.path, { recursive: true, filter: (path) => path !== join(EXAMPLE, 'out') });
  return folder;
}

test('the example class: a renamed copy is a lead, while the starter and common code are not', async () => {
  const { students, similar, warnings } = await exampleClass().json(ARGS);
  expect(students.map(({ score }) => score)).toEqual([
    20, 17.5, 12.5, 20, 16, 17.5, 10.5, 14, 16, 18, 0, 10, 0, 19, 17.5, 0,
  ]);
  expect(similar).toEqual([
    {
      students: ['104', '109'],
      katas: [
        { id: 'in-batches', share: 1 },
        { id: 'recent-items', share: 1 },
      ],
    },
  ]);
  expect(warnings).toEqual([]);
});

// CI installs Chromium, and may not skip this.
test.skipIf(!executablePath && !process.env.CI)(
  'the report sorts, filters and opens work offline, and student text stays text',
  async () => {
    const { kata, write, at } = exampleClass();
    write({
      'submissions/a.json': submission('zz', MARKUP, {
        'in-batches': `throw new Error(${JSON.stringify(MARKUP)});${BATCHES.reference}`,
      }),
    });
    await kata(ARGS);
    const browser = await chromium.launch({ executablePath });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const events = [];
    page
      .on('request', (request) => events.push(request.url()))
      .on('console', (message) => events.push(message.text()))
      .on('pageerror', (error) => events.push(error));
    await page.goto(pathToFileURL(at('out/report.html')).href);

    const scores = async () =>
      (await page.locator('#students tbody tr:visible td:nth-child(4)').allTextContents()).map(Number);
    await page.getByRole('button', { name: 'Score', exact: true }).click();
    const ascending = await scores();
    expect(ascending).toEqual(ascending.toSorted((a, b) => a - b));
    await page.getByRole('button', { name: /^Score/ }).click();
    expect(await scores()).toEqual(ascending.toReversed());
    await page.getByLabel('Filter students').fill('onerror');
    expect(await scores()).toEqual([0]);
    await page.getByRole('button', { name: MARKUP }).click();
    expect(await page.locator('dialog').innerText()).toContain(`Error: ${MARKUP}`);

    expect(await page.locator('#similar').innerText()).toMatch(
      /leads for a person to check[\s\S]*Delta Synthetic and India Synthetic/,
    );
    expect(await page.locator('ol').innerText()).toMatch(/^4 students in recent-items/);
    expect([await page.locator('img').count(), await page.title(), events]).toEqual([
      0,
      'Generic containers: grades',
      [page.url()],
    ]);
  },
);
