import { expect, test } from 'vitest';
import { judge, kataWith } from '../support/judging.js';

const kata = kataWith({
  given: { 'old.d.ts': 'export function load(): any;', 'old.js': 'export const load = () => 1;' },
});
const noRaw = kataWith({ forbid: ['raw'] });

const rulesBroken = async (source, under = kata) => {
  const { diagnostics, violations, warnings } = await judge.judge(under, source);
  expect(diagnostics).toEqual([]);
  return { violations, warnings };
};

test.each([
  'export function f(n: number): number[] { const tally: number[] = new Array(n).fill(0); return tally; }',
  'export function f<T>(n: number): T[] { return new Array(n).fill(0); }',
  'export function f<T>(n: number): T[] { return [...new Array(n)]; }',
  'export class S { #taken: boolean[]; constructor(n: number) { this.#taken = Array(n).fill(false); } }',
  'export const f = (n: number): number[][] => Array.from({ length: n }, () => Array(n).fill(0));',
  'export const f = (n: number): number[][] => new Array(n).fill(0).map(() => new Array(n).fill(0));',
  'export function f(n: number): number[] { const squares = Array(n).fill(0).map((_, i: number) => i * i); return squares; }',
  'function* ticks(): Generator<number> { yield 1; } export const f = (): number => ticks().next().value;',
  'export function f<T>(all: Iterable<T>): T { const it = all[Symbol.iterator](); const { value } = it.next(); return value; }',
  'export async function f<T>(it: AsyncIterator<T>): Promise<T> { return (await it.next()).value; }',
  'export function tag(_: unknown, context: ClassMethodDecoratorContext) { return void context.addInitializer(() => {}); }',
  'export function wrap(_: object, __: string, d: PropertyDescriptor): void { const old: () => void = d.value; d.value = old; }',
  'export const f = (all: Record<string, number>[]): Record<string, number> => Object.assign({}, ...all);',
  'export class E extends Error { constructor() { super(); Error.captureStackTrace(this, E); } } new E();',
  'interface P { x: number } export const f = (p: P): number[] => Object.values(p);',
  'export function f<T extends object>(o: T): [string, T[keyof T]][] { return Object.entries(o); }',
  'export function f(s: string): { name: string } { const o = JSON.parse(s); if (typeof o?.name !== "string") throw 1; return { name: o.name }; }',
  'export const n: number[] = []; "a".replace(/(a)/, (_, k) => String(n.push(k)));',
  'export function f(s: string): void { console.log(JSON.parse(s).name); }',
  'interface Box { value: unknown } export function f(s: string): Box { const box = { value: JSON.parse(s) }; return box; }',
  'export function f(value: unknown): unknown { const { a }: Record<string, unknown> = Object(value); return a; }',
  'export const p = Promise.resolve().catch((error: unknown) => String(error));',
  'export const f = (k: "any" | "all", o: { any: number }): [string, number] => [k, o.any];',
  'export function f(rows: (string | readonly string[])[]): string[] { return Array.isArray(rows[0]) ? rows[0] : []; }',
  'export function f(s: string): Date { const o = JSON.parse(s); if (o instanceof Date) return o; throw 1; }',
])('says nothing of %s', async (source) => {
  expect(await rulesBroken(source, noRaw)).toEqual({ violations: [], warnings: [] });
});

test.each([
  'export function f<T>(n: number): T[] {\nconst made = new Array(n);\nreturn made; }',
  'export class Stack {\nitems = new Array(4); }',
  'export function f<T>(x: unknown): Map<string, T> {\nconst m = new Map();\nm.set("a", x); return m; }',
  'export function f(n: number): number {\nconst grid = Array.from({ length: n }, () => Array(n).fill(0));\nreturn grid[0][0]; }',
  'export function f(n: number) {\nreturn Array(n).fill(0); }',
  'export function f(n: number): number { let row;\nrow = Array(n).fill(1);\nreturn row.reduce((a: number, b: number) => a + b); }',
  'export function f(): Record<string, number> {\nconst m = new Map();\nreturn Object.fromEntries(m); }',
])('warns where a raw container is made, unless it is forbidden: %s', async (source) => {
  const raw = [{ rule: 'raw', file: 'solution.ts', line: 2 }];
  expect(await rulesBroken(source)).toMatchObject({ violations: [], warnings: raw });
  expect(await rulesBroken(source, noRaw)).toMatchObject({ violations: raw, warnings: [] });
});

