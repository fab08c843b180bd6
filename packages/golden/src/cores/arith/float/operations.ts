/** By their codes on `in_op`, which are also their bits in `OPS`. */
export const OPERATIONS = ['add', 'sub', 'mul', 'div', 'recip', 'scale', 'from-fixed', 'to-fixed'] as const;
export type OperationName = (typeof OPERATIONS)[number];

/** By their codes on `in_rounding`. */
export const ROUNDINGS = ['ties-even', 'zero', 'up', 'down'] as const;
export type Rounding = (typeof ROUNDINGS)[number];
/** The value of `ROUNDING` that leaves the direction to each operand record. */
export const BY_OPERAND = 4;

export type Input = 'op' | 'rounding' | 'a' | 'b';

export type FloatParameters = Readonly<
  Record<'E' | 'M' | 'F' | 'OPS' | 'ROUNDING' | 'SUBNORMALS' | 'TINY_AFTER' | 'DSP' | 'UNROLLED', number>
>;

export function builtOperations({ OPS }: FloatParameters): OperationName[] {
  return OPERATIONS.filter((_, code) => (OPS >> code) & 1);
}

export function roundingOf({ ROUNDING }: FloatParameters, wire: bigint): Rounding {
  return ROUNDINGS[ROUNDING === BY_OPERAND ? Number(wire) : ROUNDING] as Rounding;
}
