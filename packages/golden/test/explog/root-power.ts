import { buildOf } from '../../src/cores/explog/root-power/builds.ts';
import { Random, stimulus, take } from '../../src/index.ts';

const raw = (value) => BigInt(Math.round(value * 2 ** 27));

/** Operands in the domain: each side of every power of two, then x uniform in its logarithm. */
export function* operandsOf(core, count) {
  const { x: format, nMin, nMax } = buildOf(core.parameters.POWER);
  for (let bit = 1n; bit < format.width; bit++) {
    for (const x of [(1n << bit) - 1n, 1n << bit]) yield* [nMin, nMax].map((n) => ({ x, n: raw(n) }));
  }
  const random = new Random(5);
  for (let index = 0; index < count; index++) {
    const n = random.pick([nMin, nMax, nMin * (nMax / nMin) ** random.fraction()]);
    yield { x: BigInt(Math.floor(2 ** (format.width * random.fraction()))), n: raw(n) };
  }
}

/** Those, and as many from the spec's own stimulus. */
export const mixedOperands = (core, count) => [...operandsOf(core, count), ...take(stimulus(core, 3), count)];

/** The largest relative error of mantissa * 2^exponent. */
export function worstRelativeError(core, records) {
  let worst = 0;
  for (const operands of records) {
    const { mantissa, exponent } = core.model(operands);
    const [x, n] = [Number(operands.x) / 2 ** 27, Number(operands.n) / 2 ** 27];
    const value = Number(mantissa) * 2 ** (Number(BigInt.asIntN(9, exponent)) - 27);
    worst = Math.max(worst, Math.abs(value / x ** (core.parameters.POWER ? n : 1 / n) - 1));
  }
  return worst;
}
