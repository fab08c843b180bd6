import { Random } from '../../random.ts';
import { at, listOf, type Matrix, matrixOf, sumOf } from './entries.ts';

export const uniform = (random: Random): number => 2 * random.fraction() - 1;

export const gaussian = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());

/** A product of random reflections. */
function orthogonal(random: Random, size: number): Matrix {
  let product = matrixOf(size, (row, column) => Number(row === column));
  for (let count = random.between(size, size + 1); count > 0; count--) {
    const normal = listOf(size, () => gaussian(random));
    const weight = 2 / Math.hypot(...normal) ** 2;
    product = product.map((row) => {
      const along = weight * sumOf(size, (k) => (row[k] as number) * (normal[k] as number));
      return row.map((entry, k) => entry - along * (normal[k] as number));
    });
  }
  return product;
}

export function withSingularValues(random: Random, values: readonly number[]): Matrix {
  const size = values.length;
  const [u, v] = [orthogonal(random, size), orthogonal(random, size)];
  return matrixOf(size, (row, column) => sumOf(size, (k) => at(u, row, k) * (values[k] as number) * at(v, column, k)));
}

type Family = (random: Random, size: number) => Matrix;

const spectrum =
  (value: (index: number, random: Random) => number): Family =>
  (random, size) =>
    withSingularValues(
      random,
      listOf(size, (index) => value(index, random)),
    );

/** Kinds of matrix that trouble a factorisation. No entry is above 1 in size. */
export const MATRIX_FAMILIES = {
  zero: (_, size) => matrixOf(size, () => 0),
  identity: (_, size) => matrixOf(size, (row, column) => Number(row === column)),
  'rank one': spectrum((index) => Number(index === 0)),
  orthogonal: spectrum(() => 1),
  'repeated singular values': spectrum((index, random) => (index < 2 ? 1 : random.pick([1, 0.5, 0]))),
  'clustered singular values': (random, size) => {
    const spread = 2 ** -random.between(3, 14);
    return spectrum(() => 1 - spread * random.fraction())(random, size);
  },
  'graded singular values': spectrum((index, random) => 2 ** (-index * random.between(1, 5))),
  'zero column': (random, size) => {
    const empty = random.between(0, size - 1);
    return matrixOf(size, (_, column) => (column === empty ? 0 : uniform(random)));
  },
  'equal columns': (random, size) => listOf(size, () => new Array<number>(size).fill(uniform(random))),
  'full scale': (random, size) => matrixOf(size, () => random.pick([-1, 1])),
  'negative pivots': (random, size) => matrixOf(size, (row, column) => (row === column ? -1 : uniform(random) / 8)),
  'signed permutation': (random, size) => {
    const free = listOf(size, (column) => column);
    const columns = listOf(size, () => free.splice(random.between(0, free.length - 1), 1)[0]);
    return matrixOf(size, (row, column) => (column === columns[row] ? random.pick([-1, 1]) : 0));
  },
  ternary: (random, size) => matrixOf(size, () => random.between(-1, 1)),
  uniform: (random, size) => matrixOf(size, () => uniform(random)),
} satisfies Record<string, Family>;

/** One matrix of each family, the same every time. */
export function cornerMatrices(size: number): Matrix[] {
  const random = new Random(size);
  return Object.values(MATRIX_FAMILIES).map((family) => family(random, size));
}

export function sampleMatrix(random: Random, size: number): Matrix {
  return (random.chance(0.25) ? MATRIX_FAMILIES.uniform : random.pick(Object.values(MATRIX_FAMILIES)))(random, size);
}

/** A share of full scale: mostly the top of the range, at times down to the last of `bits` bits, or too much. */
export function sampleLevel(random: Random, bits: number): number {
  const draw = random.fraction();
  if (draw < 0.4) return 1;
  return draw < 0.85 ? 2 ** (-bits * random.fraction() ** 3) : 1 + random.fraction() ** 3;
}
