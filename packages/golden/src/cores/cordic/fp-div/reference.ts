import type { Bits, Expectation } from '../../../spec/spec.ts';

const LEAST_NORMAL = 2 ** -126;
const OVERFLOW = 2 ** 128;
const QUIET_NAN = 0x7fc00000n;

const single = new Float32Array(1);
const pattern = new Uint32Array(single.buffer);

function fromBits(bits: bigint): number {
  pattern[0] = Number(bits);
  return single[0] as number;
}

function toBits(value: number): bigint {
  single[0] = value;
  return Number.isNaN(value) ? QUIET_NAN : BigInt(pattern[0] as number);
}

const isSubnormal = (value: number): boolean => value !== 0 && Math.abs(value) < LEAST_NORMAL;
const flushed = (value: number): number => (isSubnormal(value) ? value * 0 : value);
const isOrdinary = (value: number): boolean => Number.isFinite(value) && value !== 0;

/**
 * The machine's own IEEE division. A double quotient of singles rounds to the same single as the true quotient.
 * `slackUlp` is the core's error ahead of its rounding, where that can change a result, and otherwise 0.
 */
export function fpDivReference(operands: Bits<'a' | 'b'>, results: Bits, slackUlp: number): Expectation {
  const given = [fromBits(operands.a), fromBits(operands.b)];
  const [a, b] = given.map(flushed) as [number, number];
  const flags = given.some(isSubnormal) ? ['subnormal'] : [];
  const quotient = a / b;
  const only = (value: number, ...more: string[]): Expectation => ({
    flags: [...flags, ...more],
    patterns: { result: toBits(value) },
  });

  if (Number.isNaN(quotient)) return only(quotient, 'invalid');
  if (isOrdinary(a) && b === 0) return only(quotient, 'divide_by_zero');
  if (!isOrdinary(a) || !isOrdinary(b)) return only(quotient);

  // A quotient within the core's error of either end of the range may fall on either side of it.
  const [size, rounded] = [Math.abs(quotient), Math.abs(Math.fround(quotient))];
  const isNear = (limit: number): boolean => slackUlp > 0.5 && Math.abs(size / limit - 1) <= slackUlp * 2 ** -22;
  const overflows = isNear(OVERFLOW) ? results.overflow === 1n : rounded === Number.POSITIVE_INFINITY;
  const underflows = isNear(LEAST_NORMAL) ? results.underflow === 1n : rounded < LEAST_NORMAL;
  if (overflows) return only(quotient * Number.POSITIVE_INFINITY, 'overflow');
  if (underflows) return only(quotient * 0, 'underflow');

  const mustBeNearest = slackUlp === 0 || (slackUlp <= 0.5 && rounded === size);
  return { ...(mustBeNearest ? only(quotient) : { flags }), values: { result: quotient } };
}
