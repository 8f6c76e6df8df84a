import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { EventBus } from './bus.js';
import { History } from './history.js';
import { TimeoutError, waitFor } from './wait.js';

interface Home {
  door: string;
  heat: number;
}

let bus: EventBus<Home>;
let log: unknown[];
const note = (word: string) => () => log.push(word);

beforeEach(() => {
  bus = new EventBus<Home>();
  log = [];
});

describe('EventBus', () => {
  test('calls the listeners of that event in order, with the data', () => {
    bus.on('heat', (heat) => log.push(heat));
    bus.on('door', note('door'));
    bus.on('heat', note('second'));
    bus.emit('heat', 20);
    expect(log).toEqual([20, 'second']);
  });

  test('ends just one subscription, however often it is asked', () => {
    const listener = note('called');
    const stop = bus.on('heat', listener);
    bus.on('heat', listener);
    stop();
    stop();
    bus.emit('heat', 20);
    expect(log).toEqual(['called']);
  });

  test('ends a once before it calls the listener', () => {
    bus.once('heat', () => log.push(bus.count('heat')));
    bus.emit('heat', 20);
    bus.emit('heat', 21);
    expect(log).toEqual([0]);
  });

  test('calls neither a new nor a removed listener during an emit', () => {
    bus.once('heat', () => {
      bus.on('heat', note('new'));
      stop();
    });
    const stop = bus.on('heat', note('removed'));
    bus.emit('heat', 20);
    expect(log).toEqual([]);
  });

  test('runs every listener, and then throws all that was thrown', () => {
    bus.on('heat', () => { throw 'first'; });
    bus.on('heat', () => { throw 'second'; });
    const emit = () => bus.emit('heat', 20);
    expect(emit).toThrow(AggregateError);
    expect(emit).toThrow(
      expect.objectContaining({ errors: ['first', 'second'] }),
    );
  });

  test('refuses the data of another event', () => {
    // @ts-expect-error
    bus.emit('heat', 'front');
  });
});

describe('waitFor', () => {
  beforeEach(() => { vi.useFakeTimers(); });
  afterEach(() => { vi.useRealTimers(); });

  test('takes an event that comes just in time, and cleans up', async () => {
    const heat = waitFor(bus, 'heat', 100);
    await vi.advanceTimersByTimeAsync(99);
    bus.emit('heat', 20);
    expect(await heat).toBe(20);
    expect([bus.count('heat'), vi.getTimerCount()]).toEqual([0, 0]);
  });

  test('rejects when the time is up, and cleans up', async () => {
    waitFor(bus, 'heat', 100).catch((error: unknown) => log.push(error));
    await vi.advanceTimersByTimeAsync(100);
    expect(log[0]).toBeInstanceOf(TimeoutError);
    expect([bus.count('heat'), vi.getTimerCount()]).toEqual([0, 0]);
  });
});

describe('History', () => {
  test('keeps the last values, oldest first', () => {
    const two = new History(bus, 'heat', 2);
    const none = new History(bus, 'heat', 0);
    for (const heat of [18, 20, 19]) bus.emit('heat', heat);
    two.toArray().pop();
    expect(two.toArray()).toEqual([20, 19]);
    expect(none.toArray()).toEqual([]);
  });

  test('stops when it is disposed of, and keeps its values', () => {
    const history = new History(bus, 'heat', 2);
    bus.emit('heat', 18);
    history[Symbol.dispose]();
    bus.emit('heat', 19);
    expect(history.toArray()).toEqual([18]);
  });
});
