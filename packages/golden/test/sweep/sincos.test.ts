import { expect, test } from 'vitest';
import { findCore } from '../../src/index.ts';
import { faultyAngles } from '../cordic/sincos-circle.ts';

test.each([19, 20, 21, 22, 23, 24])('every angle at W=%i is faithful and symmetric', (W) => {
  expect(faultyAngles(findCore('sincos', { W }))).toEqual([]);
});
