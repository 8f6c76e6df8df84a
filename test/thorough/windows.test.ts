import { cpSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { BATCHES, EXAMPLE, PROGRESS, QUIZ_ANSWER, RECENT, scratch, utf16 } from '../support/cli.js';
import { testNeeding } from '../support/programs.js';
import { writeShapes } from '../support/shapes.js';
import { HOME, LINKER, windowsIn } from '../support/wine.js';

const test = testNeeding('wine', 'wineserver', LINKER, 'micromamba');
const PATIENCE_MS = 900_000;

describe.skipIf(process.platform !== 'linux' || process.arch !== 'x64')(
  'Windows, under Wine',
  { timeout: PATIENCE_MS },
  () => {
    const folder = scratch();
    const { at, write, read } = folder;
    const windows = windowsIn(folder);
    beforeAll(() => windows.start().then(() => cpSync(EXAMPLE, at(HOME, 'class'), { recursive: true })), PATIENCE_MS);
    afterAll(() => windows.stop());
    const long = `Z:${at(HOME).replaceAll('/', '\\')}`;
    const homes = { long, mapped: 'K:', otherCase: long.replace('Z:', 'z:').replace(HOME, HOME.toUpperCase()) };

    /** Runs a command that must succeed, from one spelling of the installation's path. */
    async function kata(home, args, { code = 0, ...options } = {}) {
      const result = await windows.kata(home, args.split(' '), { cwd: HOME, ...options });
      expect(result.code, `${args}\n${result.stdout}\n${result.stderr}`).toBe(code);
      return result.stdout;
    }
    const json = async (home, args, options) => JSON.parse(await kata(home, `${args} --json`, options));

    test('a correct solution passes however the path of the installation is spelled', async () => {
      const check = 'check recent-items --pack class\\pack --file class\\pack\\week-3\\03-recent-items\\solution.ts';
      for (const home of Object.values(homes)) expect(await json(home, check)).toMatchObject({ status: 'passed' });
    });

    test('an author makes a pack, and verifies it and the example', async () => {
      await kata(homes.long, 'new mine --id first-steps');
      expect(await kata(homes.otherCase, 'verify mine')).toContain('1 kata verified');
      expect(await kata(homes.mapped, 'verify class\\pack')).toContain('3 katas verified');
    });

    test('a learner takes a handout, fails, passes and submits, and is graded on Linux', async () => {
      await kata(homes.mapped, 'assign class\\assignment.yaml --out zips');
      await kata(homes.long, 'init --pack zips\\handout.zip --id s01');
      await kata(homes.long, 'answer below-zero', { input: QUIZ_ANSWER.replace('\n', '\r\n') });
      expect(await json(homes.otherCase, 'check in-batches', { code: 1 })).toMatchObject({ status: 'failed' });
      expect(await kata(homes.mapped, 'hint recent-items')).toContain('Hint 1 of 2');
      const inHandout = ({ file }) => `${HOME}/${file.replace('week-3', 'hw1')}`;
      write({ [inHandout(BATCHES)]: BATCHES.reference.replaceAll('\n', '\r\n') });
      write({ [inHandout(RECENT)]: utf16(RECENT.reference) });
      await kata(homes.mapped, 'check --all');
      await kata(homes.long, 'submit --name Zoë --id s01 --out handed-in\\s01.kata.json');

      const { stderr } = await folder.kata('grade class/assignment.yaml handed-in --out marks', { cwd: HOME });
      expect(read(`${HOME}/marks/feedback/s01.txt`), stderr).toMatch(/6 of 6/);
      expect((await folder.json('list', { cwd: HOME })).map(({ status }) => status)).toEqual(['done', 'done', 'done']);
    });

    test("katas with folders, data and packages pass, in a workspace that equals Linux's", async () => {
      writeShapes(folder, `${HOME}/shapes`);
      await kata(homes.otherCase, 'init on-windows --pack shapes');
      await folder.kata('init on-linux --pack shapes', { cwd: HOME });
      const filesIn = (name) =>
        folder
          .tree(`${HOME}/${name}`)
          .map((file) => [file, file.startsWith('.kata/workspace') || read(`${HOME}/${name}/${file}`)]);
      expect(filesIn('on-windows')).toEqual(filesIn('on-linux'));
      for (const id of ['several-files', 'writes-tests', 'files', 'packages'])
        await kata(homes.mapped, `check ${id} --workspace on-windows`);
    });

    // Wine's console prints escape sequences as if they were text, so the drawing is not looked at.
    test('the terminal loop judges a save, records the pass and ends on a key', async () => {
      const inLoop = (file) => `${HOME}/${file.replace('kata-workspace', 'loop')}`;
      await kata(homes.long, 'init loop --pack class\\pack');
      const terminal = windows.inTerminal(homes.mapped, ['start', 'in-batches'], `${HOME}/loop`);
      onTestFinished(() => terminal.kill());
      const eventually = (look) => expect.poll(look, { timeout: 300_000, interval: 250 });
      await eventually(() => terminal.raw()).toContain('Received');
      write({ [inLoop(BATCHES.file)]: BATCHES.reference });
      await eventually(() => JSON.parse(read(inLoop(PROGRESS))).katas['in-batches']?.status).toBe('done');
      await eventually(() => terminal.raw()).toContain('Passed');
      terminal.type('q');
      expect(await terminal.exited).toBe(0);
    });

    test("an instructor's grades equal Linux's", async () => {
      const grade = 'grade class/assignment.yaml class/submissions --roster class/roster.csv --times class/times.csv';
      await kata(homes.otherCase, `${grade.replaceAll('/', '\\')} --out windows`);
      expect((await folder.kata(`${grade} --out linux`, { cwd: HOME })).code).toBe(0);
      expect(read(`${HOME}/linux/grades.csv`).split('\n').length).toBeGreaterThan(15);
      expect(folder.tree(`${HOME}/windows/feedback`)).toEqual(folder.tree(`${HOME}/linux/feedback`));
      expect(read(`${HOME}/windows/grades.csv`)).toBe(read(`${HOME}/linux/grades.csv`));
    });
  },
);
