import assert from 'node:assert/strict';
import { billFor } from '../src/bills.js';
import { parseTrips } from '../src/trips.js';

describe('parseTrips', function () {
  it('reads a list of trips', function () {
    assert.deepEqual(parseTrips('[{ "rider": "lu", "minutes": 1 }]'), [{ rider: 'lu', minutes: 1 }]);
  });

  it('refuses a trip that is not whole', function () {
    assert.deepEqual(parseTrips('[]'), []);
    for (const trip of [{ rider: '', minutes: 5 }, { rider: 'lu', minutes: 0 }, { rider: 'lu', minutes: 1.5 }]) {
      assert.throws(() => parseTrips(JSON.stringify([trip])));
    }
  });
});

describe('billFor', function () {
  it("adds up the rider's own fares", function () {
    const trips = [5, 30, 46, 900].map((minutes) => ({ rider: 'lu', minutes }));
    assert.equal(billFor('lu', [...trips, { rider: 'max', minutes: 60 }]), 1400);
  });
});
