import { build } from 'esbuild';
import { assetPath } from '../src/support/install.js';

/** Bundles the marking page for the browser. Gives the paths of all that was bundled. */
export async function buildPage(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: ['src/classroom/mark/page/page.tsx', 'src/classroom/mark/page/page.css'],
    outdir: assetPath('marking'),
    bundle: true,
    format: 'esm',
    target: 'es2023',
    minify: true,
    legalComments: 'none',
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}