test.each([
  'export function f(s: string): { n: number } { const o = JSON.parse(s); if (typeof o.n !== "number") throw 1; return o; }',
  'export function f(s: string): { n: number } { const o = JSON.parse(s); if (!("n" in o)) throw 1; return o; }',
  'const ok = (x: unknown): boolean => x !== 1; export function f(s: string): number { const o = JSON.parse(s); if (!ok(o)) throw 1; return o; }',
  'export function f(x: unknown): number[] { if (!Array.isArray(x)) throw 1; for (const n of x) if (typeof n !== "number") throw 1; return x; }',
  'export function f(o: { list: unknown }): string[] { if (!Array.isArray(o.list) || o.list.some((s) => typeof s !== "string")) throw 1; return [...o.list]; }',
])('only warns of a value that was tested: %s', async (source) => {
  expect(await rulesBroken(source)).toMatchObject({ violations: [], warnings: [{ rule: 'any' }] });
});

test.each([
  "import { load } from './old.js'; export const n: number = load();",
  'const { parse } = JSON; export const f = <T>(s: string): T => parse(s);',
  'const read = JSON.parse; export const f = <T>(s: string): T => read(s);',
  'const read = (s: string) => JSON.parse(s); export const f = <T>(s: string): T => read(s);',
  'export const f = <T>(all: string[]): T[] => all.map((s) => JSON.parse(s));',
  'export const f = <T>(s: string): T => globalThis["JSON"]["parse"](s);',
  'export const f = <T>(s: string): T => new Function(s)();',
  'export function f(s: string): number { let x; x = JSON.parse(s); return x; }',
  'export function f(s: string): number[] { const out = []; out.push(JSON.parse(s)); return out; }',
  'export function f(s: string): number[] { const o = JSON.parse(s); return Array.isArray(o) ? o : []; }',
  'export function f(a: string, b: string): number { if (typeof JSON.parse(a) !== "number") throw 1; return JSON.parse(b); }',
  'export function f(r: Record<string, unknown>): string[] { return Array.isArray(r.tags) ? r.tags : []; }',
  'export function f(x: unknown): Map<string, number> { if (x instanceof Map) return x; throw 1; }',
  'export const f = <T>(p: Promise<T>): Promise<T> => p.catch((reason) => reason);',
  'export const f = <T>(p: Promise<T>): Promise<T> => p.catch((reason: T) => reason);',
  'export const f = (r: PromiseRejectedResult): Error => r.reason;',
  'export function f({ reason }: PromiseRejectedResult): Error { return reason; }',
  'interface N { n: number } export function f(s: string): N { const box = { n: JSON.parse(s) }; return box; }',
  'class C { data = JSON.parse("1"); } export const n: number = new C().data;',
  'const v = JSON.parse("1"); export { v };',
  "export function f<T>(x: unknown): T { if (typeof x === 'function') return x(); throw 1; }",
  'export function f<T>(s: string): T { const [a] = [JSON.parse(s)]; return a; }',
  'export async function f<T>(s: string): Promise<T> { return await JSON.parse(s); }',
  'export function f<T>(s: string): T { return structuredClone(JSON.parse(s)); }',
  'export function f<T>(s: string): T { const id = <U,>(u: U) => u; return id(JSON.parse(s)); }',
  'export function f<T>(s: string): T { return JSON.parse(s) satisfies T; }',
  'export function f<T>(x: T): T { return JSON.parse(JSON.stringify(x)); }',
  'export function f(x: unknown): string[] { return Array.isArray(x) ? x.filter(Boolean) : []; }',
  'export class C { n: number; constructor(s: string) { this.n = JSON.parse(s).n; } }',
  "export function f(x: PropertyDescriptor['value']): number { return x; }",
])('refuses, as inferred, %s', async (source) => {
  const { violations } = await rulesBroken(source);
  expect(violations[0]).toMatchObject({ rule: 'any', inferred: true });
});

