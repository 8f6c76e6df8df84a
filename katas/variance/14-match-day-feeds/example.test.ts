import { expect, test } from 'vitest';
import type { Card, Goal, Incident } from './incidents.js';
import { type Outlet, relay, Topic } from './solution.js';

test('relays goals and cards to the topic for every incident', () => {
  const goals = new Topic<Goal>();
  const cards = new Topic<Card>();
  const all = new Topic<Incident>();
  relay([goals, cards], all);
  cards.publish({ minute: 12, colour: 'yellow' });
  goals.publish({ minute: 31, team: 'home' });
  expect(all.history().map((incident) => incident.minute)).toEqual([12, 31]);
});

test('does not use the goals topic as an outlet for every incident', () => {
  const goals = new Topic<Goal>();
  // @ts-expect-error
  const outlet: Outlet<Incident> = goals;
});
