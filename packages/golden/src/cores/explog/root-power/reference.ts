import type { Bits, Expectation } from '../../../spec/spec.ts';
import { type Build, EXPONENT, MANTISSA } from './builds.ts';

/** Errors are in units of the relative error `unit`. Doubles hold the operands exactly, and err 2^20 times less. */
export function rootPowerReference(build: Build, unit: number, operands: Bits<'x' | 'n'>, results: Bits): Expectation {
  const [x, n] = [build.x.toNumber(operands.x), build.n.toNumber(operands.n)];
  if (x === 0 || n < build.nMin || n > build.nMax) return { flags: ['invalid'], patterns: { result: 0n } };
  const { result = 0n, mantissa = 0n, exponent = 0n } = results;
  const truth = x ** (build.name === 'root' ? 1 / n : n);
  const floating = ((MANTISSA.toNumber(mantissa) * 2 ** EXPONENT.toNumber(exponent)) / truth - 1) / unit;
  const largest = build.result.toNumber(build.result.max);
  if (truth * (1 - unit) > largest) {
    return { flags: ['overflow'], patterns: { result: build.result.max }, errors: { mantissa: floating } };
  }
  const beyondLastPlace = Math.max(0, Math.abs(build.result.toNumber(result) - truth) - build.result.toNumber(1n));
  return {
    errors: { result: beyondLastPlace / truth / unit, mantissa: floating },
    optionalFlags: truth * (1 + unit) > largest ? ['overflow'] : [],
  };
}
