import { ToolError } from '@shiftadd/golden';
import type { Bit, Cell, Signal } from './netlist.ts';

/** One piece of combinational logic. */
export interface Step {
  readonly cell: Cell;
  readonly inputs: Signal;
  readonly outputs: Signal;
  emit(): void;
}

/** The file and line that a cell came from, for messages. */
export function originOf(cell: Cell): string {
  return /[^|]+?:\d+/.exec(cell.attributes.src ?? '')?.[0] ?? cell.type;
}

/** Orders steps so that each follows those that drive it. Depth first, so that values are used soon after they are made. */
export function schedule(steps: readonly Step[]): Step[] {
  const drivers = new Map<Bit, Step>();
  for (const step of steps) for (const bit of step.outputs) drivers.set(bit, step);
  const ordered = new Set<Step>();
  const open = new Set<Step>();
  // An explicit stack: a ripple of gates can be thousands deep.
  const stack = steps.toReversed();
  for (let step = stack.at(-1); step; step = stack.at(-1)) {
    if (ordered.has(step) || open.delete(step)) {
      ordered.add(step);
      stack.pop();
      continue;
    }
    open.add(step);
    for (const driver of new Set(step.inputs.map((bit) => drivers.get(bit)))) {
      if (!driver || ordered.has(driver)) continue;
      if (open.has(driver)) {
        throw new ToolError(`There is a combinational loop at ${originOf(driver.cell)}.`, 'Break it with a register.');
      }
      stack.push(driver);
    }
  }
  return [...ordered];
}
