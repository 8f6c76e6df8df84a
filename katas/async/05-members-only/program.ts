async function isMember(name: string): Promise<boolean> {
  return name === 'Ada';
}
const visitor = 'Ben'; // @vary 'Ada' | 'Cy'

console.log(!isMember(visitor) ? 'refused' : 'welcome');
console.log(await isMember(visitor));

const queue = ['Ada', 'Ben', 'Cy'];
const members = queue.filter(async (name) => await isMember(name));
console.log(members.length);
