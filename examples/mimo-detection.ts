// Detects 16-QAM on a 4x4 Rayleigh channel by successive cancellation, with the QR from `qr-mimo` on the virtual
// board and from double precision, and plots the bit error rates.
//   node --import ./lib/register.js examples/mimo-detection.ts [--channels 300] [--output mimo-ber.svg]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { openDevice, Random } from '../src/index.ts';

type Complex = readonly [re: number, im: number];
type Vector = Complex[];
/** R and Q's conjugate transpose by rows, and the column of H that each column of R stands for. */
type Factors = { r: Vector[]; qh: Vector[]; order: number[] };

const ANTENNAS = [0, 1, 2, 3];
const SNRS_DB = [10, 15, 20, 25, 30, 35];
const VECTORS_PER_CHANNEL = 50;
/** The levels of each axis by their two bits, in Gray code. Their mean power over both axes is 10. */
const LEVELS = [-3, -1, 3, 1];

const random = new Random(1);
const at = <Item>(list: Item[], index: number): Item => list[index] as Item;
const plus = ([a, b]: Complex, [c, d]: Complex, weight = 1): Complex => [a + weight * c, b + weight * d];
const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const conjugate = ([re, im]: Complex): Complex => [re, -im];
const dot = (row: Vector, column: Vector): Complex =>
  row.reduce((sum, entry, k) => plus(sum, times(entry, at(column, k))), [0, 0]);

function gaussian(variance: number): Complex {
  const [size, phase] = [Math.sqrt(-variance * Math.log(1 - random.fraction())), 2 * Math.PI * random.fraction()];
  return [size * Math.cos(phase), size * Math.sin(phase)];
}

/** By modified Gram-Schmidt, with the columns in a given order. */
function inDoubles(h: Vector[], order: number[]): Factors {
  const columns = order.map((column) => h.map((row) => at(row, column)));
  const factors: Factors = { r: [], qh: [], order };
  for (const k of ANTENNAS) {
    const length = Math.hypot(...at(columns, k).flat());
    const q = at(columns, k).map((entry) => times(entry, [1 / length, 0]));
    const row = columns.map((column) => dot(q.map(conjugate), column));
    for (const j of ANTENNAS)
      columns[j] = at(columns, j).map((entry, i) => plus(entry, times(at(row, j), at(q, i)), -1));
    factors.r.push(row);
    factors.qh.push(q.map(conjugate));
  }
  return factors;
}

async function onBoard(core: string, channels: Vector[][]): Promise<Factors[]> {
  const entries = (h: Vector[]): string[][] =>
    h.flatMap((row, i) => row.map(([re, im], j) => [`h${i}${j}`, `${re}${im < 0 ? '' : '+'}${im}i`]));
  const read = (text = '0'): Complex => [Number.parseFloat(text), Number(/(?<=.)[+-][\d.]+(?=i)/.exec(text) ?? 0)];
  const device = await openDevice(core);
  try {
    return (await device.compute(channels.map((h) => Object.fromEntries(entries(h))))).map(({ out }) => ({
      r: ANTENNAS.map((i) => ANTENNAS.map((j) => read(out[`r${i}${j}`]))),
      qh: ANTENNAS.map((i) => ANTENNAS.map((j) => read(out[`qh${i}${j}`]))),
      order: ANTENNAS.map((k) => Number(out[`p${k}`] ?? k)),
    }));
  } finally {
    await device.close();
  }
}

/** Decides the last stream first, and takes each decision out of the streams above it. */
function wrongBits({ r, qh, order }: Factors, received: Vector, sent: Vector): number {
  const nearest = (value: number): number => Math.max(-3, Math.min(3, 2 * Math.floor(value / 2) + 1));
  const decided: Vector = ANTENNAS.map(() => [0, 0]);
  let count = 0;
  for (const k of ANTENNAS.toReversed()) {
    const [re, im] = plus(dot(at(qh, k), received), dot(at(r, k), decided), -1);
    const [gain] = at(at(r, k), k);
    decided[k] = [nearest(re / gain), nearest(im / gain)];
    for (const axis of [0, 1] as const) {
      const flipped = LEVELS.indexOf(at(decided, k)[axis]) ^ LEVELS.indexOf(at(sent, at(order, k))[axis]);
      count += (flipped & 1) + ((flipped >> 1) & 1);
    }
  }
  return count;
}

const { values: options } = parseArgs({
  options: { channels: { type: 'string', default: '300' }, output: { type: 'string', default: 'mimo-ber.svg' } },
});
if (!/^[1-9]\d*$/.test(options.channels)) throw new Error('--channels takes a whole number above 0.');
const channels = Array.from({ length: Number(options.channels) }, () =>
  ANTENNAS.map(() => ANTENNAS.map(() => gaussian(1))),
);
const sorted = await onBoard('qr-mimo:sorted', channels);
const detectors = Object.entries({
  'qr-mimo': await onBoard('qr-mimo', channels),
  double: channels.map((h) => inDoubles(h, ANTENNAS)),
  'qr-mimo:sorted': sorted,
  'double:sorted': channels.map((h, k) => inDoubles(h, at(sorted, k).order)),
});

console.log(['SNR, dB', ...detectors.map(([name]) => name)].map((cell) => cell.padStart(16)).join(''));
const points = SNRS_DB.flatMap((snr) => {
  // Every detector sees the same symbols and the same noise.
  const trials = channels.flatMap((h, channel) =>
    Array.from({ length: VECTORS_PER_CHANNEL }, () => {
      const sent = ANTENNAS.map((): Complex => [random.pick(LEVELS), random.pick(LEVELS)]);
      return { channel, sent, received: h.map((row) => plus(dot(row, sent), gaussian(40 / 10 ** (snr / 10)))) };
    }),
  );
  const row = detectors.map(([name, factors]) => {
    const wrong = trials.reduce(
      (sum, { channel, received, sent }) => sum + wrongBits(at(factors, channel), received, sent),
      0,
    );
    return { name, snr, rate: wrong / (16 * trials.length) };
  });
  console.log([`${snr}`, ...row.map(({ rate }) => rate.toExponential(3))].map((cell) => cell.padStart(16)).join(''));
  return row.filter(({ rate }) => rate > 0);
});

const ofCores = points.filter(({ name }) => name.startsWith('qr-mimo'));
const ofDoubles = points.filter((point) => !ofCores.includes(point));
const position = { x: 'snr', y: 'rate', z: 'name' };
const plot = Plot.plot({
  document: parseHTML('<html></html>').document,
  marginRight: 100,
  x: { label: 'SNR per receive antenna, dB', ticks: SNRS_DB },
  y: { label: 'Bit error rate (dots: the core, simulated; lines: double precision)', type: 'log', grid: true },
  marks: [
    Plot.line(ofDoubles, { ...position, stroke: 'gray' }),
    Plot.dot(ofCores, { ...position, fill: 'name', r: 4 }),
    Plot.text(ofCores, Plot.selectLast({ ...position, text: 'name', fill: 'name', textAnchor: 'start', dx: 8 })),
  ],
});
plot.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
plot.setAttribute('style', 'background: white; color: black');
writeFileSync(options.output, plot.outerHTML);
console.log(`Wrote ${options.output}`);
