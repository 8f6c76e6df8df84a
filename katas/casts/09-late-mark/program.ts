function isMarks(value: unknown): value is Map<unknown, number> {
  if (!(value instanceof Map)) return false;
  return [...value.values()].every((v) => typeof v === 'number');
}

function total(marks: Map<unknown, number>): number {
  return [...marks.values()].reduce((sum, mark) => sum + mark, 0);
}

const essay = 20; // @vary 30 | 41
const late = '5'; // @vary '8' | '2'
const imported = new Map<string, unknown>([['quiz', 7]]);
imported.set('essay', essay);

const marks: unknown = imported;
if (isMarks(marks)) {
  const copy = new Map(marks);
  imported.set('oral', late);
  console.log(total(marks));
  console.log(total(copy));
}
console.log(isMarks(marks));
