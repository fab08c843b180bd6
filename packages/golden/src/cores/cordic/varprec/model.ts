import { pow2, roundShift, signed } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';
import { scheduleFor, TABLE_FRACTION, tableAngle, WORD_BITS } from './constants.ts';

export type VarprecParameters = ParameterValues<'LMAX' | 'G' | 'EARLY'>;
export type VarprecWire = 'x' | 'y' | 'z' | 'length' | 'vectoring';

const angles: bigint[] = [];

function stepAngle(shift: number, fraction: number, isTabled: boolean): bigint {
  if (!isTabled) return pow2(fraction - shift);
  angles[shift] ??= tableAngle(shift);
  return angles[shift] >> BigInt(TABLE_FRACTION - fraction);
}

/** The leading bits of a value without its sign, in ones' complement. */
function leadingSize(value: bigint, width: number, count: number): bigint {
  return (value < 0n ? ~value : value) >> BigInt(width - 1 - count);
}

/** Bit-true model of `sa_varprec`, on whole values. Stopping a step early changes none of them. */
export function varprecModel({ LMAX, G, EARLY }: VarprecParameters): (operands: Bits<VarprecWire>) => Bits {
  return (operands) => {
    const length = Math.min(Number(operands.length) + 1, LMAX);
    const { words, factors, rotations, tabled } = scheduleFor(length, G);
    const [bits, width, guard] = [WORD_BITS * length, WORD_BITS * words, WORD_BITS * G];
    const unused = BigInt(WORD_BITS * LMAX - bits);
    const load = (wire: bigint): bigint => signed(wire >> unused, bits) << BigInt(guard);
    const isVectoring = operands.vectoring === 1n;
    let [x, y, z] = [load(operands.x), load(operands.y), load(operands.z)];
    let isInvalid = operands.length >= LMAX || (isVectoring ? x < 0n : leadingSize(z, width, 8) >= 223n);
    let zWrapped = false;

    /** Keeps a step's results. The value that is driven to zero keeps only `shrunk` bits. */
    function store(nextX: bigint, nextY: bigint, nextZ: bigint, shrunk = width): void {
      x = signed(nextX, width);
      y = signed(nextY, isVectoring ? shrunk : width);
      z = signed(nextZ, isVectoring ? width : shrunk);
      isInvalid ||= x !== nextX || (!isVectoring && y !== nextY);
      if (isVectoring && z !== nextZ) zWrapped = !zWrapped;
    }

    for (const factor of factors) {
      const [sign, shift] = [BigInt(Math.sign(factor)), BigInt(Math.abs(factor))];
      store(x + sign * (x >> shift), y + sign * (y >> shift), z);
    }
    for (let shift = 0; shift < rotations; shift++) {
      const sign = (isVectoring ? y < 0n : z >= 0n) ? 1n : -1n;
      const angle = stepAngle(shift, width - 2, shift < tabled);
      const shrunk = EARLY ? width - WORD_BITS * Math.floor(shift / WORD_BITS) : width;
      store(x - sign * (y >> BigInt(shift)), y + sign * (x >> BigInt(shift)), z - sign * angle, shrunk);
    }
    const rounded = (value: bigint): bigint => roundShift(value, guard) << BigInt(guard);
    store(rounded(x), rounded(y), rounded(z));

    isInvalid ||= leadingSize(x, width, 4) >= 13n || leadingSize(y, width, 4) >= 13n;
    isInvalid ||= isVectoring && x >> BigInt(width - 8) === 0n;
    const unload = (value: bigint): bigint => (value >> BigInt(guard)) << unused;
    return { x: unload(x), y: unload(y), z: unload(z), invalid: BigInt(isInvalid), overflow: BigInt(zWrapped) };
  };
}
