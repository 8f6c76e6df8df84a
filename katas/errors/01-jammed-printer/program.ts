const jamAt = 2; // @vary 1 | 3

function print(page: number): void {
  if (page === jamAt) throw 'jam';
  console.log('page', page);
}

try {
  for (const page of [1, 2, 3]) print(page);
  console.log('all done');
} catch (error) {
  console.log(error instanceof Error, typeof error);
}
console.log('idle');
