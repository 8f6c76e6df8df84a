interface Dial<T> {
  read: () => T;
  turn: (to: T) => void;
}

function dialAt<T>(value: T): Dial<T> {
  return { read: () => value, turn: (to) => { value = to; } };
}

function show(dial: Dial<unknown>): void {
  console.log(`set to ${dial.read()}`);
}

const oven: Dial<number> = dialAt(180);
show(oven);
oven.turn(220);
show(oven);
