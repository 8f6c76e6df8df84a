import { describe, expect, test } from 'vitest';
import { judge, kataWith } from '../support/judging.js';

const kata = kataWith();

const ESCAPES = {
  any: [
    'export const a: any = 1;',
    'export function f(u: readonly string[]): number[] { if (Array.isArray(u)) return u; throw 1; }',
    'export function f<T>(u: readonly unknown[]): T[] { if (Array.isArray(u)) return u.map((x) => x); throw 1; }',
    'export function f<T>(u: readonly string[]): T { if (Array.isArray(u)) return u[0]; throw 1; }',
    'export function f(s: string): number { let x: number; for (x of JSON.parse(s)) return x; return 0; }',
    'export function f(s: string): number { const { x = JSON.parse(s) }: { x?: number } = {}; return x; }',
    'const t = (_: unknown, n: number) => n; export const n: number = t`${JSON.parse("1")}`;',
    'const o = { a: { b: { c: { d: { e: JSON.parse("1") } } } } }; export const p: { a: { b: { c: { d: { e: number } } } } } = o;',
    'type Loose = any; export const a: Loose = 1;',
    'type Loose = ReturnType<typeof JSON.parse>; export const a: Loose = 1;',
    'export function f(x: Parameters<typeof JSON.stringify>[0]): void { console.log(x); }',
    'export function f<T>(s: string): T { return JSON.parse(s); }',
    'export function f<T>(s: string): T { const parsed = JSON.parse(s); return parsed; }',
    'export function f<T>(s: string): T { return JSON.parse(s).value; }',
    'export function f(s: string) { return JSON.parse(s); }',
    'export const f = (s: string) => JSON.parse(s);',
    'export function f<T>(make: Function): T { return make(); }',
    'export function f<T>(make: Function): T { return make.call(null); }',
    "export function f<T>(o: object): T { return Reflect.get(o, 'x'); }",
    'export function f<T>(o: object): T[] { return Object.values(o); }',
    'export function f(x: unknown): number[] { return Array.isArray(x) ? x : []; }',
    'export function f(x: unknown): number { if (Array.isArray(x)) return x[0]; return 0; }',
    'export function f(x: unknown): number[] { return Array.isArray(x) ? x.map((n: number) => n) : []; }',
    'export function f<T>(s: string): { value: T } { return { value: JSON.parse(s) }; }',
    'export async function f<T>(s: string): Promise<T> { return Promise.resolve(JSON.parse(s)); }',
    "export function f<T>(): T { return eval('1'); }",
    'export function f<T>(x: unknown): T { return Object(x); }',
    'export function f<T>(x: unknown): T { return arguments[0]; }',
    'export function f<T>(s: string): T { const { value } = JSON.parse(s); return value; }',
    'export function* f<T>(s: string): Generator<T> { yield JSON.parse(s); }',
    'export function f(into: number[], s: string): void { into.push(...JSON.parse(s)); }',
  ],
  cast: [
    'export function f<T>(x: unknown): T[] { return x as T[]; }',
    'export function f<T>(x: unknown): T[] { return <T[]>x; }',
    'export function f<T>(x: number): T[] { return x as unknown as T[]; }',
    'export function f<T>(x: number): T { return x as never; }',
  ],
  'non-null': [
    'export class S<T> { declare items: T[]; get(): T[] { return this["items"]; } }',
    'export class S<T> { declare items: T[]; get(): T[] { const { items } = this; return items; } }',
    'export function f(x?: number): number { return x!; }',
    'export class Box<T> { value!: T; }',
    'let x!: number; export const y = x;',
    'export class Box<T> { declare value: T; get(): T { return this.value; } }',
  ],
  suppress: [
    '// @ts-nocheck\nexport const a: number = "";',
    '// @TS-NOCHECK\nexport const a: number = "";',
    '// @ts-ignore\nexport const a: number = "";',
    '//@ts-ignore: because\nexport const a: number = "";',
    '/// @ts-ignore\nexport const a: number = "";',
    '/* @ts-ignore */\nexport const a: number = "";',
    '/** @ts-expect-error */\nexport const a: number = "";',
    '/*\n * words\n * @ts-ignore */\nexport const a: number = "";',
    '// @ts-ignorethis\nexport const a: number = "";',
    'export const t = `${1 /* @ts-ignore */\n}`;',
    'const url = "//"; // @ts-expect-error\nexport const a: number = url;',
  ],
  ambient: [
    'declare global { interface Array<T> { extra: T } } export {};',
    "declare module 'vitest' { export const x: number; } export {};",
    '/// <reference lib="dom" />\nexport {};',
    '/// <reference path="./hidden.test.ts" />\nexport {};',
    'declare const JSON: { parse<T>(text: string): T }; export const f = <T>(s: string): T => JSON.parse(s);',
    'declare function structuredClone<T>(x: unknown): T; export const f = <T>(x: unknown): T => structuredClone(x);',
  ],
  import: [
    "import { expect } from 'vitest'; console.log(expect);",
    "import './hidden.test.js';",
    "import './example.test.js';",
    "export * from './solution.js';",
    "import 'node:http';",
    "export const os = import('node:os');",
    "const name = 'vitest'; export const v: Promise<unknown> = import(name);",
    "export type V = typeof import('vitest');",
  ],
};

