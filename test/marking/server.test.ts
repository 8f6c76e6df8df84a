import { request } from 'node:http';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { FULL_MARKS, submission, withClass } from '../support/class.js';
import { BATCHES } from '../support/cli.js';
import { RUBRIC, startMarking } from '../support/marking.js';

const signed = { ...FULL_MARKS, 'in-batches': `// By Quince Example, q7731\n${BATCHES.reference}` };
const folder = withClass(
  { 'a.json': submission('q7731', 'Quince Example', signed), 'b.json': submission('s2', 'Two') },
  RUBRIC,
);
beforeAll(() => folder.grade());

/** fetch would not send a Host of our choosing. */
function ask(url, { body, ...options } = {}) {
  return new Promise((done, fail) => {
    request(url, { method: body ? 'POST' : 'GET', ...options }, async (response) =>
      done({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', fail)
      .end(body);
  });
}

const get = async (url) => JSON.parse((await ask(url)).body);
const post = (address, drafts, headers = { origin: new URL(address).origin }) =>
  ask(`${address}marks`, { body: JSON.stringify(drafts), headers });
const markFor = ({ key, versions }, criterion, points) => ({
  type: 'mark',
  student: key,
  criterion,
  points,
  version: versions['*'],
});

test('the server answers only its own page, with the key, and takes only sound marks', async () => {
  const { address } = await startMarking(folder, '--anonymous');
  const { origin, port } = new URL(address);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  expect((await ask(address)).headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);

  const { submissions } = await get(`${address}class`);
  const mark = markFor(submissions[0], 'naming', 3);
  const refused = await Promise.all([
    ask(`${origin}/`),
    ask(`${origin}/${'a'.repeat(32)}/class`),
    ask(`${address}class`, { headers: { host: `other.example:${port}` } }),
    ask(`${address}class`, { headers: { origin: 'http://other.example' } }),
    post(address, [mark], { origin: 'http://other.example' }),
    post(address, [mark], { origin: 'null' }),
    post(address, [mark], {}),
  ]);
  expect(refused.map(({ status }) => status)).toEqual(refused.map(() => 403));
  expect((await ask(origin, { path: `${new URL(address).pathname}../grades.json` })).status).toBe(404);

  const unsound = [{ points: 5 }, { points: -1 }, { points: '3' }, { criterion: 'other' }, { student: '../x' }];
  for (const change of unsound) expect((await post(address, [mark, { ...mark, ...change }])).status).toBe(400);
  expect((await get(`${address}marks`)).entries).toEqual([]);

  const work = await Promise.all(submissions.map(({ key }) => get(`${address}work?key=${key}`)));
  expect(JSON.stringify([submissions, work])).not.toMatch(/quince|q7731/i);
  expect(JSON.stringify(work)).toContain('// By ▒▒▒ ▒▒▒, ▒▒▒');
  expect((await folder.kata(`mark out --no-open --port ${port}`)).stderr).toContain(`Port ${port} is in use`);
});

// Windows has no way to send a process Ctrl+C.
test.skipIf(process.platform === 'win32')(
  'a mark outlasts a kill, and Ctrl+C brings the grades up to date',
  async () => {
    const first = await startMarking(folder, '--marker', 'TA One');
    const [student] = (await get(`${first.address}class`)).submissions;
    await post(first.address, [markFor(student, 'naming', 3), markFor(student, 'design', 5.5)]);
    await first.stop('SIGKILL');
    expect(folder.read('out/marks/ta_one.jsonl')).toMatch(
      /^{"type":"mark","student":"q7731","criterion":"naming","points":3,/,
    );
    expect((await folder.json('term out')).warnings).toEqual([
      expect.stringContaining('1 student do not show the latest marks'),
    ]);

    const second = await startMarking(folder);
    expect(await second.stop('SIGINT')).toContain('in out show every mark');
    expect(JSON.parse(folder.read('out/grades.json')).students.map(({ score }) => score)).toEqual([28.5, 20]);
    expect(folder.read('out/feedback/q7731.txt')).toMatch(
      /Score: 28.5 of 30\n.*Clear names: 3 of 4\nSimple design: 5.5 of 6/s,
    );
    expect(folder.read('out/feedback/s2.txt')).toMatch(/20 of 30 so far. It is not final.*Clear names: unmarked/s);
  },
);

test('a folder that cannot be marked says what to do', async () => {
  const released = resolve('test/fixtures/369d220/marking/results');
  expect(await folder.kata(['mark', released])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('once more'),
  });
  expect(await folder.kata('mark in')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a results folder'),
  });
});
