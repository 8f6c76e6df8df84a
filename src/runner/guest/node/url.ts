import path from 'node:path';

export default {
  URL,
  URLSearchParams,
  fileURLToPath: (url: string | URL): string => decodeURIComponent(new URL(url).pathname),
  pathToFileURL: (file: string): URL =>
    new URL(`file://${path.resolve(file).split('/').map(encodeURIComponent).join('/')}`),
};
