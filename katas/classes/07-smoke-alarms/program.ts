interface Alarm {
  battery?: number;
  sound(level: number): void;
}
class Smoke implements Alarm {
  sound(level) {}
}
class Heat implements Alarm {
  sound(level: number) {}
}
class Horn { sound() {} } // @vary sound -> honk

console.log(new Heat().battery);
const heat: Alarm = new Heat();
const horn: Alarm = new Horn();
console.log(heat.battery);
