function check(value: unknown): string {
  return value ? 'yes' : 'no';
}

const messages: string[] = [];
const filters = {};
const subject = '0'; // @vary '' | 'false' | ' '
const unread = -1; // @vary 0 | 3

console.log(check(messages), check(messages.length));
console.log(check(filters));
console.log(check(subject), check(unread));
