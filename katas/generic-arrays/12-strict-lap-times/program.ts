function review(laps: number[], splits: [number, ...number[]]) {
  let sum = 0;
  if (laps.length > 0) sum += laps[0];
  if (laps[1] !== undefined) sum += laps[1]; // @vary += laps[1] -> += laps[2]
  for (let i = 0; i < laps.length; i++) sum += laps[i];
  for (const lap of laps) sum += lap;
  const [opening] = laps;
  sum += opening; // @vary opening -> opening ?? 0
  sum += splits[0]; // @vary 0 -> 1
  return sum;
}
