import { toArray } from './to-array.js';

class Widget { constructor(public label: string) {} }
const show = (all: (Widget | null)[]) =>
  console.log(all.map((w) => (w ? w.label : 'null')).join(' '));

const digits = '1234'; // @vary '123' | '12345'
const slots = [...digits].map((digit) => new Widget(digit));
const form = new Set([...'abcdef'].map((name) => new Widget(name)));

const result = toArray(form, slots);
const picked = 0; // @vary 1 | 2
slots[picked].label = 'X';
result[picked + 1]!.label = 'Y';

show(slots);
show(result);
show([...form]);
