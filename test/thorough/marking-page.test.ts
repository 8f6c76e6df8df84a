import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { accessibilityFaults, startBrowser, testInBrowser } from '../support/browser.js';
import { FULL_MARKS, scoresOf, submission, withClass } from '../support/class.js';
import { BATCHES, RECENT } from '../support/cli.js';
import { RUBRIC, startMarking } from '../support/marking.js';

const MARKUP = '</script><img src=x onerror="document.title=1">';
const PATIENT = { timeout: 60_000 };
const withBatches = (source) => ({ ...FULL_MARKS, 'in-batches': source });

/** s2 is s1 with other names and two more lines. */
async function markedClass() {
  const folder = withClass(
    {
      '1.json': submission('s1', 'Ash One', withBatches(BATCHES.dropsTheRest)),
      '2.json': submission(
        's2',
        'Birch Two',
        withBatches(`// Birch Two\n\n${BATCHES.dropsTheRest.replaceAll('batches', 'parts')}`),
      ),
      '3.json': submission('s3', MARKUP, {
        'in-batches': `// ${MARKUP}\nconst a: number = '${MARKUP}';\n${BATCHES.reference}`,
        'recent-items': RECENT.leaks,
      }),
    },
    RUBRIC,
  );
  await folder.grade();
  const browser = await startBrowser();
  const open = async (address) => {
    const page = await browser.open(address);
    await page.locator('.line').first().waitFor();
    const shows = (selector, text) =>
      expect.poll(() => page.locator(selector).first().innerText(), PATIENT).toMatch(text);
    // A line break is Enter, and a tab Tab.
    const type = async (keys) => {
      for (const key of keys) await page.keyboard.press({ '\n': 'Enter', '\t': 'Tab' }[key] ?? key);
      await expect.poll(() => page.locator('#saving').innerText(), PATIENT).not.toBe('Saving…');
    };
    return { page, shows, type };
  };
  return { ...folder, ...browser, openFile: (path) => browser.open(pathToFileURL(folder.at(path)).href), open };
}

testInBrowser('a class is marked from the keyboard, alike work once, and a changed comment rescores all', async () => {
  const folder = await markedClass();
  const { address } = await startMarking(folder);
  const { page, shows, type } = await folder.open(address);
  await shows('main h2', 'Ash One');
  await type('7\n');
  await shows('[role=alert]', 'takes 0 to 4 points, not "7"');
  await type('3,5\nfjjjcName this better\t-1\n');
  await shows('#total', /^8.5 of 10$/);
  await shows('header', '1 of 3 marked');

  await type('g');
  await shows('dialog', 'Same code throughout (1 more)');
  await type('\n');
  await shows('header', '2 of 3 marked');
  await type('z');
  await shows('header', '1 of 3 marked');
  await type('g\n');
  await type('l');
  await shows('main h2', 'Birch Two');
  await shows('.line:has(+ .written) button', /^5$/);

  await type('jjjjje\t');
  await page.keyboard.type('-2\n');
  await shows('#total', /^7.5 of 10$/);
  await type('n');
  await type('2\n1oGone\n');
  await shows('.written', 'Gone');
  await type('xr1');
  await shows('header', '3 of 3 marked');
  await shows('#total', /^2 of 10$/);
  expect(await page.locator('.written').allInnerTexts()).toEqual([expect.stringContaining('Name this better')]);

  await type('U');
  await shows('.toast', 'written again');
  await shows('header', 'Grades are up to date');
  expect(scoresOf(JSON.parse(folder.read('out/grades.json')).students)).toEqual({ s1: 26.5, s2: 26.5, s3: 9.5 });
  expect(folder.read('out/feedback/s2.txt')).toContain('solution.ts:5: Name this better (-2, Simple design)');
  expect(folder.requests.filter((url) => !url.startsWith(address))).toEqual([]);
  expect(folder.complaints).toEqual([]);
});

testInBrowser(
  'two tabs and two markers overwrite nothing, and a kill loses nothing that was called saved',
  async () => {
    const folder = await markedClass();
    const [first, second] = [
      await startMarking(folder, '--marker', 'ta1'),
      await startMarking(folder, '--marker', 'ta2'),
    ];
    const [tab, staleTab, colleague] = [
      await folder.open(first.address),
      await folder.open(first.address),
      await folder.open(second.address),
    ];
    await staleTab.page.route(/marks\?/, (route) => route.fulfill({ body: 'null' }));
    await tab.type('3\n');
    await staleTab.type('2\n');
    await colleague.shows('.criterion', 'Markers disagree');
    await colleague.type('1\n');
    await tab.shows('.criterion', /3 \(ta1\)\s*2 \(ta1\)\s*1 \(ta2\)/);
    await tab.page.getByRole('button', { name: '2 (ta1)' }).click();
    await colleague.shows('#total', '2 of 10 so far');

    await tab.type('6\n');
    await tab.shows('#saving', 'Saved');
    await first.stop('SIGKILL');
    await tab.type('oToo late\n');
    await tab.shows('dialog', 'Not saved');
    expect(await tab.page.getByLabel('Comment', { exact: true }).inputValue()).toBe('Too late');
    expect((await folder.grade()).s1.score).toBe(27);

    folder.write({ 'in/1.json': submission('s1', 'Ash One') });
    expect((await folder.grade()).s1.score).toBe(28);
    await colleague.shows('aside', 'The work has changed since it was marked');
    await colleague.shows('header', '0 of 3 marked');
    await colleague.type('y');
    await colleague.shows('header', '1 of 3 marked');
  },
);

testInBrowser('names, code and comments stay text, names can be hidden, and every page is accessible', async () => {
  const folder = await markedClass();
  const { page, shows, type } = await folder.open((await startMarking(folder)).address);
  await type('ffg');
  const faults = await accessibilityFaults(page);
  await page.keyboard.press('Escape');
  await type('/img\n');
  await shows('main h2', MARKUP);
  await type('djc');
  await page.keyboard.insertText(MARKUP);
  faults.push(...(await accessibilityFaults(page)));
  await type('\t-1\n');
  await shows('.written', MARKUP);
  await shows('.code .problem', 'TS2322');
  await shows('.added', MARKUP);
  await shows('.removed', 'inBatches');
  faults.push(...(await accessibilityFaults(page)));
  await type('?');
  faults.push(...(await accessibilityFaults(page)));
  await page.keyboard.press('Escape');

  await type('ha');
  await shows('main h2', /^Student \d$/);
  expect(await page.locator('body').innerText()).not.toMatch(/Birch|Ash|s2/);
  expect([await page.locator('img').count(), await page.title()]).toEqual([0, 'Generic containers: marking']);

  await folder.grade();
  await folder.kata('term out');
  for (const path of ['out/feedback-pages/s3.html', 'out/report.html', 'term.html']) {
    const file = await folder.openFile(path);
    expect([await file.locator('img').count(), await file.locator('body').innerText()]).toEqual([
      0,
      expect.stringContaining(MARKUP),
    ]);
    faults.push(...(await accessibilityFaults(file)));
  }
  expect([faults, folder.complaints]).toEqual([[], []]);
});
