function copyInto<T>(items: T[], target: (T | null)[]): void {
  items.forEach((item, i) => (target[i] = item));
  if (items.length < target.length) target[items.length] = null;
}

const sheet: (number | null)[] = [0, 0, 0, 0, 0, 0, 0];
const monday = [5, 4, 4, 2, 1]; // @vary [3, 3, 5, 1, 2, 4] | [1, 2, 2, 5]
const tuesday = [3, null, 5]; // @vary [null, 2, 4] | [4, 1, null]

copyInto(monday, sheet);
copyInto(tuesday, sheet);

console.log(sheet.map(String).join(' '));
console.log(sheet.indexOf(null), sheet.lastIndexOf(null));
