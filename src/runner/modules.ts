import { posix } from 'node:path';

/** `shapes.ts`, `shapes.d.ts` and `shapes.js` are one module. */
export function moduleOf(fileName: string): string {
  return `${fileName.replace(/\.d\.ts$|\.[jt]s$/, '')}.js`;
}

/** The module that a relative specifier names, with or without an extension, or as a folder with an index. */
export function resolveRelative(
  importer: string,
  specifier: string,
  exists: (module: string) => boolean,
): string | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
  const path = posix.join(posix.dirname(importer), specifier);
  return [moduleOf(path), posix.join(path, 'index.js')].find(exists);
}
