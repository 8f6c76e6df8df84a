import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { frontMatterIn } from '../src/pack/kata-md.js';
import { PARSED_AHEAD_FILE, type ParsedAhead } from '../src/pack/parsed.js';
import { parseFrontMatter, parseManifest } from '../src/pack/schema.js';
import { KataError } from '../src/support/errors.js';
import { assetPath, builtInPackPath, installRoot } from '../src/support/install.js';
import { readText } from '../src/support/text.js';

export { buildTypings } from './build-typings.js';

export function parseBuiltInPack(): void {
  const manifest = readText(join(builtInPackPath, 'pack.yaml'));
  const parsed: ParsedAhead = { manifests: { [manifest]: parseManifest(manifest, 'pack.yaml') }, frontMatter: {} };
  for (const file of readdirSync(builtInPackPath, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('kata.md')) continue;
    try {
      const frontMatter = frontMatterIn(readText(join(builtInPackPath, file)), file);
      parsed.frontMatter[frontMatter] = parseFrontMatter(frontMatter, file);
    } catch (error) {
      // A broken kata is for "kata verify" to report, which needs the build.
      if (!(error instanceof KataError)) throw error;
    }
  }
  writeFileSync(assetPath(PARSED_AHEAD_FILE), JSON.stringify(parsed));
}

/** The licence of every package that one of `bundledFiles` belongs to. */
export function buildNotices(bundledFiles: string[]): void {
  const packages = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...packages].sort().map((relative) => {
    const folder = join(installRoot, relative);
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readText(join(folder, file)));
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });

  notices.push(readText(join(installRoot, 'scripts', 'quickjs-notice.txt')));
  writeFileSync(join(installRoot, 'dist', 'THIRD-PARTY-NOTICES.txt'), notices.join(`\n${'='.repeat(80)}\n`));
}
