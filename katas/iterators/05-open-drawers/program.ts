const files = ['tax', 'car']; // @vary ['pets', 'bank', 'gas'] | ['rent', 'gym'] | ['visa']
function* drawer(name: string): Generator<string> {
  try {
    yield* files;
  } finally {
    console.log('close', name);
  }
}
for (const file of drawer('a')) break;

const b = drawer('b');
console.log(b.next().value);

const c = drawer('c');
const [top] = c;
console.log(top, [...c].length);
