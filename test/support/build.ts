import { execFileSync } from 'node:child_process';

// The tests run the built binary and sandbox, so they must be those of this source.
// KATA_IS_BUILT=1 skips this straight after a build.
export default function build() {
  if (process.env.KATA_IS_BUILT) return;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
