import type { NormalFloatFormat } from '../../../formats/normal-float.ts';
import type { Random } from '../../../random.ts';
import type { Bits, MatrixPorts } from '../../../spec/spec.ts';
import { at, listOf, writeMatrix } from '../entries.ts';
import { cornerMatrices, sampleMatrix, uniform } from '../samples.ts';

/** The paper's test: random signs, and sizes spread evenly in the logarithm from 2^-reach to 2^reach. */
export function logUniform(float: NormalFloatFormat, ports: MatrixPorts, reach: number, random: Random): Bits {
  // A double's own random bits end above the last place of the widest format.
  const size = (): number => 2 ** (reach * uniform(random)) * (1 + random.fraction() * 2 ** -26);
  return writeMatrix(ports, () => float.fromNumber(random.pick([-1, 1]) * size()));
}

export function floatCorners(float: NormalFloatFormat, ports: MatrixPorts): Bits[] {
  return [
    ...cornerMatrices(4).flatMap((matrix) =>
      [1, 2 ** (float.bias - 1), 2 ** (2 - float.bias)].map((scale) =>
        writeMatrix(ports, (row, column) => float.fromNumber(scale * at(matrix, row, column))),
      ),
    ),
    ...float.edges.map((edge) => writeMatrix(ports, () => edge)),
  ];
}

export function sampleFloats(float: NormalFloatFormat, ports: MatrixPorts, random: Random): Bits {
  const draw = random.fraction();
  if (draw < 0.1) return writeMatrix(ports, () => float.sample(random));
  if (draw < 0.55) return logUniform(float, ports, random.between(1, Math.min(40, float.bias - 2)), random);
  const matrix = sampleMatrix(random, 4);
  const reach = random.pick([0, 4, float.bias]);
  const scales = listOf(4, () => 2 ** (reach * uniform(random)));
  return writeMatrix(ports, (row, column) => float.fromNumber((scales[column] as number) * at(matrix, row, column)));
}
