import { expect, test } from 'vitest';
import { type Agency, holidayPrice } from './solution.js';

test('asks for the hotel before the flight has answered', async () => {
  const events: string[] = [];
  const agency: Agency = {
    async flight() {
      await new Promise((done) => setTimeout(done, 20));
      events.push('flight answered');
      return 200;
    },
    async hotel() {
      events.push('hotel asked');
      return 300;
    },
    tax: async (price) => price / 10,
  };
  expect(await holidayPrice(agency, 'Oslo')).toBe(530);
  expect(events).toEqual(['hotel asked', 'flight answered']);
});
