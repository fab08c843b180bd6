/** The two's complement value of the low `width` bits. */
export function signed(bits: bigint, width: number): bigint {
  return BigInt.asIntN(width, bits);
}

/** The low `width` bits, as a wire of that width would carry them. */
export function unsigned(value: bigint, width: number): bigint {
  return BigInt.asUintN(width, value);
}

export function pow2(exponent: number): bigint {
  return 1n << BigInt(exponent);
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Bits needed to write a value that is not negative; 0 for zero. */
export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  const hex = value.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

/** Verilog's `$clog2`. */
export function clog2(value: number): number {
  return value <= 1 ? 0 : bitLength(BigInt(value - 1));
}

/** Drops `count` bits, rounding half up. */
export function roundShift(value: bigint, count: number): bigint {
  return count <= 0 ? value << BigInt(-count) : (value + pow2(count - 1)) >> BigInt(count);
}

/** `numerator / denominator` to the nearest integer, ties to even. The denominator is positive. */
export function divideToNearest(numerator: bigint, denominator: bigint): bigint {
  if (numerator < 0n) return -divideToNearest(-numerator, denominator);
  const quotient = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  return twiceRest > denominator || (twiceRest === denominator && quotient & 1n) ? quotient + 1n : quotient;
}

export function hex(bits: bigint, width: number): string {
  return `0x${bits.toString(16).padStart(Math.ceil(width / 4), '0')}`;
}
