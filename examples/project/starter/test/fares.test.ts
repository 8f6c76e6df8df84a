import assert from 'node:assert/strict';
import { fareFor } from '../src/fares.js';

describe('fareFor', function () {
  it('charges for a full quarter of an hour', function () {
    assert.equal(fareFor(45), 100);
  });
});
