import type { Pairs, UrlRequest } from '../../sandbox/url.js';
import { host } from '../host.js';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export const askUrl = <Answer>(request: UrlRequest): Answer => JSON.parse(host.url(JSON.stringify(request)));

/** Where the parameters of a URL keep their pairs. */
export const queries = new WeakMap<URLSearchParams, { read(): string; write(query: string): void }>();

export class URLSearchParams {
  #own: Pairs;

  constructor(init: unknown = '') {
    if (typeof init !== 'object' || init === null) this.#own = askUrl({ query: String(init) });
    else {
      const rows = Symbol.iterator in init ? [...(init as Iterable<Iterable<unknown>>)] : Object.entries(init);
      this.#own = rows.map((row) => {
        const pair = Array.from(row, String);
        if (pair.length !== 2) throw new TypeError('Each query pair must be an iterable [name, value] tuple');
        return pair as [string, string];
      });
    }
  }

  get #pairs(): Pairs {
    const query = queries.get(this)?.read();
    return query === undefined ? this.#own : askUrl({ query });
  }
  set #pairs(pairs: Pairs) {
    this.#own = pairs;
    queries.get(this)?.write(askUrl({ pairs }));
  }

  get size(): number {
    return this.#pairs.length;
  }
  append(name: string, value: string): void {
    this.#pairs = [...this.#pairs, [String(name), String(value)]];
  }
  delete(name: string, value?: string): void {
    this.#pairs = this.#pairs.filter((pair) => !matches(pair, name, value));
  }
  get(name: string): string | null {
    return this.getAll(name)[0] ?? null;
  }
  getAll(name: string): string[] {
    return this.#pairs.filter((pair) => matches(pair, name)).map(([, value]) => value);
  }
  has(name: string, value?: string): boolean {
    return this.#pairs.some((pair) => matches(pair, name, value));
  }
  set(name: string, value: string): void {
    const at = this.#pairs.findIndex((pair) => matches(pair, name));
    const others = this.#pairs.filter((pair) => !matches(pair, name));
    this.#pairs = others.toSpliced(at < 0 ? others.length : at, 0, [String(name), String(value)]);
  }
  sort(): void {
    this.#pairs = this.#pairs.toSorted(([a], [b]) => Number(a > b) - Number(a < b));
  }
  forEach(visit: (value: string, name: string, all: this) => void, self?: unknown): void {
    for (const [name, value] of this.#pairs) visit.call(self, value, name, this);
  }
  keys(): Iterator<string> {
    return this.#pairs.map(([name]) => name).values();
  }
  values(): Iterator<string> {
    return this.#pairs.map(([, value]) => value).values();
  }
  entries(): Iterator<string[]> {
    return this.#pairs.map((pair) => [...pair]).values();
  }
  [Symbol.iterator](): Iterator<string[]> {
    return this.entries();
  }
  toString(): string {
    return askUrl({ pairs: this.#pairs });
  }
  [INSPECT](_depth: number, _options: object, inspect: (value: unknown) => string): string {
    const shown = this.#pairs.map((pair) => pair.map((text) => inspect(text)).join(' => ')).join(', ');
    return `URLSearchParams {${shown && ` ${shown} `}}`;
  }
}

function matches([key, held]: [string, string], name: string, value?: string): boolean {
  return key === String(name) && (value === undefined || held === String(value));
}
