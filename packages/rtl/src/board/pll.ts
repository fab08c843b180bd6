import type { Board } from './board.ts';

/** One way to clock the harness. */
export interface ClockSetting {
  readonly mhz: number;
  /** Parameters of `sa_pll_ice40` or `sa_pll_ecp5`; undefined when the board's clock is used as it is. */
  readonly pll: Readonly<Record<string, number>> | undefined;
}

const within = (value: number, min: number, max: number): boolean => value >= min - 1e-9 && value <= max + 1e-9;
const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** The upper ends of the phase detector's range for FILTER_RANGE 1 to 5, in MHz. */
const ICE40_FILTER_LIMITS = [17, 26, 44, 66, 101];

function* ice40Settings(inputMHz: number): Generator<ClockSetting> {
  if (!within(inputMHz, 10, 133)) return;
  for (const DIVR of range(0, 15)) {
    const detector = inputMHz / (DIVR + 1);
    if (!within(detector, 10, 133)) continue;
    const FILTER_RANGE = 1 + ICE40_FILTER_LIMITS.filter((limit) => detector >= limit).length;
    for (const DIVF of range(0, 127)) {
      const vco = detector * (DIVF + 1);
      if (!within(vco, 533, 1066)) continue;
      for (const DIVQ of range(1, 6)) {
        if (within(vco / 2 ** DIVQ, 16, 275)) yield { mhz: vco / 2 ** DIVQ, pll: { DIVR, DIVF, DIVQ, FILTER_RANGE } };
      }
    }
  }
}

function* ecp5Settings(inputMHz: number): Generator<ClockSetting> {
  if (!within(inputMHz, 8, 400)) return;
  for (const CLKI_DIV of range(1, 128)) {
    // ecppll goes lower than 10 MHz, where the PLL may never lock.
    if (!within(inputMHz / CLKI_DIV, 10, 400)) continue;
    for (const CLKFB_DIV of range(1, 80)) {
      const mhz = (inputMHz * CLKFB_DIV) / CLKI_DIV;
      // The VCO is kept near the middle of its range.
      const CLKOP_DIV = Math.round(600 / mhz);
      if (within(mhz, 10, 400) && within(mhz * CLKOP_DIV, 400, 800))
        yield { mhz, pll: { CLKI_DIV, CLKFB_DIV, CLKOP_DIV } };
    }
  }
}

/** Every clock that the board can make, slowest first. Each has the fastest phase detector, for the least jitter. */
export function clockSettings({ family, clock }: Pick<Board, 'family' | 'clock'>): ClockSetting[] {
  const byRate = new Map<number, ClockSetting>();
  const viaPll = family === 'ice40' ? ice40Settings(clock.inputMHz) : ecp5Settings(clock.inputMHz);
  for (const setting of [{ mhz: clock.inputMHz, pll: undefined }, ...viaPll]) {
    const hertz = Math.round(setting.mhz * 1e6);
    if (!byRate.has(hertz)) byRate.set(hertz, setting);
  }
  return [...byRate.values()].sort((first, second) => first.mhz - second.mhz);
}
