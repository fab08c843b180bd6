import { clog2, unsigned } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type ModAdderParameters = ParameterValues<'VARIANT' | 'M'>;

export const VARIANTS = { mux: 0, pipelined: 1, rom: 2, mersenne: 3, fermat: 4 } as const;

/** Diminished-one codes of `bits` bits, with the mark of zero above them. */
function addDiminished(a: bigint, b: bigint, bits: number): bigint {
  const top = BigInt(bits);
  const total = unsigned(a, bits) + unsigned(b, bits);
  const endAround = (total >> top) ^ ((a | b) >> top) ^ 1n;
  return (((a & b) >> top) << top) + unsigned(total, bits) + endAround;
}

/** Bit-true model of `sa_mod_adder`. All variants on plain residues give the same bits. */
export function modAdderModel({ VARIANT, M }: ModAdderParameters): (operands: Bits<'a' | 'b'>) => Bits {
  const modulus = BigInt(M);
  const bits = clog2(M) - 1;
  return ({ a, b }) => {
    const invalid = BigInt(a >= modulus || b >= modulus);
    if (VARIANT === VARIANTS.fermat) return { sum: addDiminished(a, b, bits), invalid };
    return { sum: a + b >= modulus ? a + b - modulus : a + b, invalid };
  };
}
