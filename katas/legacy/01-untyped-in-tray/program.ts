function createStack(): any {
  const items: any[] = [];
  return {
    push: (item: any) => items.push(item),
    pop: () => items.pop(),
    get depth() {
      return items.length;
    },
  };
}

const post = ['bill', 'card']; // @vary ['card', 'memo', 'bill'] | ['memo'] | ['bill', 'form']
const tray = createStack();
for (const letter of post) tray.push(letter);

const waiting: number = tray.length;
const top: string = tray.pop();
console.log(waiting > 0 ? 'busy' : 'idle');
console.log(top);
console.log(waiting - 1);
