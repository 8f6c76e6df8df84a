// The engine's own URL does not load on every Node, so the worker answers with Node's. It only parses text.

export const URL_PARTS = [
  'href',
  'origin',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;

export type UrlParts = Record<(typeof URL_PARTS)[number], string>;
export type Pairs = [string, string][];

export type UrlRequest =
  { url: string; base?: string | undefined; change?: [keyof UrlParts, string] } | { query: string } | { pairs: Pairs };

/** JSON: the parts of a URL, the pairs of a query, or the query of pairs. Null for a URL that is not valid. */
export function answerUrl(json: string): string {
  const request: UrlRequest = JSON.parse(json);
  if ('query' in request) return JSON.stringify([...new URLSearchParams(request.query)]);
  if ('pairs' in request) return JSON.stringify(String(new URLSearchParams(request.pairs)));
  try {
    const url = new URL(request.url, request.base);
    if (request.change && URL_PARTS.includes(request.change[0])) Reflect.set(url, ...request.change);
    return JSON.stringify(Object.fromEntries(URL_PARTS.map((part) => [part, url[part]])));
  } catch {
    return 'null';
  }
}
