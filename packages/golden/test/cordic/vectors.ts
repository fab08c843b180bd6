import { fitToWires } from '../../src/index.ts';

/** Every (x, y) with both components from `-reach` to `reach - 1`. */
export function* square(core, reach) {
  for (let x = -reach; x < reach; x++) {
    for (let y = -reach; y < reach; y++) yield fitToWires(core.inputs, { x: BigInt(x), y: BigInt(y) });
  }
}