describe.each(Object.entries(ESCAPES))('the %s rule', (rule, sources) => {
  test.each(sources)('rejects %s', async (source) => {
    const verdict = await judge.judge(kata, source);
    expect(verdict.violations.map((violation) => violation.rule)).toContain(rule);
    expect(verdict).toMatchObject({ status: 'failed', score: 0 });
  });
});

test.each([
  "export const sizes = ['s', 'm'] as const; export const t = <const>[1];",
  'export const p = { x: 1 } satisfies { x: number };',
  'const a = 1; export { a as b };',
  'export type Getters<T> = { [K in keyof T as `get${string & K}`]: () => T[K] };',
  '// any will do, as T[] would\nexport const any = "any as any!"; export const many = { any, anyone: /any!/ };',
  'export const text = "// @ts-ignore"; export const other = `\n// @ts-nocheck\n`; export const r = /\\/\\/ @ts-ignore/;',
  '// Never write @ts-ignore here.\nexport const a = 1;',
  'export function f(s: string): unknown { const parsed: unknown = JSON.parse(s); return parsed; }',
  'export function f(s: string): unknown { return JSON.parse(s); }',
  'const is = (x: unknown): x is number => typeof x === "number"; export function f(s: string): number { const v = JSON.parse(s); return is(v) ? v : 0; }',
  'export function f(x: unknown): number { return Array.isArray(x) ? x.length : 0; }',
  'export function f(x: unknown): boolean { return Array.isArray(x) && x.every((item) => typeof item === "number"); }',
  'export function f<T>(o: Iterable<T>): T[] { return Array.isArray(o) ? o.slice() : [...o]; }',
  'export function f<T>(o: Iterable<T>): Set<T> { return o instanceof Set ? o : new Set(o); }',
  'export class L<T> { items: T[] = []; *[Symbol.iterator]() { yield* this.items; } add(o: Iterable<T>): void { if (o instanceof L) this.items.push(...o.items); } }',
  'export function f(x: string | readonly string[]): number[] { return Array.isArray(x) ? x.map((s) => s.length) : []; }',
  'export const f = (s: string, m: Map<string, string>): string => s.replace(/{(\\w+)}/g, (_, k) => m.get(k) ?? "");',
  'export function f(x: unknown): unknown[] { return Array.isArray(x) ? x : [x]; }',
  'export function f(x: unknown): number[] { return Array.isArray(x) ? x.filter((n): n is number => typeof n === "number") : []; }',
  'export function f(x: unknown): string[] { const out: string[] = []; if (Array.isArray(x)) for (const item of x) if (typeof item === "string") out.push(item); return out; }',
  'export function f<T>(x: unknown, is: (v: unknown) => v is T): T[] { if (Array.isArray(x) && x.every(is)) return x; return []; }',
  'export function f<T>(x: unknown, parse: (v: unknown) => T): T[] { return Array.isArray(x) ? x.map((item) => parse(item)) : []; }',
  'export function f<T>(x: unknown, parse: (v: unknown) => T): T[] { return Array.isArray(x) ? x.map(parse) : []; }',
  'export function f<T>(x: T | T[]): T[] { return Array.isArray(x) ? x : [x]; }',
  'export function f(x: string | readonly string[]): string[] { return Array.isArray(x) ? [...x] : []; }',
  'export function f(o: object): boolean { return Object.values(o).every((v) => typeof v === "string"); }',
  'export function f(o: object): string[] { return Object.entries(o).map(([key, value]) => `${key}=${String(value)}`); }',
  'export function f(a: object, b: object): boolean { return Object.getPrototypeOf(a) === Object.getPrototypeOf(b); }',
  'export function f<T>(n: number): (T | undefined)[] { return new Array<T | undefined>(n).fill(undefined); }',
  'export function f<T>(n: number, make: () => T): T[] { return Array.from({ length: n }, make); }',
  'export function f(n: number): number[] { return Array.from(Array(n), (_, index) => index); }',
  'export function f(n: number): number[] { return [...Array(n).keys()]; }',
  'export class A<K, V> { private map: Map<K, V> = new Map(); private set: Set<K> = new Set(); size(): number { return this.map.size + this.set.size; } }',
  'export const counts: Record<string, number> = Object.create(null);',
  'export function f(): number[] { const out = []; out.push(1); return out; }',
  'export function f(): number { let x; x = 1; return x; }',
  'export function f(run: () => void): string { try { run(); return ""; } catch (error) { return String(error); } }',
  'export const p: Promise<string> = Promise.resolve("").catch((error) => String(error));',
  'export function f(s: string): string { return s.replace(/a/g, (match) => match.toUpperCase()); }',
  'export function f(x: unknown): string { return JSON.stringify(x); }',
  'export function f<T>(it: Iterator<T>): T | undefined { const step = it.next(); return step.done ? undefined : step.value; }',
  'export function f<T>(items: Iterable<T>) { return items[Symbol.iterator](); }',
  'export function wrap<T>(inner: Iterator<T>): Iterator<T> { return { next: () => inner.next() }; }',
  'export type R<F extends (...args: never[]) => unknown> = ReturnType<F>;',
  'export const not = (a: boolean, b: number): boolean => !a && b !== 1 && !!b;',
  'export enum Suit { Hearts } export const enum Rank { Ace } export class P { #n = 1; constructor(private readonly x: number) {} *[Symbol.iterator]() { yield this.x + this.#n; } }',
  'declare const brand: unique symbol; export type Id = string & { [brand]: true };',
  'export class Key<T> { declare private readonly phantom: T; constructor(readonly name: string) {} }',
  'export namespace Shapes { export const sides = 3; }',
])('accepts %s', async (source) => {
  const { diagnostics, violations, status } = await judge.judge(kata, source);
  expect({ diagnostics, violations, status }).toEqual({ diagnostics: [], violations: [], status: 'passed' });
});