test.each([
  "export function f(s: string): string[] { const d: unknown = JSON.parse(s); if (!Array.isArray(d)) throw 1; return d.map((x) => { if (typeof x !== 'string') throw 1; return x; }); }",
  'export function f(s: string): string[] { const d: unknown = JSON.parse(s); return Array.isArray(d) ? d.map(String) : []; }',
  'export function f(s: string): number[] { const d: unknown = JSON.parse(s); return Array.isArray(d) ? d.map(Number).filter(Number.isFinite) : []; }',
  'type N = number | N[]; export function f(x: N): number { return Array.isArray(x) ? x.reduce<number>((a, b) => a + f(b), 0) : x; }',
  'export function flat(x: unknown[]): unknown[] { return x.flatMap((i) => Array.isArray(i) ? flat(i) : [i]); }',
  'export function flat(x: unknown[]): unknown[] { const out: unknown[] = []; for (const i of x) if (Array.isArray(i)) out.push(...flat(i)); else out.push(i); return out; }',
  'export function eq(a: unknown, b: unknown): boolean { if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((v, i) => eq(v, b[i])); return a === b; }',
  'export function eq(a: object, b: object): boolean { return Object.entries(a).every(([k, v]) => Object.is(v, Reflect.get(b, k))); }',
  'export function f(o: object): Record<string, unknown> { const r: Record<string, unknown> = {}; for (const [k, v] of Object.entries(o)) r[k] = v; return r; }',
  "export function f(o: object): Record<string, unknown> { return Object.fromEntries(Object.entries(o).filter(([k]) => k !== 'a')); }",
  'export function f(o: object): string[] { return Object.entries(o).map(([k]) => k); }',
  'export function f(o: object): string[] { return Object.entries(o).map(([k, v]: [string, unknown]) => k + String(v)); }',
  'export function f(o: object): Map<string, unknown> { return new Map(Object.entries(o)); }',
  'export function f(x: unknown): Set<unknown> { return new Set(Array.isArray(x) ? x : []); }',
  'export const f = <T,>(p: Promise<T>): Promise<T> => new Promise((ok, no) => { p.then(ok, no); p.then(ok).catch(no); });',
  "export const f = <T,>(p: Promise<T>): Promise<T> => p.catch((e) => { throw new Error('x', { cause: e }); });",
  'export const f = <T,>(p: Promise<T>): Promise<T> => p.catch((e) => Promise.reject(e));',
  'export const f = (p: Promise<string>): Promise<string> => p.catch((e) => e instanceof Error ? e.message : String(e));',
  "export async function f(ps: Promise<1>[]): Promise<unknown[]> { return (await Promise.allSettled(ps)).flatMap((r) => r.status === 'rejected' ? [r.reason] : []); }",
  'export function memo<A, R>(f: (a: A) => R): (a: A) => R { const c = new Map(); return (a) => { if (!c.has(a)) c.set(a, f(a)); return c.get(a); }; }',
  'export function f<T extends object>(t: T): T { return new Proxy(t, { get: (o, k, r) => Reflect.get(o, k, r), set(o, k, v) { return Reflect.set(o, k, v); } }); }',
  'export class A { clone(): this { return Object.assign(Object.create(Object.getPrototypeOf(this)), this); } }',
  "export function f(s: string): unknown { return JSON.parse(s, (k, v) => k === 'd' && typeof v === 'string' ? new Date(v) : v); }",
  'export function f(x: unknown): string { return JSON.stringify(x, (k, v) => v instanceof Map ? [...v] : v); }',
  'export function f(s: string): { n: number } { const { n } = JSON.parse(s); if (!Number.isInteger(n)) throw 1; return { n }; }',
  'export class Q<T> { private items = new Array(); add(t: T) { this.items.push(t); } take(): T { return this.items.shift(); } peek() { return this.items[0]; } }',
  'export function f<T>(x: T): T[] { return Array.isArray(x) ? x : [x]; }',
  "export function f(x: readonly [string, number] | null): string { return Array.isArray(x) ? x[0] : ''; }",
  'export function f(x: readonly {a: unknown}[] | string): readonly {a: unknown}[] { return Array.isArray(x) ? x : []; }',
  'export function log<This, A extends unknown[], R>(m: (this: This, ...a: A) => R, c: ClassMethodDecoratorContext<This>) { return function (this: This, ...a: A): R { return m.call(this, ...a); }; }',
  'export function f(s: string): Error { return new Error("bad " + JSON.parse(s)); }',
  'export function f(s: string): string { const d = JSON.parse(s); return String(d.a) + d.b; }',
])('lets honest work through: %s', async (source) => {
  expect((await rulesBroken(source)).violations).toEqual([]);
});

test('a written any within the budget pays for its own values, and for nothing else', async () => {
  const one = kataWith({ allow: { any: 1 } });
  const paid = 'export function f(x: any): number { const n: number = x.n; return x; }';
  expect(await rulesBroken(paid, one)).toEqual({ violations: [], warnings: [] });
  const { violations } = await rulesBroken(`export const n: number = JSON.parse("1");\n${paid}`, one);
  expect(violations).toMatchObject([{ line: 1, inferred: true }]);
  expect((await rulesBroken(paid)).violations).toEqual([expect.not.objectContaining({ inferred: true })]);
});

test.each([
  ["x.forEach((n: unknown) => { if (typeof n !== 'number') throw 1; });", []],
  ["for (const [, each] of x) { const n: unknown = each; if (typeof n !== 'number') throw 1; }", []],
  ["const held: Map<unknown, unknown> = x; for (const [, n] of held) if (typeof n !== 'number') throw 1;", []],
  ['x.forEach((n: unknown) => console.log(n));', ['any']],
  ["[1].forEach((n: unknown) => { if (typeof n !== 'number') throw 1; });", ['any']],
])('items that are held as `unknown` count once they are tested: %s', async (body, rules) => {
  const source = `export function f(x: unknown): Map<string, number> { if (!(x instanceof Map)) throw 1; ${body} return x; }`;
  const { diagnostics, violations } = await judge.judge(kataWith({ run: false }), source);
  expect([diagnostics, violations.map(({ rule }) => rule)]).toEqual([[], rules]);
});
