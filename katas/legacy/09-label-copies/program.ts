function oldPile(items: any): any {
  return {
    each(visit: any) {
      for (let i = 0; i < items.length; i++) visit(items[i], i);
    },
  };
}
interface Pile<T> { each(visit: (item: T) => void): void }

const jars = ['fig', 'plum', 'lime']; // @vary ['plum', 'fig'] | ['lime', 'fig', 'pear'] | ['pear', 'lime'] | ['fig', 'pear', 'plum']
const pile: Pile<string> = oldPile(jars);

const printed: string[] = [];
function label(jar: string, copies = 1): void {
  for (let n = 0; n < copies; n++) printed.push(jar);
}

pile.each((jar) => label(jar));
console.log(printed.splice(0).join(' '));
pile.each(label);
console.log(printed.join(' '));
