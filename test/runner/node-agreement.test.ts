import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { judge, kataWith, quizWith } from '../support/judging.js';

// Each program runs in the sandbox and in this Node, and must print the same.
async function compare(program) {
  const { output } = await judge.solve(quizWith(`// @ts-nocheck\n${program}`));
  const env = { ...process.env, TZ: 'UTC', LC_ALL: 'en_US.UTF-8', FORCE_COLOR: undefined };
  const inNode = execFileSync(process.execPath, ['--input-type=module'], { input: program, encoding: 'utf8', env });
  expect(inNode).not.toBe('');
  expect(output).toBe(inNode);
}

test.each([
  'console.log(new Array(3), [1, , 3], [[[[1]]]], Array.from({ length: 120 }, (_, i) => i));',
  'class A { x = 1; #p = 2; static s = 1; } class B extends A {} console.log(A, B, new B(), [new A()], Object.create(null));',
  'function f() {} console.log(f, () => {}, async function g() {}, function* h() {}, Symbol("s"), 1n, -0, [-0, NaN], { s: "it\'s" });',
  'const m = new Map([["a", { b: 1 }]]), s = new Set([1, 2]); console.log(m, s, m.keys(), m.entries(), s.values(), new WeakMap());',
  'const it = new Set([1, 2, 3]).values(); it.next(); console.log(it); console.log([...it], it);',
  'console.log(Object.prototype, { *a() {}, async b() {}, async *c() {} });',
  'const c = new AbortController(); AbortSignal.any([c.signal]).onabort = () => console.log(2); c.signal.onabort = () => console.log(1); c.abort();',
  'console.log([1].values(), (function* () {})(), "a"[Symbol.iterator]());',
  'const r = Promise.reject(3); r.catch(() => {}); console.log(Promise.resolve({ a: 1 }), new Promise(() => {}), r);',
  'console.log(new Uint8Array([1, 256, -1]), new Float32Array(2), new BigInt64Array(1), new Uint8ClampedArray([300]));',
  'console.log("%s is %d, %i%% %f %j %O", "a", "4", 2.5, 1.5, { a: 1 }, [1], "rest"); console.log("%s", { a: 1 }, 5n);',
  'const o = { get g() { return 1; }, [Symbol.iterator]: 1, "a-b": null }; o.self = o; console.log(Object.keys(o), o.self === o, { get g() { return 1; } }); const c = {}; c.c = c; console.log(c);',
  'console.log(new Date(0), /a/gi, new Number(1), new String("a"), [undefined, null], Object.assign([1], { x: 2 }));',
  'class Stack extends Array {} console.log(Stack.from([1]).map((x) => x), new (class extends Map {})().size);',
  'console.group("a"); console.log("b\\nc"); console.groupEnd(); console.count(); console.count();',
  'console.log(0.1 + 0.2, 1e21, (25).toString(2), (1.005).toFixed(2), [10, 9, 1].sort(), [3, 1, 2].sort((a, b) => a > b));',
  'setTimeout(() => console.log("t50"), 50); setTimeout(() => { console.log("t0"); Promise.resolve().then(() => console.log("p in t0")); }); setTimeout(() => console.log("t0b")); queueMicrotask(() => console.log("m")); (async () => { await 0; console.log("a"); })(); console.log("sync");',
  'let n = 0; const id = setInterval(() => { console.log(++n); if (n === 3) clearInterval(id); }, 2); clearTimeout(setTimeout(() => console.log("never"), 1));',
  'const a = { d: new Date(0), m: new Map([[1, [2]]]) }; const b = structuredClone(a); console.log(b, b.m === a.m, structuredClone(new (class P { x = 1; })()));',
  'console.log(["b", "a", "Z", "ä"].sort((x, y) => x.localeCompare(y)), ["a10", "a2"].sort(new Intl.Collator(undefined, { numeric: true }).compare));',
  'console.log((1234567.891).toLocaleString(), (1234.5).toLocaleString("de-DE"), new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" }).format(5), new Date(0).toLocaleDateString());',
  'console.log(new Intl.ListFormat().format(new Set(["a", "b"])), "I".toLocaleLowerCase("tr"), new Intl.DateTimeFormat().formatRange(0, 1e9));',
  'console.table(new Map([["a", 1]])); console.table(new Set([2])); console.table([{ a: 1 }]);',
  'for (const f of [() => "" + Object.create(null), () => new Date(NaN).toISOString()]) try { f(); } catch (e) { console.log(e.message); }',
])('prints as Node does: %s', compare);

test.each([
  'const x = 1; x.toUpperCase();',
  'const o = { a: { b: 1 } }; o.a.b(1, 2);',
  'const list = [{}]; list[0].bark();',
  'const f = undefined; f();',
  'const o = { m() { return this.items.add(String(1)); }, items: [] }; o.m();',
  '[1].map((n) => n.trim());',
  'const o = undefined; o.length;',
  'const o = null; o.x = 1;',
  'const n = 5; for (const x of n);',
  'const o = {}; console.log([...o]);',
  'const o = undefined; const { a } = o;',
  'const T = 1; new T();',
  'missing;',
  'early; let early = 1;',
  'Object.freeze({ a: 1 }).a = 2;',
  'Object.freeze([1])[0] = 2;',
  'new Array(-1);',
  '[].reduce((a) => a);',
  '[].reduce((a) => a + "the sum of an empty array");',
  '1n + 1;',
  'const f = () => f(); f();',
  'throw new TypeError("not a function");',
])('words the error as Node does: %s', (code) =>
  compare(`try { ${code} } catch (error) { console.log(String(error)); }`),
);

test('a missing Node API is pointed out', async () => {
  const { tests } = await judge.judge(kataWith({ allow: { any: true } }), "eval('process.exit(0)');");
  expect(tests[0].message).toMatch(/Node has this, but the sandbox does not/);
});
