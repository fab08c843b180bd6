import { describe, expect, test } from 'vitest';
import { assess, findCore, findOperation, parseOperands } from '../../src/index.ts';
import { compute } from '../helpers.ts';

function outcome(core, name, values) {
  const { bits, flags, violation } = compute(core, values, name);
  expect(violation).toBeUndefined();
  return [Number(bits.result), ...flags];
}

describe('the 12-bit format', () => {
  const core = findCore('float');

  test.each([
    ['scale', { a: 9.25, n: 0 }, [0x445]],
    ['scale', { a: -5.25, n: 1 }, [0xc4a]],
    ['add', { a: 9.25, b: -10.5 }, [0xbe8]],
    ['div', { a: -10.5, b: 9.25 }, [0xbe4, 'inexact']],
    ['div', { a: 9.25, b: -10.5 }, [0xbd8, 'inexact']],
    ['mul', { a: 1.75, b: 1.75 }, [0x411]],
    ['recip', { a: 1.25 }, [0x3d3, 'inexact']],
    ['recip', { a: 1.03125 }, [0x3de, 'inexact']],
    ['mul', { a: 0, b: 'Infinity' }, [0x7f0, 'invalid']],
    ['scale', { a: 1, n: -35 }, [0x001]],
    ['scale', { a: 1, n: -36 }, [0x000, 'underflow', 'inexact']],
    ['scale', { a: '0x001', n: 2047 }, [0x7e0, 'overflow', 'inexact']],
  ])('%s of %o', (name, values, expected) => expect(outcome(core, name, values)).toEqual(expected));

  test.each([
    ['add', { a: 32, b: 0.5 }, '32'],
    ['add', { a: 33, b: 0.5 }, '34'],
    ['add', { a: 1, b: 1 / 64 }, '1'],
    ['from-fixed', { a: 2047 / 64 }, '32'],
    ['to-fixed', { a: 32 }, '31.984375'],
    ['to-fixed', { a: -32 }, '-32'],
    ['to-fixed', { a: 'NaN' }, '0'],
    // An addend beyond the fraction still counts.
    ['sub', { a: 1, b: 3 / 256 }, '0.984375'],
    ['add', { a: 1, b: '0x001', rounding: 'up' }, '1.03125'],
    ['sub', { a: 3, b: 3 }, '0'],
    ['sub', { a: 3, b: 3, rounding: 'down' }, '-0'],
  ])('%s of %o is %s', (name, values, expected) => {
    expect(compute(core, values, name)).toMatchObject({ exact: { result: expected }, violation: undefined });
  });

  test('the economy preset truncates and flushes', () => {
    const economy = findCore('float:economy');
    expect(compute(economy, { a: 33, b: 0.75 }).exact.result).toBe('33');
    expect(outcome(economy, 'mul', { a: '0x020', b: 0.5 })).toEqual([0, 'underflow', 'inexact']);
    expect(outcome(economy, 'div', { a: 1, b: '0x01f' })).toEqual([0x7e0, 'divide_by_zero']);
  });
});

describe('binary32', () => {
  const core = findCore('float:binary32');
  const thirds = { a: '0x3eaaaaab', b: '0x3f2aaaab' };
  const largest = '0x7f7fffff';

  test.each([
    ['add', thirds, [0x3f800000, 'inexact']],
    ['sub', thirds, [0xbeaaaaab]],
    ['mul', thirds, [0x3e638e3a, 'inexact']],
    ['div', thirds, [0x3f000000]],
    ['recip', { a: thirds.a }, [0x40400000, 'inexact']],
    ['from-fixed', { a: -1082.5674 }, [0xc4875228, 'inexact']],
    ['from-fixed', { a: -1082.65625 }, [0xc4875500]],
    ['add', { a: '0xffc12345', b: 1 }, [0x7fc00000]],
    ['add', { a: '0x7f800001', b: 1 }, [0x7fc00000, 'invalid']],
    ['sub', { a: 'Infinity', b: 'Infinity' }, [0x7fc00000, 'invalid']],
    ['div', { a: -1, b: 0 }, [0xff800000, 'divide_by_zero']],
    ['div', { a: 'Infinity', b: 0 }, [0x7f800000]],
    ['mul', { a: largest, b: -2, rounding: 'up' }, [0xff7fffff, 'overflow', 'inexact']],
    ['mul', { a: largest, b: -2, rounding: 'down' }, [0xff800000, 'overflow', 'inexact']],
    ['add', { a: largest, b: 1, rounding: 'zero' }, [0x7f7fffff, 'inexact']],
  ])('%s of %o', (name, values, expected) => expect(outcome(core, name, values)).toEqual(expected));

  test('a product just below the normal range underflows only if tininess is judged before rounding', () => {
    const values = { a: '0x00800001', b: '0x3f7ffffe' };
    expect(outcome(core, 'mul', values)).toEqual([0x00800000, 'inexact']);
    expect(outcome(findCore('float:binary32', { TINY_AFTER: 0 }), 'mul', values)).toContain('underflow');
    expect(outcome(core, 'mul', { a: '0x00ffffff', b: 0.5 })).toEqual([0x00800000, 'underflow', 'inexact']);
  });

  test('the reference refuses a neighbour of the right result, and a missing flag', () => {
    const operands = parseOperands(core, findOperation(core, 'mul'), thirds);
    const right = core.model(operands);
    expect(assess(core, operands, { ...right, result: right.result - 1n }).violation).toMatch(/must be 0x3e638e3a/);
    expect(assess(core, operands, { ...right, inexact: 0n }).violation).toMatch(/inexact flag is missing/);
  });
});

test('a value out of range is refused with a limit that can be read', () => {
  expect(() => compute(findCore('float:binary32'), { a: '1e39', b: 1 })).toThrow(
    expect.objectContaining({ fix: expect.stringContaining('-3.40282347e+38 to 3.40282347e+38') }),
  );
});

test.each([
  ['nearest', 'ties-even'],
  ['roundTiesToEven', 'ties-even'],
  ['near_even', 'ties-even'],
  [' RTZ ', 'zero'],
  ['toward-zero', 'zero'],
  ['ceiling', 'up'],
  ['rdn', 'down'],
])('the direction "%s" is %s, in binary and in decimal', (typed, name) => {
  for (const id of ['float', 'decimal-pow']) {
    const { format } = findCore(id).operations[0].inputs.at(-1);
    expect(format.exact(format.parse(typed))).toBe(name);
  }
});

test('a direction that only the decimal cores have is refused as it was typed', () => {
  expect(() => compute(findCore('float'), { a: 1, b: 1, rounding: 'rmm' })).toThrow('"rmm"');
});
