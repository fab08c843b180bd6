import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench } from '../../src/index.ts';
import { editedCopy } from '../edited-copy.ts';

const core = findCore('atan2:w12');
const options = { seed: 1, count: 2000 };

test.concurrent.for([
  ['random stalls on both streams', 'sa_pipeline.v', 'out_ready || !out_valid', "1'b1", /withdrew/],
  ['random stalls on both streams', 'sa_delay.v', 'if (enable) line', 'line', /changed|model gives/],
  ['reset in mid-stream', 'sa_pipeline.v', "if (rst) occupied <= {LATENCY{1'b0}};", '', /model gives/],
  ['corner cases', 'sa_atan2_xy.v', 'length == 0', "1'b0", /model gives .*invalid=0x1/],
  ['corner cases', 'sa_pipeline.v', 'valid[LATENCY];', "1'b0;", /no progress/],
  ['bit patterns in and out of the domain', 'sa_atan2_grouped.v', '1 << (G - 1)', '0', /model gives/],
])('"%s" catches a fault in %s', async ([name, file, from, to, message]) => {
  const bench = await CoreBench.open(core, { hdl: [editedCopy(file, from, to)] });
  expect(() => CONFORMANCE_CHECKS[name](bench, options)).toThrow(message);
});

test.for([
  [{ latency: 3, cyclesPerResult: 1 }, /latency of atan2 is 14 cycles, but the spec says 3/],
  [{ latency: 14, cyclesPerResult: 2 }, /time per result of atan2 is 1 cycles/],
])('a wrong timing in the spec is caught', async ([timing, message]) => {
  const bench = await CoreBench.open({ ...core, timing });
  expect(() => CONFORMANCE_CHECKS['stated latency and rate'](bench, options)).toThrow(message);
});

test('a contract that the model breaks is caught', async () => {
  const operations = [{ ...core.operations[0], bounds: { angle: { limit: 0.7, inclusive: true } } }];
  const bench = await CoreBench.open({ ...core, operations });
  expect(() => CONFORMANCE_CHECKS['edge-weighted random operands'](bench, options)).toThrow('the bound is at most 0.7');
});
