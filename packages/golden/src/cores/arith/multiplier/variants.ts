import { clog2 } from '../../../math/bits.ts';
import { productTreeLatency } from '../../../math/product-tree.ts';
import type { Timing } from '../../../spec/spec.ts';
import { boothDigitCount, type MultiplierParameters } from './model.ts';

interface Variant {
  readonly name: string;
  readonly summary: string;
  timing(parameters: MultiplierParameters): Timing;
}

/** Levels of 3:2 adders that leave two of `rows`. */
export function wallaceLevels(rows: number): number {
  return rows <= 2 ? 0 : 1 + wallaceLevels(rows - Math.floor(rows / 3));
}

const pipelined = (latency: number): Timing => ({ latency, cyclesPerResult: 1 });
/** One cycle takes the operands, and one gives the product. */
const sequential = (steps: number): Timing => ({ latency: steps + 1, cyclesPerResult: steps + 2 });

/** By the value of `VARIANT`. */
export const VARIANTS: readonly Variant[] = [
  {
    name: 'default',
    summary: 'a pipelined adder tree over radix-4 rows',
    timing: ({ WB, SIGNED, COMPLEX }) => pipelined(productTreeLatency(WB, SIGNED === 1) + COMPLEX),
  },
  { name: 'dsp', summary: 'a plain product, for a DSP block', timing: ({ COMPLEX }) => pipelined(2 + COMPLEX) },
  { name: 'shift-add', summary: 'one bit of b per cycle', timing: ({ WB }) => sequential(WB) },
  {
    name: 'booth',
    summary: 'two bits of b per cycle',
    timing: ({ WB, SIGNED }) => sequential(boothDigitCount(WB, SIGNED === 1) + 1),
  },
  { name: 'bit-serial', summary: 'one full adder', timing: ({ W, WB }) => sequential(WB * (W + 1)) },
  { name: 'binary-tree', summary: 'a pipelined adder tree, a row per bit', timing: ({ W }) => pipelined(clog2(W)) },
  { name: 'ripple-array', summary: 'rows of ripple-carry adders, in one cycle', timing: () => pipelined(1) },
  { name: 'carry-save', summary: 'rows of carry-save adders, in one cycle', timing: () => pipelined(1) },
  {
    name: 'wallace',
    summary: 'a tree of carry-save adders, in one cycle',
    timing: ({ W, LEVEL_REGS }) => pipelined(1 + LEVEL_REGS * wallaceLevels(W)),
  },
  {
    name: 'booth-wallace',
    summary: 'a Wallace tree over Booth rows, in one cycle',
    timing: ({ W, SIGNED, LEVEL_REGS }) =>
      pipelined(1 + LEVEL_REGS * wallaceLevels(boothDigitCount(W, SIGNED === 1) + SIGNED)),
  },
  { name: 'dsp-blocks', summary: 'four products of halves, for DSP blocks', timing: () => pipelined(3) },
  { name: 'rom-blocks', summary: 'four products of halves from tables; 8 bits', timing: () => pipelined(3) },
  { name: 'additive', summary: 'half squares of a + b, a and b; 8 bits', timing: () => pipelined(3) },
  { name: 'differential', summary: 'half squares of a, b and a - b; 8 bits', timing: () => pipelined(3) },
  { name: 'quarter-square', summary: 'quarter squares of a + b and a - b; 8 bits', timing: () => pipelined(3) },
];

export const variantCode = (name: string): number => VARIANTS.findIndex((variant) => variant.name === name);
