import { findOperation, operandsFor } from '../../src/index.ts';

const REACH = { circular: Math.PI, linear: 1.625, hyperbolic: 1.75 };

/** Every `stride`-th angle of a coordinate system of radix4-pipeline, with one vector. */
export function* everyAngle(core, system, [x, y], stride = 1) {
  const one = 2 ** (core.parameters.N - 2);
  const [operation, reach] = [findOperation(core, system), Math.round(REACH[system] * one)];
  const vector = { x: BigInt(Math.round(x * one)), y: BigInt(Math.round(y * one)) };
  for (let z = -reach; z <= reach; z += stride) yield operandsFor(core, operation, { ...vector, z: BigInt(z) });
}
