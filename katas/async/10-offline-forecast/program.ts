async function download(): Promise<string> {
  throw new RangeError('Offline');
}
const spare = 'cloudy'; // @vary 'windy' | 'dry'

async function today(): Promise<string> {
  try { return await download(); } catch { return spare; }
}
async function tomorrow(): Promise<string> {
  try { return download(); } catch { return spare; }
}
console.log(await today());
console.log(await tomorrow());