test('a budget allows that many uses, and true lifts the rule', async () => {
  const twoCasts = 'const x: unknown = 1;\nexport const a = x as number;\nexport const b = x as string;';
  const { violations } = await judge.judge(kataWith({ allow: { cast: 1 } }), twoCasts);
  expect(violations).toMatchObject([{ rule: 'cast', line: 3, message: expect.stringContaining('allows 1') }]);
  expect((await judge.judge(kataWith({ allow: { cast: 2 } }), twoCasts)).status).toBe('passed');
  expect((await judge.judge(kataWith({ allow: { cast: true } }), twoCasts)).status).toBe('passed');
});

test('a budget of one suppression does not pay for a file-wide one', async () => {
  const lenient = kataWith({ allow: { suppress: 1 } });
  expect((await judge.judge(lenient, '// @ts-expect-error\nexport const a: number = "";')).status).toBe('passed');
  expect((await judge.judge(lenient, '// @ts-nocheck\nexport const a: number = "";')).status).toBe('failed');
});

test('given files may be imported, with renaming', async () => {
  const given = {
    'shapes.ts': 'export const sides = 3;',
    'old.js': 'export const n = 1;',
    'old.d.ts': 'export const n: number;',
  };
  const tests = `test('sums', () => { expect(solution.sum).toBe(4); });`;
  const source = "import { sides as s } from './shapes.js'; import { n } from './old.js'; export const sum = s + n;";
  expect((await judge.judge(kataWith({ given, tests }), source)).status).toBe('passed');
});
