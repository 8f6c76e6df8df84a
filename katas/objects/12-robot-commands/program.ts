function turn(side: 'left' | 'right'): void {}

const side = 'left';
const loose = { side: 'left' };
const exact = { side: 'left' } as const;
const route = ['right', 'left'] as const; // @vary ['back', 'left'] | ['left', 'up']

turn(side);
turn(loose.side);
turn(exact.side);
turn(route[0]);
route.push('left');
