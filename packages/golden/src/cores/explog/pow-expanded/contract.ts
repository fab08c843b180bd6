import { hyperbolicShifts } from '../../../math/hyperbolic-steps.ts';
import { angleLimit, expansionShifts, largestOperand, type PowExpandedParameters } from './model.ts';
import type { Contract } from './reference.ts';

type Coefficients = Pick<Contract, 'ln' | 'relative' | 'absolute'>;

/** The steps can leave this many times their last angle unresolved: most just before a shift that repeats. */
const RESIDUAL = 1.3;

const roundUp = (value: number): number => Math.ceil(value * 10) / 10;

/** Sums of worst cases, in ulp. Each step truncates x and y by up to one unit and rounds its angle. */
function worstCases({ FW, M, N, G }: PowExpandedParameters, knee: number): Coefficients {
  const factors = [...expansionShifts(M).map((k) => 1 - 2 ** -k), ...hyperbolicShifts(N).map((i) => 2 ** -i)];
  const unresolved = RESIDUAL * 2 ** (FW - N);
  let gain = 1;
  // In vectoring a unit turns the vector by more, the shorter it is and the nearer to a diagonal.
  let turned = 1.2 / knee;
  // In rotation every later step can magnify it.
  let magnified = 0.5;
  for (const factor of factors) {
    gain *= Math.sqrt(1 - factor * factor);
    turned += ((1 + factor) / (1 - factor)) ** (factor > 0.5 ? 0.5 : 1) / gain;
    magnified = magnified * (1 + factor) + 1;
  }
  return {
    // The extra quarter covers the terms of second order, up to the error at which the contract ends.
    ln: roundUp(0.5 + 2 * unresolved + (1.25 * turned + factors.length) * 2 ** -G),
    relative: roundUp(unresolved + (factors.length / 2 + 1) * 2 ** -G),
    absolute: roundUp(0.5 + magnified * 2 ** -G),
  };
}

/** Worst cases never all coincide. At the main settings, with M = 5, sampling supports these tighter figures. */
const SAMPLED: Readonly<Record<string, Coefficients>> = {
  'FW=32 N=32 G=12': { ln: 16, relative: 2, absolute: 1 },
  'FW=16 N=16 G=12': { ln: 16, relative: 2, absolute: 1 },
  'FW=32 N=32 G=0': { ln: 2 ** 15, relative: 16, absolute: 32 },
};

export function contractOf(parameters: PowExpandedParameters): Contract {
  const { FW, M, N, G } = parameters;
  const limit = Number(angleLimit(M)) / 128;
  const knee = Number(Math.exp(-limit / 2).toPrecision(2));
  const sampled = M === 5 ? SAMPLED[`FW=${FW} N=${N} G=${G}`] : undefined;
  return { limit, knee, largest: largestOperand(M), ...(sampled ?? worstCases(parameters, knee)) };
}
