import { expect, test } from 'vitest';
import { clamp } from './solution.js';

class Celsius {
  constructor(readonly degrees: number) {}
  compareTo(other: Celsius): number {
    return Math.sign(this.degrees - other.degrees);
  }
}

test('keeps a thermostat within its limits', () => {
  const low = new Celsius(16);
  const high = new Celsius(24);
  expect(clamp(new Celsius(30), low, high).degrees).toBe(24);
  expect(clamp(new Celsius(19), low, high).degrees).toBe(19);
});
