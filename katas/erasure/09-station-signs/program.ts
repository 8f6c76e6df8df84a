type Platform = number & { readonly brand: 'platform' };
type Coach = number & { readonly brand: 'coach' };
const platform = (n: number) => n as Platform;
const coach = (n: number) => n as Coach;

const platforms = [1, 2, 3]; // @vary [2, 4] | [1, 2, 5, 6]
const coaches = [2, 3, 4]; // @vary [1, 2] | [2, 7, 8]

const signs = new Map<Platform | Coach, string>();
for (const n of platforms) signs.set(platform(n), `P${n}`);
for (const n of coaches) signs.set(coach(n), `C${n}`);

console.log(signs.size);
console.log(signs.get(platform(2)));
console.log([...signs.values()].join(' '));
