import { INFINITE, type LogFormat, type LogNumber, NAN, ORDINARY, ZERO } from '../../../formats/logarithmic.ts';
import { pow2, roundShift } from '../../../math/bits.ts';
import { logRatio, twoToRatio } from '../../../math/logs.ts';
import type { Bits } from '../../../spec/spec.ts';

const PLACES = 36;

/** log2(1 + 2^-distance), or log2(1 - 2^-distance), to nearest. Both are in units of 2^-F. */
export function tableEntry(F: number, distance: number, isUnlike: boolean): number {
  const steps = 2 ** F;
  const power = twoToRatio(steps - (distance % steps), steps, PLACES) >> BigInt((distance >> F) + 1);
  const logarithm = logRatio(pow2(PLACES) + (isUnlike ? -power : power), pow2(PLACES), 2, PLACES);
  return Number(roundShift(logarithm, PLACES - F));
}

const special = (kind: number): LogNumber => ({ kind, negative: false, exponent: 0 });

function multiply(a: LogNumber, b: LogNumber): LogNumber {
  const kind = a.kind === ORDINARY ? b.kind : b.kind === ORDINARY || b.kind === a.kind ? a.kind : NAN;
  return { kind, negative: a.negative !== b.negative, exponent: a.exponent + b.exponent };
}

function reciprocal({ kind, negative, exponent }: LogNumber): LogNumber {
  if (kind === ZERO) return special(INFINITE);
  return { kind: kind === INFINITE ? ZERO : kind, negative, exponent: -exponent };
}

/** Half an odd exponent is a tie, which goes to even. */
function squareRoot({ kind, negative, exponent }: LogNumber): LogNumber {
  if (negative && kind !== ZERO) return special(NAN);
  return { kind, negative, exponent: (exponent >> 1) + ((exponent & 3) === 3 ? 1 : 0) };
}

/** Bit-true model of `sa_lns`. */
export function lnsModel(format: LogFormat): (operands: Bits<'op' | 'a' | 'b'>) => Bits {
  const tables: number[][] = [[], []];

  function add(a: LogNumber, b: LogNumber): LogNumber {
    const isUnlike = a.negative !== b.negative;
    if (a.kind === INFINITE && b.kind === INFINITE && isUnlike) return special(NAN);
    // The kinds are numbered so that the higher one prevails.
    if (a.kind !== ORDINARY || b.kind !== ORDINARY) return b.kind > a.kind ? b : a;
    const distance = Math.abs(a.exponent - b.exponent);
    if (distance === 0 && isUnlike) return special(ZERO);
    const table = tables[isUnlike ? 1 : 0] as number[];
    table[distance] ??= tableEntry(format.fraction, distance, isUnlike);
    const larger = b.exponent > a.exponent ? b : a;
    return { ...larger, exponent: larger.exponent + table[distance] };
  }

  const operations: ((a: LogNumber, b: LogNumber) => LogNumber)[] = [
    add,
    (a, b) => add(a, { ...b, negative: !b.negative }),
    multiply,
    (a, b) => multiply(a, reciprocal(b)),
    (a) => multiply(a, a),
    squareRoot,
  ];

  return (operands) => {
    const [a, b] = [format.unpack(operands.a), format.unpack(operands.b)];
    const value = operations[Number(operands.op)]?.(a, b) ?? special(NAN);
    const isLarge = value.kind === ORDINARY && value.exponent > format.maxExponent;
    const isSmall = value.kind === ORDINARY && value.exponent < format.minExponent;
    const isByZero = operands.op === 3n && a.kind === ORDINARY && b.kind === ZERO;
    return {
      result: format.pack({ ...value, kind: isLarge ? INFINITE : isSmall ? ZERO : value.kind }),
      invalid: value.kind === NAN ? 1n : 0n,
      overflow: isLarge || isByZero ? 1n : 0n,
      underflow: isSmall ? 1n : 0n,
    };
  };
}
