/** JavaScript's `%` keeps the sign; this does not. */
export const mod = (value: number, modulus: number): number => ((value % modulus) + modulus) % modulus;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, value) => value);

export const inverseMod = (value: number, modulus: number): number =>
  upTo(modulus).findIndex((trial) => mod(value * trial, modulus) === 1);

export const rootOfMinusOne = (prime: number): number =>
  upTo(prime).findIndex((trial) => mod(trial * trial + 1, prime) === 0);

/** Index arithmetic modulo a prime p, to the base of its least generator. Zero has the index p - 1. */
export interface IndexTables {
  /** By index. */
  readonly powers: readonly number[];
  /** By residue. */
  readonly indices: readonly number[];
  /** By index n: the index of 1 + g^n. */
  readonly zech: readonly number[];
}

export function indexTables(prime: number): IndexTables {
  let cycle = [1];
  for (let generator = 2; cycle.length < prime - 1; generator++) {
    cycle = [1];
    for (let power = generator; power !== 1; power = (power * generator) % prime) cycle.push(power);
  }
  const powers = [...cycle, 0];
  const indices = upTo(prime).map((residue) => powers.indexOf(residue));
  return { powers, indices, zech: cycle.map((power) => powers.indexOf((1 + power) % prime)) };
}

/** One channel's work on two fields. `op` is 0 to add, 1 to subtract, and higher to multiply. */
export type Channel = (op: number, a: number, b: number) => number;

export const directChannel =
  (modulus: number): Channel =>
  (op, a, b) =>
    mod(op > 1 ? a * b : op ? a - b : a + b, modulus);

export function indexChannel(prime: number): Channel {
  const { powers, indices } = indexTables(prime);
  const linear = directChannel(prime);
  return (op, a, b) => {
    if (op <= 1) return linear(op, a, b);
    return a && b ? (powers[((indices[a] as number) + (indices[b] as number)) % (prime - 1)] as number) : 0;
  };
}

export function zechChannel(prime: number): Channel {
  const { zech } = indexTables(prime);
  const order = prime - 1;
  const zero = order;
  return (op, u, b) => {
    if (op > 1) return u === zero || b === zero ? zero : (u + b) % order;
    if (b === zero) return u;
    const v = op ? (b + (order >> 1)) % order : b;
    if (u === zero) return v;
    const offset = zech[mod(u - v, order)] as number;
    return offset === zero ? zero : (v + offset) % order;
  };
}
