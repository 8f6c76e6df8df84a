import { readFileSync } from 'node:fs';
import type { FrontMatter, Manifest } from '../kata/kata.js';
import { assetPath } from '../support/install.js';

// Loading the YAML parser would double the time of "kata list". The build parses the built-in pack's YAML and
// files each result under its exact text, so an entry cannot go stale: edited text is simply not found.
export interface ParsedAhead {
  manifests: Record<string, Manifest>;
  frontMatter: Record<string, FrontMatter>;
}

export const PARSED_AHEAD_FILE = 'parsed-yaml.json';

let parsedAhead: ParsedAhead | undefined;

function lookUp<Key extends keyof ParsedAhead>(key: Key, source: string): ParsedAhead[Key][string] | undefined {
  parsedAhead ??= JSON.parse(readFileSync(assetPath(PARSED_AHEAD_FILE), 'utf8')) as ParsedAhead;
  return Object.hasOwn(parsedAhead[key], source) ? (parsedAhead[key][source] as ParsedAhead[Key][string]) : undefined;
}

export async function manifestOf(source: string, file: string): Promise<Manifest> {
  return lookUp('manifests', source) ?? (await import('./schema.js')).parseManifest(source, file);
}

export async function frontMatterOf(source: string, file: string): Promise<FrontMatter> {
  return lookUp('frontMatter', source) ?? (await import('./schema.js')).parseFrontMatter(source, file);
}
