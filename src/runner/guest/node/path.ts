import posix from 'path-browserify';

// The working folder is the root of the disk in memory, and paths are POSIX on every machine.
const resolve = (...paths: string[]): string => posix.resolve('/', ...paths);

const path = {
  ...posix,
  resolve,
  relative: (from: string, to: string): string => posix.relative(resolve(from), resolve(to)),
};

export default Object.assign(path, { posix: path });
