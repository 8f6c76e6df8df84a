const points = [10, 6]; // @vary [8, 5, 1] | [25, 18] | [9, 4, 2]

for (const place in points) {
  console.log(place + 1);
}

let total = 0;
for (const scored of points) total += scored;
console.log(total);
