import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { errorCode, errorMessage, KataError } from '../../support/errors.js';
import { assetPath } from '../../support/install.js';
import { readText } from '../../support/text.js';
import { THEME } from '../give-back/page-style.js';
import { catchUpWith } from './catch-up.js';
import type { Desk } from './desk.js';

const LOOPBACK = '127.0.0.1';
const MAX_BODY_BYTES = 20_000_000;

const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  'Cache-Control': 'no-store',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

const PAGE = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Marking</title><link rel="stylesheet" href="page.css"><script type="module" src="page.js"></script></head>
<body><noscript>The marking page needs JavaScript.</noscript></body></html>
`;

type Reply = [status: number, type: string, body: string];
type Route = (query: URLSearchParams, request: IncomingMessage) => Reply | Promise<Reply>;

const data = (value: unknown): Reply => [200, 'application/json', JSON.stringify(value)];
const refusal = (status: number, reason: string): Reply => [status, 'text/plain', reason];

function routesOf(desk: Desk, updateGrades: () => Promise<void>): Map<string, Route> {
  const [script, style] = [readText(assetPath('marking/page.js')), readText(assetPath('marking/page.css'))];
  const catchUp = catchUpWith(desk.marks);
  const routes: Record<string, Route> = {
    'GET ': () => [200, 'text/html', PAGE],
    'GET page.js': () => [200, 'text/javascript', script],
    'GET page.css': () => [200, 'text/css', THEME + style],
    'GET class': (query) => data(desk.classView(query.has('anonymous'))),
    'GET work': (query) => data(desk.work(query.get('key') ?? '', query.has('anonymous'))),
    'GET marks': (query) => data(catchUp(query.get('known'))),
    'POST marks': async (_, request) => data(desk.save(await json(request).catch(() => undefined))),
    'POST grades': () => updateGrades().then(() => data(null)),
  };
  return new Map(Object.entries(routes));
}

/** Any web page can send a request to this machine. Only one that came from this server passes all of these. */
function guard({ headers, method, socket }: IncomingMessage, givenKey: string, key: string): Reply | undefined {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? '')) return refusal(403, 'This server answers only to its own address.');
  if ((method !== 'GET' || headers.origin !== undefined) && headers.origin !== `http://${headers.host}`) {
    return refusal(403, 'This server answers only to its own page.');
  }
  const [given, own] = [Buffer.from(givenKey), Buffer.from(key)];
  if (given.length !== own.length || !timingSafeEqual(given, own)) {
    return refusal(403, 'The key in the address is wrong. Open the address that "kata mark" printed last.');
  }
  if (method === 'POST' && !(Number(headers['content-length']) <= MAX_BODY_BYTES)) {
    return refusal(413, 'That is too much to save at once.');
  }
  return undefined;
}

export interface MarkingServer {
  address: string;
  close(): void;
}

export async function serve(desk: Desk, port: number, updateGrades: () => Promise<void>): Promise<MarkingServer> {
  const key = randomBytes(24).toString('base64url');
  const routes = routesOf(desk, updateGrades);
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<Reply> => {
    const [, givenKey = '', name, query] = /^\/([^/?]*)(?:\/([^?]*))?\??(.*)$/.exec(request.url ?? '') ?? [];
    const refused = guard(request, givenKey, key);
    if (refused) return refused;
    if (name === undefined) {
      response.setHeader('Location', `/${key}/`);
      return refusal(302, '');
    }
    const route = routes.get(`${request.method} ${name}`);
    return route ? route(new URLSearchParams(query), request) : refusal(404, 'There is no such page.');
  };
  const server = createServer(async (request, response) => {
    // A browser asks for this by itself, without the key.
    if (request.url === '/favicon.ico') return void response.writeHead(204, HEADERS).end();
    const [status, type, body] = await answer(request, response).catch((error: unknown) =>
      refusal(error instanceof KataError ? 400 : 500, errorMessage(error)),
    );
    response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    const reason = { EADDRINUSE: 'is in use', EACCES: 'is not allowed' }[errorCode(error) ?? ''];
    throw reason ? new KataError(`Port ${port} ${reason}. Name another, or leave --port out.`) : error;
  });
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${key}/`,
    close: () => server.close().closeAllConnections(),
  };
}
