import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { findCore, findOperation, operandsFor } from '@shiftadd/golden';
import { describe, expect, test } from 'vitest';
import { CoreBench } from '../../src/index.ts';

const GENERATOR = 'testfloat_gen';
const BATCH = 50_000;
/** In the order of `in_rounding`. */
const DIRECTIONS = ['-rnear_even', '-rminMag', '-rmax', '-rmin'];
/** From the lowest bit of TestFloat's last column. */
const FLAGS = ['inexact', 'underflow', 'overflow', 'divide_by_zero', 'invalid'];
const ARITHMETIC = ['add', 'sub', 'mul', 'div'];

/** Yields batches of lines, each split into its operands, the result and the flags. */
async function* generate(options) {
  const child = spawn(GENERATOR, options, { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let batch = [];
  try {
    for await (const line of createInterface({ input: child.stdout })) {
      batch.push(line.split(' ').map((field) => BigInt(`0x${field}`)));
      if (batch.length < BATCH) continue;
      yield batch;
      batch = [];
    }
    yield batch;
    expect(await closed).toEqual([0, null]);
  } finally {
    child.kill();
  }
}

/** IEEE 754 leaves open which NaN a result is, and what an invalid conversion gives. */
function wantedResult({ name, outputs: [{ format }] }, theirs, ours) {
  if (name === 'to-fixed') return ours.invalid ? ours.result : theirs;
  return Number.isNaN(format.toNumber(theirs)) ? format.nan : theirs;
}

/** Holds the Verilog's results and flags against one TestFloat function, in every direction that is built. */
async function expectAsTestFloat(core, name, testFunction, level) {
  const [operation, bench] = [findOperation(core, name), await CoreBench.open(core)];
  const { ROUNDING, TINY_AFTER } = core.parameters;
  const options = ['-level', `${level}`, '-exact', TINY_AFTER ? '-tininessafter' : '-tininessbefore'];
  for (const direction of ROUNDING in DIRECTIONS ? [ROUNDING] : DIRECTIONS.keys()) {
    const rounding = BigInt(direction);
    let agreed = 0;
    for await (const cases of generate([...options, DIRECTIONS[direction], testFunction])) {
      const records = cases
        .map((fields) => fields.slice(0, -2))
        .map(([a, b = 0n]) => operandsFor(core, operation, { a, b, rounding }));
      for (const [index, { operands, results }] of [...bench.stream(records)].entries()) {
        const [theirs, flags] = cases[index].slice(-2);
        const result = wantedResult(operation, theirs, results);
        const raised = FLAGS.reduce((word, flag, bit) => word | (results[flag] << BigInt(bit)), 0n);
        if (results.result === result && raised === flags) agreed++;
        else expect({ ...operands, result: results.result, flags: raised }).toEqual({ ...operands, result, flags });
      }
    }
    expect(agreed).toBeGreaterThan(8000);
  }
}

describe.skipIf(spawnSync(GENERATOR, ['-help']).error)(`Berkeley TestFloat, if ${GENERATOR} is on the PATH`, () => {
  for (const width of [16, 32, 64]) {
    for (const TINY_AFTER of [1, 0]) {
      test.for(ARITHMETIC)(`binary${width} with TINY_AFTER=${TINY_AFTER} passes level 1 of %s`, (name) =>
        expectAsTestFloat(findCore(`float:binary${width}`, { TINY_AFTER }), name, `f${width}_${name}`, 1),
      );
    }
  }

  test.for([
    [32, 'from-fixed', 'i32_to_f32'],
    [32, 'to-fixed', 'f32_to_i32'],
    [64, 'from-fixed', 'i64_to_f64'],
    [64, 'to-fixed', 'f64_to_i64'],
  ])('binary%i passes level 2 of %s', ([width, name, testFunction]) =>
    expectAsTestFloat(findCore(`float:binary${width}`, { F: 0 }), name, testFunction, 2),
  );

  test.for([
    ['add32', 'add'],
    ['add32', 'sub'],
    ['mul32', 'mul'],
    ['div32', 'div'],
  ])('%s passes level 2 of %s', ([preset, name]) =>
    expectAsTestFloat(findCore(`float:${preset}`), name, `f32_${name}`, 2),
  );
});
