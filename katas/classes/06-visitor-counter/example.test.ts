import { expect, test } from 'vitest';
import { type Sensor, Counter } from './solution.js';

test('counts the people that the sensor reports', () => {
  const sensor: Sensor = { listeners: new Set() };
  const counter = new Counter(sensor);
  counter.start();
  for (const listener of sensor.listeners) listener(2);
  expect(counter.total).toBe(2);
});
