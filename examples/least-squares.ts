// Fits a parabola to 16 noisy points. The 4x4 QR of `fp-givens` does all the factorising, on the virtual board.
//   node --import ./lib/register.js examples/least-squares.ts
import { openDevice, Random } from '../src/index.ts';

const TRUE_COEFFICIENTS = [2, -3, 0.5];
const POINTS = 16;

const random = new Random(1);
// A row is [1, t, t^2, y]: the design matrix, with the observations as a fourth column.
const observations = Array.from({ length: POINTS }, (_, k) => {
  const powers = [1, k / 4, (k / 4) ** 2];
  const y = powers.reduce((sum, power, degree) => sum + power * (TRUE_COEFFICIENTS[degree] as number), 0);
  return [...powers, y + 0.1 * (random.fraction() - 0.5)];
});

// Three rows of R stand for all the points so far. Each new point is put below them and rotated in; what is left
// of it, in r33, is its share of the residual.
let triangle = observations.slice(0, 3);
let residual = 0;
const device = await openDevice('fp-givens');
try {
  for (const observation of observations.slice(3)) {
    const entries = [...triangle, observation].flatMap((row, i) => row.map((entry, j) => [`a${i}${j}`, entry]));
    const [result] = await device.compute([Object.fromEntries(entries)]);
    if (!result || result.flags.length > 0) throw new Error(`The core raised ${result?.flags}.`);
    triangle = triangle.map((row, i) => row.map((_, j) => Number(result.out[`r${i}${j}`] ?? 0)));
    residual = Math.hypot(residual, Number(result.out.r33));
  }
} finally {
  await device.close();
}

const coefficients: number[] = [];
for (const [i, row] of [...triangle.entries()].reverse()) {
  const known = coefficients.reduce((sum, value, k) => sum + value * (row[i + 1 + k] as number), 0);
  coefficients.unshift(((row[3] as number) - known) / (row[i] as number));
}

console.log(`fitted:   ${coefficients.map((value) => value.toFixed(5)).join(' ')}`);
console.log(`true:     ${TRUE_COEFFICIENTS.map((value) => value.toFixed(5)).join(' ')}`);
console.log(`residual: ${residual.toFixed(5)} (${device.source})`);
