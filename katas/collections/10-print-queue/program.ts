const jobs = new Map([
  ['memo', 1],
  ['form', 2],
  ['menu', 3],
  ['map', 4],
]);
const delayed = 'form'; // @vary 'menu'
const pagesNow = 9; // @vary 6 | 7 | 12

for (const [name, pages] of jobs) {
  if (name === 'memo') {
    jobs.set('memo', pagesNow);
    jobs.set('map', pagesNow);
    jobs.delete(delayed);
    jobs.set(delayed, 5);
  }
  console.log(name, pages);
}
