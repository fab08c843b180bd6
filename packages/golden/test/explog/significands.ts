/** Both ends of every cell of the first table of a high-radix core, as fractions of `width` bits. */
export function* cellEnds(width, B) {
  const size = 1n << BigInt(width - B - 1);
  for (let start = 0n; start < 1n << BigInt(width); start += size) yield* [start, start + size - 1n];
}

/** Operands of `highradix-log` for some fractions. */
export function* logOperands({ parameters }, fractions) {
  for (const fraction of fractions) yield { x: (1n << BigInt(parameters.W)) + fraction, y: 0n };
}

export function* everyFraction(width) {
  for (let fraction = 0n; fraction < 1n << BigInt(width); fraction++) yield fraction;
}
