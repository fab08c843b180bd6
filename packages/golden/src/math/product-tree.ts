import { clog2 } from './bits.ts';

/** Cycles through the block `sa_product_tree`, by the width of its operand b. */
export function productTreeLatency(width: number, isSigned: boolean): number {
  const rows = Math.ceil((isSigned ? width : width + 1) / 2);
  return 1 + Math.max(1, clog2(rows));
}

/** Cycles through the block `sa_product`. */
export function productLatency(onDsp: boolean, aWidth: number, bWidth: number, isSigned: boolean): number {
  return onDsp ? 1 : productTreeLatency(Math.min(aWidth, bWidth), isSigned);
}
