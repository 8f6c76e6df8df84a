import assert from 'node:assert/strict';
import { reportOn } from '../src/report.js';

describe('reportOn', function () {
  let lines: string[];

  before(function () {
    lines = reportOn('data/trips.json');
  });

  it('has a line for each rider, sorted by name', function () {
    assert.deepEqual(lines, ['ada: 300', 'kim: 0']);
  });
});
