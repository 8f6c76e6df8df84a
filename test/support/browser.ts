import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findProgram, testNeeding } from './programs.js';

const CHROMIUM = ['chromium', 'chromium-browser', 'google-chrome'];

export const testInBrowser = testNeeding(CHROMIUM);

/** `open` gives a tab at laptop width. `requests` and `complaints` are of all the tabs. */
export async function startBrowser() {
  const browser = await chromium.launch({ executablePath: findProgram(...CHROMIUM) });
  onTestFinished(() => browser.close());
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  const [requests, complaints] = [[], []];
  const open = async (address) => {
    const page = await context.newPage();
    page
      .on('request', (request) => requests.push(request.url()))
      .on('console', (message) => complaints.push(message.text()))
      .on('pageerror', (error) => complaints.push(error));
    await page.goto(address);
    return page;
  };
  return { open, requests, complaints };
}

/** What axe finds, in light and in dark. */
export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const faults = [];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate('axe.run({ preload: false })');
    faults.push(
      ...violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    );
  }
  return faults;
}
