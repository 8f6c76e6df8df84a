const highest = (scores: number[]) => scores.sort((a, b) => b - a)[0];
function check(name: string, body: (scores: number[]) => void): void {
  try { body([3, 9, 5]); console.log(name, 'passes'); }
  catch { console.log(name, 'fails'); }
}
check('alias', (scores) => {
  const before = scores;
  highest(scores);
  if (scores.join() !== before.join()) throw new Error('Changed');
});
check('copy', (scores) => {
  const before = [...scores];
  highest(scores);
  if (scores.join() !== before.join()) throw new Error('Changed');
});
check('throws', () => {
  try { highest([]); throw new Error('Did not throw'); } catch {}
});
