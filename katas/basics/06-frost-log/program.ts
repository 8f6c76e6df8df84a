function report(celsius: number | null): string {
  if (!celsius) return 'missing';
  return celsius <= 0 ? 'frost' : 'mild';
}

const night = [3, 0, -2]; // @vary [0, -1, 2] | [-3, 1, 0] | [4, 2, 0] | [-1, 0, -4]

for (const celsius of night) console.log(report(celsius));
console.log(report(null));
