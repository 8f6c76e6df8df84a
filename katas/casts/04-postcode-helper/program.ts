function cast<T>(value: unknown): T {
  return value as T;
}

const stored = 4021; // @vary 2600 | 7005 | 3141 | 6150
const address = new Map<string, unknown>([['postcode', stored]]);

function postcode(): string {
  try {
    return cast<string>(address.get('postcode'));
  } catch {
    return 'none';
  }
}

const code = postcode();
console.log(`to ${code}`);
console.log(code.length);
console.log(code.toUpperCase());
