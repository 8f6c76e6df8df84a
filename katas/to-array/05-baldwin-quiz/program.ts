import { toArray } from './to-array.js';

class Widget { constructor(public label: string) {} }
class Button extends Widget {}
class Field extends Widget {}
const show = (all: (Widget | null)[]) =>
  console.log(all.map((w) => (w ? w.label : 'null')).join(' '));

const slots = [...'12345678'].map((digit) => new Widget(digit));
const form = new Set<Widget>([
  new Field('a'), new Field('b'), new Button('c'),
  new Field('d'), new Button('e'), new Button('f'),
]);

toArray(form, slots);
show(slots);
const picked = 0; // @vary 1 | 2 | 3 | 4 | 5
slots[picked].label = 'X';
show([...form]);
