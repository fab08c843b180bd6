import type { NormalFloatFormat } from '../../../formats/normal-float.ts';
import { abs } from '../../../math/bits.ts';
import type { Bits, Expectation, MatrixPorts } from '../../../spec/spec.ts';
import { at, listOf, type Matrix, matrixOf, readMatrix } from '../entries.ts';
import { A, Q, R, ROWS } from './ports.ts';

type Reference = (operands: Bits, results: Bits) => Expectation;

/** Fraction bits of the arithmetic here: over twice those of the widest format. */
const POINT = 120n;
const ONE = 1n << POINT;

/** A column of operands in fixed point, on a scale of its own. */
interface Column {
  readonly entries: bigint[];
  /** Brings a result to the same scale. */
  scaled(bits: bigint): bigint;
  /** What errors are counted in: the last place of the column's length, or the smallest number if that is more. */
  readonly ulp: number;
  /** Whether a rotation could make an entry too large. */
  readonly mayOverflow: boolean;
}

const dot = (first: readonly bigint[], second: readonly bigint[]): bigint =>
  first.reduce((sum, entry, k) => sum + entry * (second[k] as bigint), 0n);
const length = (vector: readonly bigint[]): number => Math.hypot(...vector.map(Number));

const worst = (errors: readonly number[]): number => Math.max(...errors.map(Math.abs));

function preciseLength(vector: readonly bigint[]): bigint {
  let root = BigInt(Math.ceil(Math.min(length(vector), Number.MAX_VALUE)));
  for (let step = 0; step < 2 && root !== 0n; step++) root = (root + dot(vector, vector) / root) / 2n;
  return root;
}

function fixedPoint(float: NormalFloatFormat, bits: bigint, power: number): bigint {
  const { mantissa, exponent } = float.toDyadic(bits);
  return mantissa << (BigInt(exponent - power) + POINT);
}

function columnsOf(float: NormalFloatFormat, matrix: Matrix<bigint>): Column[] {
  return listOf(4, (column) => {
    const patterns = matrix.map((row) => row[column] as bigint);
    const power = Math.max(...patterns.map((bits) => float.toDyadic(bits).exponent)) + float.fractionBits + 1;
    const scaled = (bits: bigint): bigint => fixedPoint(float, bits, power);
    const entries = patterns.map(scaled);
    const smallest = 2 ** (1 - float.bias - power + Number(POINT));
    return {
      entries,
      scaled,
      ulp: Math.max(length(entries) * 2 ** -float.fractionBits, smallest),
      mayOverflow: length(entries) * (1 + 2 ** (5 - float.fractionBits)) >= Number(scaled(float.largest)),
    };
  });
}

/** The flags. A result that saturates without its flag fails on its error. */
function withFlags(
  float: NormalFloatFormat,
  ports: MatrixPorts,
  errors: (columns: Column[], results: Bits) => Record<string, number>,
): Reference {
  return (operands, results) => {
    const matrix = readMatrix(ports, operands, BigInt);
    if (!matrix.flat().every(float.isNumber)) return { flags: ['invalid'], optionalFlags: ['overflow'] };
    const columns = columnsOf(float, matrix);
    if (results.overflow && columns.some(({ mayOverflow }) => mayOverflow)) return { flags: ['overflow'] };
    return { errors: errors(columns, results) };
  };
}

/** Holds each pair against the exact rotation that the first pair defines. */
export function rotationReference(float: NormalFloatFormat): Reference {
  return withFlags(float, ROWS, (columns, results) => {
    const given = readMatrix(ROWS, results, BigInt);
    const turned = columns.map(({ scaled }, k) => given.map((row) => scaled(row[k] as bigint)));
    const pivot = (columns[0] as Column).entries;
    const [x, y] = pivot as [bigint, bigint];

    const errorsBy = (misses: (pair: bigint[], result: bigint[]) => bigint[]): number[] =>
      columns.map(({ entries, ulp }, k) => worst(misses(entries, turned[k] as bigint[]).map(Number)) / ulp);
    const radius = preciseLength(pivot);
    const errorsFor = (sign: bigint): number[] =>
      errorsBy((pair, [newX = 0n, newY = 0n]) => [
        newX - (sign * dot([x, y], pair)) / radius,
        newY - (sign * dot([-y, x], pair)) / radius,
      ]);
    // x keeps its sign, unless it is too small beside y to have one.
    const signs = abs(x) << BigInt(float.fractionBits) <= abs(y) ? [1n, -1n] : [x < 0n ? -1n : 1n];
    // Any rotation suits (0, 0), so only the lengths are known then.
    const choices =
      radius === 0n
        ? [errorsBy((pair, result) => [preciseLength(result) - preciseLength(pair)])]
        : signs.map(errorsFor);
    const [vectoring, ...others] = choices.sort((first, second) => worst(first) - worst(second))[0] as [number];
    return { vectoring, rotation: Math.max(...others) };
  });
}

/** Q is not unique, so the factors are held to their residuals. */
export function qrReference(float: NormalFloatFormat): Reference {
  return withFlags(float, A, (columns, results) => {
    const q = readMatrix(Q, results, (bits) => fixedPoint(float, bits, 0));
    const r = readMatrix(R, results, BigInt);
    const residuals = columns.map(({ entries, scaled, ulp }, column) => {
      const weights = listOf(4, (row) => scaled(at(r, row, column)));
      return length(entries.map((entry, row) => (dot(q[row] as bigint[], weights) >> POINT) - entry)) / ulp;
    });
    const skew = matrixOf(4, (i, j) => (dot(q[i] as bigint[], q[j] as bigint[]) >> POINT) - (i === j ? ONE : 0n));
    const lastPlace = Math.max(2 ** -float.fractionBits, 2 ** (1 - float.bias)) * Number(ONE);
    return {
      residual: Math.max(...residuals),
      orthogonality: worst(skew.flat().map(Number)) / lastPlace,
    };
  });
}
