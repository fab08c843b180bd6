/** The code of each name, on its wire, is its position. */
export const OPERATIONS = ['pow', 'pown', 'powr', 'exp', 'exp2', 'exp10', 'log', 'log2', 'log10'] as const;
export const ROUNDINGS = ['ties-even', 'ties-away', 'zero', 'up', 'down', 'away', 'ties-zero'] as const;

export type OperationName = (typeof OPERATIONS)[number];
export type Rounding = (typeof ROUNDINGS)[number];
export type Input = 'op' | 'x' | 'y' | 'rounding';
