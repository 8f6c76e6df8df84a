import { describe, expect, test } from 'vitest';
import { EventBus } from './bus.js';
import { History } from './history.js';
import { waitFor } from './wait.js';

interface Home {
  door: string;
  heat: number;
}

describe('bus.ts', () => {
  test('calls a listener until its subscription ends', () => {
    const bus = new EventBus<Home>();
    const doors: unknown[] = [];
    const stop = bus.on('door', (door) => doors.push(door));
    bus.emit('door', 'front');
    stop();
    bus.emit('door', 'back');
    expect(doors).toEqual(['front']);
  });
});

describe('wait.ts', () => {
  test('resolves to the next event', async () => {
    const bus = new EventBus<Home>();
    const heat = waitFor(bus, 'heat', 1000);
    bus.emit('heat', 21);
    expect(await heat).toBe(21);
  });
});

describe('history.ts', () => {
  test('keeps the last values', () => {
    const bus = new EventBus<Home>();
    const history = new History(bus, 'heat', 2);
    for (const heat of [18, 19, 20]) bus.emit('heat', heat);
    expect(history.toArray()).toEqual([19, 20]);
  });
});
