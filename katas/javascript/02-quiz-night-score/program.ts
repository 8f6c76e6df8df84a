const answers = [2, 3];
const extra = 5; // @vary 'five' | true
let score = 0;

for (const points of answers) score += points;

answers.push(4);
answers = [1];
if (score > 4) {
  const bonus = 10;
  score += bonus;
}
score = extra;
console.log(bonus);
console.log(points);
