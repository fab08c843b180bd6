import { describe, expect, test } from 'vitest';
import { at, matrixOf, readMatrix, sumOf, writeMatrix } from '../../src/cores/matrix/entries.ts';
import { A, floatOf, Q, R } from '../../src/cores/matrix/fp-givens/ports.ts';
import { logUniform } from '../../src/cores/matrix/fp-givens/samples.ts';
import { gainFactors, stageCount } from '../../src/cores/matrix/fp-givens/unit.ts';
import { MATRIX_FAMILIES } from '../../src/cores/matrix/samples.ts';
import { normalFloat } from '../../src/formats/normal-float.ts';
import { findCore, Random } from '../../src/index.ts';
import { compute } from '../helpers.ts';
import { errorLists, largest, mean } from './helpers.ts';

const rows = (xs, ys) => Object.fromEntries([xs.map((x, k) => [`x${k}`, x]), ys.map((y, k) => [`y${k}`, y])].flat());

/** The paper's measure: the mean over matrices of the power of A to that of QR - A, in dB. */
function meanSnr(core, reach, count) {
  const [float, random] = [floatOf(core.parameters), new Random(reach)];
  const ratios = Array.from({ length: count }, () => {
    const operands = logUniform(float, A, reach, random);
    const record = { ...operands, ...core.model(operands) };
    const [a, q, r] = [A, Q, R].map((ports) => readMatrix(ports, record, float.toNumber));
    const noise = matrixOf(4, (i, j) => sumOf(4, (k) => at(q, i, k) * at(r, k, j)) - at(a, i, j));
    return 20 * Math.log10(Math.hypot(...a.flat()) / Math.hypot(...noise.flat()));
  });
  return mean(ratios);
}

test.each([1, 5, 10, 20])('the mean SNR for sizes from 2^-%i up is at least 135 dB in HUB, and 130 dB', (reach) => {
  expect(meanSnr(findCore('fp-givens'), reach, 400)).toBeGreaterThanOrEqual(135);
  expect(meanSnr(findCore('fp-givens:ieee'), reach, 400)).toBeGreaterThanOrEqual(130);
});

test('HUB needs about one bit less than the IEEE-like format', () => {
  const gap = meanSnr(findCore('fp-givens'), 10, 300) - meanSnr(findCore('fp-givens:ieee', { N: 27 }), 10, 300);
  expect(Math.abs(gap)).toBeLessThan(1.5);
});

test.each(['fp-givens:rotator', 'fp-givens:rotator-ieee'])('%s turns (3, 4) to (5, 0), or (-3, 4) to (-5, 0)', (id) => {
  for (const sign of [1, -1]) {
    const { exact, flags } = compute(findCore(id), rows([3 * sign, 1, 0, 0], [4, 0, 1, 0]));
    const wanted = rows([5 * sign, 0.6, 0.8 * sign, 0], [0, -0.8 * sign, 0.6, 0]);
    for (const [name, value] of Object.entries(wanted)) expect(Number(exact[name]), name).toBeCloseTo(value, 5);
    expect([exact.x3, exact.y3, flags]).toEqual(['0', '0', []]);
  }
});

describe.each(Object.entries(MATRIX_FAMILIES))('%s', (_, family) => {
  test.each(['', ':ieee', ':half', ':double'])('fp-givens%s keeps its bounds at any scale', (preset) => {
    const [core, random] = [findCore(`fp-givens${preset}`), new Random(4)];
    const { fromNumber, bias } = floatOf(core.parameters);
    const errors = errorLists(core, 9, () => {
      const [matrix, scale] = [family(random, 4), 2 ** random.pick([0, bias - 1, 2 - bias])];
      return writeMatrix(A, (row, column) => fromNumber(scale * matrix[row][column]));
    });
    for (const [name, { limit }] of Object.entries(core.operations[0].bounds))
      expect(largest(errors[name]), name).toBeLessThanOrEqual(limit);
  });
});

test('too large a result saturates, and an exponent of all ones is invalid', () => {
  const core = findCore('fp-givens:rotator');
  const { bits, flags } = compute(core, rows([-3e38, 0, 0, 0], [3e38, 0, 0, 0]));
  expect([bits.x0, flags]).toEqual([0xff7fffffn, ['overflow']]);
  expect(compute(core, rows([1, 0, 0, '0x7f800000'], [1, 0, 0, 0])).flags).toContain('invalid');
});

test('the factors remove the gain to a fraction of the last place, at every width', () => {
  for (let N = 13; N <= 48; N++) {
    const parameters = { N, HUB: N % 2 };
    let gain = 0.5;
    for (let shift = 0; shift < stageCount(parameters); shift++) gain *= Math.hypot(1, 2 ** -shift);
    for (const { shift, sign } of gainFactors(parameters)) gain *= 1 + Number(sign) * 2 ** -Number(shift);
    expect(Math.abs(gain - 1), `N=${N}`).toBeLessThan(2 ** -(N + 1));
  }
});

test('HUB truncates and stands for half a unit more; the IEEE-like format rounds', () => {
  const [hub, ieee] = [true, false].map((isHub) => normalFloat(5, 10, isHub));
  const patterns = (float) => ['3', '-3.0019', '0', '-1e-9'].map(float.parse);
  expect(patterns(hub)).toEqual([0x4200n, 0xc200n, 0n, 0n]);
  expect(patterns(ieee)).toEqual([0x4200n, 0xc201n, 0n, 0n]);
  expect([0x4200n, 0x03ffn, 0x7c00n].map(hub.exact)).toEqual(['3.0009765625', '0', 'NaN']);
  expect([ieee.exact(0x4200n), ieee.fromNumber(-3.0019), hub.errorUlp(0x4200n, 3)]).toEqual(['3', 0xc201n, 0.5]);
  expect(() => ieee.parse('65520')).toThrow('out of range');
});
