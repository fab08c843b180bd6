import type { Expectation } from '../../../spec/spec.ts';

const TRUTHS: Readonly<Record<string, readonly [lowest: number, value: (x: number) => number]>> = {
  sin: [0, (x) => Math.sin(x * Math.PI * 0.5)],
  cos: [0, (x) => Math.sin((1 - x) * Math.PI * 0.5)],
  exp: [0, (x) => Math.E ** x],
  'exp-neg': [0, (x) => Math.E ** -x],
  ln: [0, (x) => Math.log(1 + x)],
  log10: [0, (x) => Math.log10(1 + x)],
  sqrt: [0.5, (x) => x ** 0.5],
  atan: [-1, (x) => Math.atan2(x, 1)],
};

/** Doubles are 35 bits finer than the widest result. */
export function polyReference(name: string, x: number): Expectation {
  const truth = TRUTHS[name];
  return truth && x >= truth[0] && x <= 1
    ? { values: { result: truth[1](x) } }
    : { flags: ['invalid'], patterns: { result: 0n } };
}
