import { describe, expect, test } from 'vitest';
import { inverseGain } from '../../src/cores/matrix/qr-mimo/model.ts';
import { entryFormat } from '../../src/cores/matrix/qr-mimo/ports.ts';
import { channelSampler } from '../../src/cores/matrix/qr-mimo/samples.ts';
import { MATRIX_FAMILIES } from '../../src/cores/matrix/samples.ts';
import { findCore, Random } from '../../src/index.ts';
import { compute } from '../helpers.ts';
import { errorLists, largest, mean, named } from './helpers.ts';

test('the worked example', () => {
  const { exact, flags } = compute(findCore('qr-mimo:2x2', { FRAC: 10 }), { h00: '3i', h01: 1, h10: 4, h11: '2j' });
  const { parse, errorUlp, split, part } = entryFormat(10);
  const wanted = { r00: '5', r01: 'i', r11: '2', qh00: '-0.6i', qh01: '0.8', qh10: '0.8', qh11: '-0.6i' };
  for (const [name, text] of Object.entries(wanted)) {
    const [got, right] = [exact[name], text].map((value) => split(parse(value)).map(part.toNumber));
    expect(Math.hypot(got[0] - right[0], got[1] - right[1]) * 1024, name).toBeLessThan(5);
  }
  expect([flags, errorUlp(parse('1+1i'), 1), inverseGain(11)]).toEqual([[], 1024, 39797]);
});

test.each([
  ['qr-mimo', 2000],
  ['qr-mimo:sorted', 2000],
  ['qr-mimo:2x2', 2000],
  ['qr-mimo:8x8', 100],
])('%s has a mean error of at most 0.016 on Rayleigh channels', (id, count) => {
  const [core, random] = [findCore(id), new Random(1)];
  const { rayleigh } = channelSampler(core.parameters);
  const { residual, orthogonality } = errorLists(core, count, () => rayleigh(random));
  const one = 2 ** core.parameters.FRAC;
  expect(mean(residual) / one).toBeLessThanOrEqual(0.016);
  expect(largest(residual) / one).toBeLessThanOrEqual(0.05);
  if (core.parameters.DIM !== 4) return;
  expect(mean(orthogonality) / one).toBeLessThanOrEqual(0.011);
  expect(largest(orthogonality) / one).toBeLessThanOrEqual(0.03);
});

describe.each(Object.entries(MATRIX_FAMILIES))('%s', (_, family) => {
  test.each(['qr-mimo', 'qr-mimo:sorted'])('%s keeps its bounds with columns of length 9', (id) => {
    const [core, random] = [findCore(id), new Random(2)];
    const { fromReal } = channelSampler(core.parameters);
    const errors = errorLists(core, 40, () => fromReal(family(random, 4), 9, random.pick([random, undefined])));
    expect(largest(errors.residual) / 1024).toBeLessThanOrEqual(0.15);
    expect(largest(errors.orthogonality) / 1024).toBeLessThanOrEqual(0.03);
  });
});

test('sorting goes by what is left of each column', () => {
  // Column 3 is the longest, but lies almost along column 1.
  const h = [
    [0, 1, 0, 5],
    [3, 0, 0, 0],
    [0, 0, '2i', 0],
    [0, 0, 0, 0.5],
  ];
  expect(compute(findCore('qr-mimo:sorted'), named('h', h)).exact).toMatchObject({
    p0: '1',
    p1: '3',
    p2: '2',
    p3: '0',
  });
});

test('sorting raises the weakest pivot', () => {
  const weakest = (id) => {
    const [core, random] = [findCore(id), new Random(3)];
    const { rayleigh } = channelSampler(core.parameters);
    const results = Array.from({ length: 400 }, () => core.model(rayleigh(random)));
    return mean(results.map(({ r00, r11, r22, r33 }) => Math.min(...[r00, r11, r22, r33].map(Number))));
  };
  expect(weakest('qr-mimo:sorted') / weakest('qr-mimo')).toBeGreaterThan(1.2);
});

test('a column that is too long is flagged', () => {
  expect(compute(findCore('qr-mimo:2x2'), { h00: 8, h01: 0, h10: '8i', h11: 1 }).flags).toEqual(['overflow']);
});

describe('complex text', () => {
  const { parse, exact } = entryFormat(10);

  test.each([
    ['1+2i', '1+2i'],
    [' (1.5 - 2J) ', '1.5-2i'],
    ['\u22121e0+-2.5e-1j', '-1-0.25i'],
    ['12i', '0+12i'],
    ['1e+1i', '0+10i'],
    ['-i', '0-1i'],
    ['.5', '0.5+0i'],
  ])('%s is %s', (text, value) => expect(exact(parse(text))).toBe(value));

  test.each(['', '()', '1+', '1 2i', '1+2', '2i+1', '1+2k', 'nan'])('"%s" is refused', (text) =>
    expect(() => parse(text)).toThrow('is not a complex number'),
  );

  test('each part has its range', () => expect(() => parse('1+16i')).toThrow('out of range'));
});
