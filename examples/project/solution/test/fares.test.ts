import assert from 'node:assert/strict';
import { fareFor } from '../src/fares.js';

describe('fareFor', function () {
  it('charges for a full quarter of an hour', function () {
    assert.equal(fareFor(45), 100);
  });

  it('is free for a short trip', function () {
    assert.equal(fareFor(1), 0);
  });

  it('charges for a quarter that has started', function () {
    assert.equal(fareFor(31), 100);
  });

  it('stops at 1,200', function () {
    assert.equal(fareFor(1000), 1200);
  });
});
