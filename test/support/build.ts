import { execFileSync } from 'node:child_process';

// The tests run the built binary and sandbox, so they must be those of this source.
export default function build() {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
