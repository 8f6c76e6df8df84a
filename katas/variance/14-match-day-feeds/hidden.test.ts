import * as fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import type { Card, Goal, Incident } from './incidents.js';
import { type Feed, type Outlet, relay, Topic } from './solution.js';

test('calls the listeners oldest first, with future items only', () => {
  const topic = new Topic<number>();
  const heard: string[] = [];
  topic.publish(1);
  topic.subscribe((n) => void heard.push(`a${n}`));
  topic.subscribe((n) => void heard.push(`b${n}`));
  topic.publish(2);
  topic.publish(3);
  expect(heard).toEqual(['a2', 'b2', 'a3', 'b3']);
});

test('records an item before it calls the listeners', () => {
  const topic = new Topic<number>();
  let seen: readonly number[] = [];
  topic.subscribe(() => {
    seen = [...topic.history()];
  });
  topic.publish(7);
  expect(seen).toEqual([7]);
});

test('ends one subscription only, however often it is ended', () => {
  const topic = new Topic<number>();
  const heard: number[] = [];
  const listener = (n: number) => void heard.push(n);
  const stop = topic.subscribe(listener);
  topic.subscribe(listener);
  topic.publish(1);
  stop();
  stop();
  topic.publish(2);
  expect(heard).toEqual([1, 1, 2]);
});

test('gives its history in a new array each time', () => {
  const topic = new Topic<number>();
  topic.publish(1);
  const before = topic.history();
  topic.publish(2);
  expect(before).toEqual([1]);
  expect(topic.history()).toEqual([1, 2]);
  expect(topic.history()).not.toBe(topic.history());
});

test('relays future items from every feed until it is stopped', () => {
  const [left, right, out] = [new Topic<number>(), new Topic<number>(), new Topic<number>()];
  left.publish(1);
  const stop = relay([left, right], out);
  right.publish(2);
  left.publish(3);
  stop();
  left.publish(4);
  right.publish(5);
  expect(out.history()).toEqual([2, 3]);
});

test('has a feed that widens but does not narrow', () => {
  const fromTopic = (topic: Topic<Goal>): Feed<Incident> => topic;
  const widen = (feed: Feed<Goal>): Feed<Incident> => feed;
  // @ts-expect-error
  const narrow = (feed: Feed<Incident>): Feed<Goal> => feed;
});

test('has an outlet that narrows but does not widen', () => {
  const fromTopic = (topic: Topic<Incident>): Outlet<Goal> => topic;
  const narrow = (outlet: Outlet<Incident>): Outlet<Goal> => outlet;
  // @ts-expect-error
  const widen = (outlet: Outlet<Goal>): Outlet<Incident> => outlet;
});

test('has a topic that neither widens nor narrows', () => {
  // @ts-expect-error
  const widen = (topic: Topic<Goal>): Topic<Incident> => topic;
  // @ts-expect-error
  const narrow = (topic: Topic<Incident>): Topic<Goal> => topic;
});

test('reads through a feed and writes through an outlet', () => {
  const neverCalled = (feed: Feed<Goal>, outlet: Outlet<Goal>, goal: Goal) => {
    const stop: () => void = feed.subscribe((item) => {
      expectTypeOf(item).toEqualTypeOf<Goal>();
    });
    expectTypeOf(feed.history()[0]).toEqualTypeOf<Goal>();
    outlet.publish(goal);
    // @ts-expect-error
    feed.publish(goal);
  };
});

test('relays a readonly array of feeds to a wider outlet', () => {
  const neverCalled = (feeds: readonly Feed<Goal>[], outlet: Outlet<Incident>) => relay(feeds, outlet);
});

test('does not relay to an outlet of a narrower or an unrelated type', () => {
  const neverCalled = (all: Topic<Incident>, goals: Topic<Goal>, cards: Topic<Card>) => {
    // @ts-expect-error
    relay([all], goals);
    // @ts-expect-error
    relay([goals, cards], goals);
  };
});

test('relays an item as often as it is published, and keeps it each time', () => {
  const [from, to] = [new Topic<number>(), new Topic<number>()];
  relay([from], to);
  for (const n of [0, 0, 5]) from.publish(n);
  expect(to.history()).toEqual([0, 0, 5]);
});

test('ends the right subscriptions, in whatever order they are ended', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3]), (ended) => {
      const topic = new Topic<string>();
      const heard: number[] = [];
      const stops = [0, 1, 2, 3].map((id) => topic.subscribe(() => void heard.push(id)));
      for (const id of ended) stops[id]();
      topic.publish('goal');
      expect(heard).toEqual([0, 1, 2, 3].filter((id) => !ended.includes(id)));
    }),
    { numRuns: 30 },
  );
});

test('needs nothing but publish from an outlet', () => {
  const screen: Outlet<Goal> = { publish: () => {} };
});
