const code = 'ab-12-x'; // @vary 'k-7-mn' | 'tv-40-b-c' | 'q-r-85'

code.toUpperCase();
console.log(code);
console.log(code.replace('-', '/'));
console.log(code.split('-').length);
console.log(code[-1], code.at(-1));
