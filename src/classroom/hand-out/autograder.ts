import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { compilerPackageFolder } from '../../runner/compiler/process.js';
import { installRoot } from '../../support/install.js';
import { makeZip } from '../../support/make-zip.js';
import { portablePath } from '../../support/paths.js';
import type { Assignment } from '../assignment.js';
import { packOf } from './handout.js';

const NOT_GRADED = JSON.stringify({
  score: 0,
  output: 'The autograder could not finish, so this is not a grade. Tell your instructor.',
  output_format: 'text',
  stdout_visibility: 'hidden',
});

const setupScript = (compilerVersion: string): string => `#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
arch=$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
export PATH="$PWD/node/bin:$PATH"

need() { command -v "$1" >/dev/null || { apt-get update && apt-get install -y --no-install-recommends "$@"; }; }
unpack() { mkdir -p "$2" && tar -xzf "$1" -C "$2" --strip-components=1; }

# The image's own Node, if it has one, may be too old.
if ! node kata/bin/kata.js --version >/dev/null 2>&1; then
  need curl ca-certificates
  releases="\${NODEJS_ORG_MIRROR:-https://nodejs.org/dist}/latest-v22.x"
  checksum=$(curl -fsSL "$releases/SHASUMS256.txt" | grep "linux-$arch\\.tar\\.gz$")
  archive=\${checksum##* }
  curl -fsSLO "$releases/$archive"
  sha256sum --check <<<"$checksum"
  unpack "$archive" node
  hash -r
fi

compiler="@typescript/typescript-linux-$arch"
if [ ! -d "kata/node_modules/$compiler" ]; then
  need npm
  unpack "$(npm pack --silent "$compiler@${compilerVersion}" | tail -n 1)" "kata/node_modules/$compiler"
fi
chmod +x kata/node_modules/@typescript/*/lib/tsc

node kata/bin/kata.js verify pack
`;

const RUN_SCRIPT = `#!/usr/bin/env bash
# Gradescope copies this script from the source folder to the folder above.
root=$(cd "$(dirname "$0")" && pwd)
[ -d "$root/source" ] || root=$(dirname "$root")

# Written first, so that there are results whatever happens next.
mkdir -p "$root/results"
echo '${NOT_GRADED}' > "$root/results/results.json"

PATH="$root/source/node/bin:$PATH" node "$root/source/kata/bin/kata.js" gradescope "$root"
exit 0
`;

/** gradescope.zip: the assignment with its hidden tests, and this very installation of kata. */
export function buildAutograder(assignment: Assignment): Uint8Array {
  const compilerManifest = readFileSync(createRequire(import.meta.url).resolve('typescript/package.json'), 'utf8');
  const compiler = compilerPackageFolder();
  const katas = assignment.items.map(({ kata }) => kata);
  const files: (readonly [string, string | Uint8Array])[] = [
    ['setup.sh', setupScript(JSON.parse(compilerManifest).version)],
    ['run_autograder', RUN_SCRIPT],
    ['assignment.yaml', stringify({ ...assignment.written, pack: './pack', timezone: assignment.zone })],
    ...packOf(assignment, katas).map(([path, text]) => [`pack/${path}`, text] as const),
    ...['package.json', 'LICENSE', 'bin', 'dist'].flatMap((name) => filesAt(join(installRoot, name), 'kata')),
    ['kata/node_modules/typescript/package.json', compilerManifest],
    // From another platform, setup.sh fetches the compiler for Linux.
    ...(process.platform === 'linux' ? filesAt(compiler, 'kata/node_modules/@typescript') : []),
  ];
  return makeZip(files, (path) => ['setup.sh', 'run_autograder', 'tsc'].includes(basename(path)));
}

function filesAt(path: string, into: string, base: string = dirname(path)): (readonly [string, Uint8Array])[] {
  if (statSync(path).isFile()) return [[`${into}/${portablePath(base, path)}`, readFileSync(path)]];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name), into, base));
}
