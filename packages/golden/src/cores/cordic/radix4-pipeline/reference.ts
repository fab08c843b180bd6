import type { Expectation } from '../../../spec/spec.ts';

export type SystemName = 'circular' | 'linear' | 'hyperbolic';

/** The largest angle of each system. */
export const REACH: Readonly<Record<SystemName, number>> = { circular: Math.PI, linear: 1.625, hyperbolic: 1.75 };

const ROTATIONS: Readonly<Record<SystemName, (x: number, y: number, z: number) => { x: number; y: number }>> = {
  circular: (x, y, z) => ({ x: x * Math.cos(z) - y * Math.sin(z), y: y * Math.cos(z) + x * Math.sin(z) }),
  linear: (x, y, z) => ({ x, y: y + x * z }),
  hyperbolic: (x, y, z) => ({ x: x * Math.cosh(z) + y * Math.sinh(z), y: y * Math.cosh(z) + x * Math.sinh(z) }),
};

/** The code nearest to pi counts as pi, so the reach has half a unit to spare. */
export function radix4PipelineReference(system: SystemName, x: number, y: number, z: number, ulp: number): Expectation {
  if (Math.abs(x) > 1 || Math.abs(y) > 1 || Math.abs(z) > REACH[system] + ulp / 2) return { flags: ['invalid'] };
  return { values: ROTATIONS[system](x, y, z) };
}
