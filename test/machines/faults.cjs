// Loaded before kata, this makes the disk fail as FAULT says.
const fs = require('node:fs');

const { calls, code, path = '', content = '', times = Number.POSITIVE_INFINITY } = JSON.parse(process.env.FAULT);
let left = times;

for (const call of calls) {
  const real = fs[call];
  fs[call] = (...args) => {
    const isHit = `${args[0]} ${args[1]}`.includes(path) && String(args[1]).includes(content);
    if (!isHit || left-- <= 0) return real(...args);
    // A full disk still makes the file.
    if (code === 'ENOSPC') real(args[0], '');
    const error = Object.assign(new Error(`${code}: ${call} '${args[0]}'`), { code });
    if (call.endsWith('Sync')) throw error;
    return args.at(-1)(error);
  };
}
