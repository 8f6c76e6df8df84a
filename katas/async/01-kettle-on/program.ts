async function make(drink: string): Promise<string> {
  console.log('boil');
  await Promise.resolve(); // a promise that is already fulfilled
  console.log('pour');
  return drink;
}

const wanted = 'tea'; // @vary 'coffee' | 'cocoa'
const cup = make(wanted);
console.log('table');
console.log(await cup);
