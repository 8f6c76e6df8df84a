const boost = 100; // @vary 60 | 70 | 80 | 90
const brighten = (level: number) => level + boost;

const plain = [10, 200];
const bytes = Uint8Array.from(plain);
const clamped = Uint8ClampedArray.from(plain);

console.log(plain.map(brighten).join(' '));
console.log(bytes.map(brighten).join(' '));
console.log(clamped.map(brighten).join(' '));

plain[2] = boost;
bytes[2] = boost;
console.log(plain[2], bytes[2]);
