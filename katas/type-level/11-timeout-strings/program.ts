type Timeout = `${number}s`;

function seconds(timeout: Timeout): number {
  return parseInt(timeout);
}

const connect = '2.5s'; // @vary '0.5s' | '7.9s'
const idle = '1e3s'; // @vary '6e2s' | '3e4s'

console.log(seconds(connect));
console.log(seconds(idle));
console.log(seconds('-5s'));
console.log(seconds('0x10s'));
