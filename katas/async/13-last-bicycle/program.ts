let free = 1; // @vary 2
const pay = async () => 'paid';

async function rent(): Promise<boolean> {
  if (free === 0) return false;
  await pay();
  free -= 1;
  return true;
}
const answers = await Promise.all([rent(), rent(), rent()]);
console.log(answers.join(' '));
console.log(free);
