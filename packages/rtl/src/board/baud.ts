/** The harness times bits with a phase accumulator: it adds `step` to a `bits`-wide sum on every clock. */
export interface BaudSetting {
  readonly baud: number;
  readonly bits: number;
  readonly step: number;
  /** The real rate over the wanted one, minus 1. */
  readonly error: number;
}

/** Leaves most of a UART's tolerance to the bridge and the cable. */
export const MAX_BAUD_ERROR = 0.004;
/** An uneven division moves each edge by up to one clock, which must be a small part of a bit. */
const FEWEST_CLOCKS_UNEVEN = 8;
const FEWEST_CLOCKS_EVEN = 4;

/** The narrowest accumulator that makes `baud` from this clock, if any can. */
export function solveBaud(clockHz: number, baud: number): BaudSetting | undefined {
  const clocksPerBit = clockHz / baud;
  if (clocksPerBit < FEWEST_CLOCKS_UNEVEN && clocksPerBit !== FEWEST_CLOCKS_EVEN) return undefined;
  for (let bits = 2; bits <= 30; bits++) {
    const step = Math.round(2 ** bits / clocksPerBit);
    const error = (step * clocksPerBit) / 2 ** bits - 1;
    if (Math.abs(error) <= MAX_BAUD_ERROR) return { baud, bits, step, error };
  }
  return undefined;
}

/** The highest of `bauds` that this clock can make. */
export function fastestBaud(clockHz: number, bauds: readonly number[]): BaudSetting | undefined {
  const highestFirst = bauds.toSorted((first, second) => second - first);
  return highestFirst.map((baud) => solveBaud(clockHz, baud)).find((setting) => setting !== undefined);
}
