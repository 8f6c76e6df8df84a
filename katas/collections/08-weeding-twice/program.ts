const ages = [45, 60, 7, 90, 31, 2]; // @vary [3, 40, 50, 60, 70, 9] | [35, 80, 99, 12, 41, 5] | [8, 33, 1, 64, 72, 20]

const list = [...ages];
for (const age of list) {
  if (age > 30) list.splice(list.indexOf(age), 1);
}

const set = new Set(ages);
for (const age of set) {
  if (age > 30) set.delete(age);
}

console.log(list.join(' '));
console.log([...set].join(' '));
