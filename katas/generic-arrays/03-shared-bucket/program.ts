const words = ['ox', 'hen', 'goat', 'pig']; // @vary ['ewe', 'mule', 'horse'] | ['cow', 'ram', 'duck', 'sow', 'goose'] | ['lamb', 'cat'] | ['yak', 'ox', 'calf', 'dog', 'sheep', 'foal']

const tally = new Array<number>(6).fill(0);
const byLength = new Array<string[]>(6).fill([]);

for (const word of words) {
  tally[word.length] += 1;
  byLength[word.length].push(word);
}

console.log(tally[3]);
console.log(byLength[3].length);
console.log(byLength[0].length);
