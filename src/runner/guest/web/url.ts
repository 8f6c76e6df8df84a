import { URL_PARTS, type UrlParts } from '../../sandbox/url.js';
import { askUrl, INSPECT, queries, URLSearchParams } from './search-params.js';

const parse = (url: unknown, base: unknown): UrlParts | null =>
  askUrl({ url: String(url), base: base === undefined ? undefined : String(base) });

const invalid = (input: unknown): Error =>
  Object.assign(new TypeError('Invalid URL'), { code: 'ERR_INVALID_URL', input: String(input) });

export class URL {
  #parts: UrlParts;
  #searchParams = new URLSearchParams();

  constructor(url: unknown, base?: unknown) {
    const parts = parse(url, base);
    if (!parts) throw invalid(url);
    this.#parts = parts;
    queries.set(this.#searchParams, { read: () => this.#parts.search, write: (query) => this.#set('search', query) });
  }

  static canParse(url: unknown, base?: unknown): boolean {
    return parse(url, base) !== null;
  }
  static parse(url: unknown, base?: unknown): URL | null {
    return URL.canParse(url, base) ? new URL(url, base) : null;
  }

  static {
    for (const part of URL_PARTS) {
      Object.defineProperty(URL.prototype, part, {
        get(this: URL) {
          return this.#parts[part];
        },
        set(this: URL, value: unknown) {
          this.#set(part, String(value));
        },
      });
    }
  }

  #set(part: keyof UrlParts, value: string): void {
    const parts = askUrl<UrlParts | null>({ url: this.#parts.href, change: [part, value] });
    if (!parts) throw invalid(value);
    this.#parts = parts;
  }

  get searchParams(): URLSearchParams {
    return this.#searchParams;
  }
  toString(): string {
    return this.#parts.href;
  }
  toJSON(): string {
    return this.#parts.href;
  }
  [INSPECT](_depth: number, options: object, inspect: (value: unknown, options: object) => string): string {
    const { hash, ...parts } = this.#parts;
    return `URL ${inspect({ ...parts, searchParams: this.#searchParams, hash }, options)}`;
  }
}
