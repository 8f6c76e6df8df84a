import { afterEach, beforeEach, describe, expect, expectTypeOf, test, vi } from 'vitest';
import { EventBus } from './bus.js';
import { History } from './history.js';
import { TimeoutError, waitFor } from './wait.js';

interface Shop {
  sale: number;
  bell: string;
}

let bus: EventBus<Shop>;
let log: unknown[];
const note = (text: string) => () => log.push(text);

beforeEach(() => {
  bus = new EventBus<Shop>();
  log = [];
});

function thrownBy(action: () => void): unknown[] {
  try {
    action();
  } catch (error) {
    if (error instanceof AggregateError) return error.errors;
    throw new Error('It threw something that is not an AggregateError');
  }
  throw new Error('It did not throw');
}

describe('bus.ts', () => {
  test('calls the listeners of that event in order, with its data', () => {
    bus.on('sale', (price) => log.push(['first', price]));
    bus.once('sale', (price) => log.push(['second', price]));
    bus.on('bell', note('bell'));
    bus.on('sale', note('third'));
    bus.emit('sale', 5);
    bus.emit('sale', 0);
    expect(log).toEqual([['first', 5], ['second', 5], 'third', ['first', 0], 'third']);
  });

  test('keeps buses apart, and accepts an event with no listeners', () => {
    new EventBus<Shop>().on('sale', note('other'));
    bus.emit('sale', 1);
    expect(log).toEqual([]);
    expect(bus.count('sale')).toBe(0);
  });

  test('accepts an event named "constructor"', () => {
    const site = new EventBus<{ constructor: string }>();
    expect(site.count('constructor')).toBe(0);
    site.on('constructor', (name) => log.push(name));
    site.emit('constructor', 'Ana');
    expect(log).toEqual(['Ana']);
  });

  test('ends just one subscription of a listener, however often it is asked', () => {
    const twice = note('twice');
    bus.on('sale', twice);
    bus.on('sale', note('between'));
    const stop = bus.on('sale', twice);
    expect(bus.count('sale')).toBe(3);
    stop();
    stop();
    expect(bus.count('sale')).toBe(2);
    bus.emit('sale', 1);
    expect(log).toEqual(['twice', 'between']);
  });

  test('can end a once before its event', () => {
    bus.once('sale', note('once'))();
    bus.emit('sale', 1);
    expect(log).toEqual([]);
  });

  test('ends a once before it calls the listener', () => {
    bus.once('sale', (price) => {
      log.push(bus.count('sale'));
      if (price === 1) bus.emit('sale', 2);
    });
    bus.emit('sale', 1);
    expect(log).toEqual([0]);
  });

  test('keeps a listener that is added during an emit for the next one', () => {
    bus.once('sale', () => bus.on('sale', note('new')));
    bus.emit('sale', 1);
    expect(log).toEqual([]);
    bus.emit('sale', 2);
    expect(log).toEqual(['new']);
  });

  test('does not call a listener that is removed before its turn', () => {
    bus.on('sale', () => stop());
    const stop = bus.on('sale', note('removed'));
    bus.on('sale', note('last'));
    bus.emit('sale', 1);
    expect(log).toEqual(['last']);
  });

  test('finishes an inner emit before the outer one goes on', () => {
    bus.once('sale', () => bus.emit('sale', 2));
    bus.on('sale', (price) => log.push(price));
    bus.emit('sale', 1);
    expect(log).toEqual([2, 1]);
  });

  test('runs every listener, and then throws all that was thrown', () => {
    const error = new Error('Jammed');
    bus.once('sale', () => { throw error; });
    bus.on('sale', () => { throw 'no paper'; });
    bus.on('sale', note('last'));
    const errors = thrownBy(() => bus.emit('sale', 1));
    expect(errors).toEqual([error, 'no paper']);
    expect(errors[0]).toBe(error);
    expect(log).toEqual(['last']);
    expect(thrownBy(() => bus.emit('sale', 2))).toEqual(['no paper']);
  });

  test('gives a listener the type of its event', () => {
    bus.on('sale', (price) => expectTypeOf(price).toEqualTypeOf<number>());
    bus.once('bell', (door) => expectTypeOf(door).toEqualTypeOf<string>());
    expectTypeOf(bus.count('sale')).toEqualTypeOf<number>();
  });

  test('refuses an unknown name, and the wrong type of data', () => {
    // @ts-expect-error
    bus.on('fire', () => {});
    // @ts-expect-error
    bus.once('fire', () => {});
    // @ts-expect-error
    bus.count('fire');
    // @ts-expect-error
    bus.emit('fire', 1);
    // @ts-expect-error
    bus.emit('sale', 'five');
    // @ts-expect-error
    bus.on('sale', (price: string) => {});
  });
});

describe('wait.ts', () => {
  beforeEach(() => { vi.useFakeTimers(); });
  afterEach(() => { vi.useRealTimers(); });

  test('takes an event that comes just in time, and cleans up', async () => {
    const sale = waitFor(bus, 'sale', 300);
    await vi.advanceTimersByTimeAsync(299);
    bus.emit('bell', 'front');
    bus.emit('sale', 0);
    bus.emit('sale', 7);
    expect(await sale).toBe(0);
    expect(bus.count('sale')).toBe(0);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('rejects when the time is up, and cleans up', async () => {
    waitFor(bus, 'bell', 50).catch((error: unknown) => log.push(error));
    await vi.advanceTimersByTimeAsync(50);
    expect(log[0]).toBeInstanceOf(TimeoutError);
    expect(bus.count('bell')).toBe(0);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('has the type of its event, and refuses an unknown name', () => {
    expectTypeOf(() => waitFor(bus, 'bell', 1)).returns.toEqualTypeOf<Promise<string>>();
    // @ts-expect-error
    void (() => waitFor(bus, 'fire', 1));
  });
});

describe('history.ts', () => {
  test.each([
    [0, []],
    [1, [5]],
    [3, [9, 9, 5]],
    [9, [0, 9, 9, 5]],
  ])('keeps the last %i values', (limit, values) => {
    bus.emit('sale', 1);
    const history = new History(bus, 'sale', limit);
    for (const price of [0, 9, 9, 5]) bus.emit('sale', price);
    bus.emit('bell', 'front');
    expect(history.toArray()).toEqual(values);
  });

  test('gives a new array each time', () => {
    const history = new History(bus, 'sale', 3);
    bus.emit('sale', 1);
    history.toArray().pop();
    expect(history.toArray()).toEqual([1]);
  });

  test('stops when it is disposed of, and keeps its values', () => {
    const history = new History(bus, 'sale', 3);
    bus.emit('sale', 1);
    history[Symbol.dispose]();
    bus.emit('sale', 2);
    expect(history.toArray()).toEqual([1]);
    expect(bus.count('sale')).toBe(0);
  });

  test('keeps the same objects, not copies', () => {
    const clock = new EventBus<{ tick: Date }>();
    const history = new History(clock, 'tick', 1);
    const time = new Date(0);
    clock.emit('tick', time);
    expect(history.toArray()[0]).toBe(time);
  });

  test('has the type of its event, and refuses an unknown name', () => {
    expectTypeOf(new History(bus, 'bell', 1).toArray()).toEqualTypeOf<string[]>();
    // @ts-expect-error
    new History(bus, 'fire', 1);
  });
});
