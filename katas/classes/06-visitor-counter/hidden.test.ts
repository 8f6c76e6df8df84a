import { expect, expectTypeOf, test } from 'vitest';
import { type Sensor, Counter } from './solution.js';

function door() {
  const sensor: Sensor = { listeners: new Set() };
  const report = (people: number) => {
    for (const listener of sensor.listeners) listener(people);
  };
  return { sensor, report, counter: new Counter(sensor) };
}

test('counts only between start and stop', () => {
  const { counter, report } = door();
  report(100);
  counter.start();
  report(3);
  counter.stop();
  report(100);
  counter.start();
  report(4);
  expect(counter.total).toBe(7);
});

test('leaves no listener behind', () => {
  const { counter, sensor } = door();
  counter.start();
  counter.stop();
  expect(sensor.listeners.size).toBe(0);
});

test('counts once after starting twice', () => {
  const { counter, report } = door();
  counter.start();
  counter.start();
  report(1);
  expect(counter.total).toBe(1);
});

test('shares a sensor with another counter', () => {
  const { counter, sensor, report } = door();
  const other = new Counter(sensor);
  counter.start();
  other.start();
  report(1);
  counter.stop();
  report(5);
  expect([counter.total, other.total]).toEqual([1, 6]);
});

test('keeps its types', () => {
  expectTypeOf<Counter['total']>().toEqualTypeOf<number>();
  expectTypeOf<Sensor['listeners']>().toEqualTypeOf<
    Set<(people: number) => void>
  >();
});
