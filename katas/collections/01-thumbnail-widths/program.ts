const widths = new Set([20, 30]);
const limit = 130; // @vary 90 | 170 | 250 | 330

for (const width of widths) {
  if (width * 2 <= limit) widths.add(width * 2);
}

console.log([...widths].join(' '));
