type Locker = { readonly code: number };
type Lock = { code: number | string };

function reset(lock: Lock, code: string): void {
  lock.code = code;
}

const first = 250; // @vary 310 | 475
const typed = '40'; // @vary '12' | '77' | '95'
const locker: Locker = { code: first };

console.log(locker.code + 1);
reset(locker, typed);
console.log(locker.code + 1);
console.log(typeof locker.code);
