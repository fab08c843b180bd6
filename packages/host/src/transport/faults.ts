import { quoted, type Random, UsageError, unknownName } from '@shiftadd/golden';

/** What the virtual board can be made to suffer, with the legal values and the one used when none is given. */
export const FAULTS = {
  flip: { summary: 'chance that a byte has a bit flipped, in each direction', min: 0, max: 1, usual: 0.001 },
  drop: { summary: 'chance that a byte is lost', min: 0, max: 1, usual: 0.001 },
  insert: { summary: 'chance that a stray byte is added', min: 0, max: 1, usual: 0.001 },
  noise: { summary: 'chance of one of those three', min: 0, max: 1, usual: 0.001 },
  junk: { summary: 'random bytes in each direction at power-on', min: 0, max: 1e6, usual: 200 },
  baud: { summary: "percent by which the bridge's rate is off", min: -90, max: 100, usual: 2 },
  latency: { summary: 'milliseconds for which USB holds back every reply', min: 0, max: 1000, usual: 16 },
  overflow: {
    summary: 'bytes that the bridge holds in each direction; it drops the rest',
    min: 16,
    max: 1e6,
    usual: 512,
  },
  reset: { summary: 'bytes sent by the host after which the board is reset', min: 0, max: 1e15, usual: 10_000 },
  unplug: { summary: 'bytes sent by the host after which the cable is pulled', min: 0, max: 1e15, usual: 10_000 },
  silent: { summary: 'bytes sent by the host after which the board says no more', min: 0, max: 1e15, usual: 0 },
  upset: {
    summary: 'the result, counted from 1, that has a bit flipped inside the FPGA',
    min: 1,
    max: 1e15,
    usual: 1000,
  },
} as const;

export type Faults = { readonly [Name in keyof typeof FAULTS]?: number };

/** Reads `NAME` and `NAME=VALUE`. */
export function parseFaults(texts: readonly string[]): Faults {
  const faults: Record<string, number> = {};
  for (const text of texts) {
    const [name = '', typed] = text.split(/=(.*)/s);
    if (!Object.hasOwn(FAULTS, name)) throw unknownName('fault', name, Object.keys(FAULTS));
    const { min, max, usual, summary } = FAULTS[name as keyof Faults];
    const value = typed === undefined ? usual : Number(typed.trim() || Number.NaN);
    if (!(value >= min && value <= max)) {
      throw new UsageError(
        `${quoted(text)} is not a legal fault.`,
        `Give ${name} a number from ${min} to ${max}: ${summary}.`,
      );
    }
    faults[name] = value;
  }
  return faults;
}

/** Passes a byte to `deliver` as a noisy cable would: once, changed, not at all, or with company. */
export function overCable(byte: number, faults: Faults, random: Random, deliver: (byte: number) => void): void {
  const { noise = 0, flip = 0, drop = 0, insert = 0 } = faults;
  let draw = noise + flip + drop + insert > 0 ? random.fraction() : 1;
  const happens = (chance: number): boolean => {
    draw -= chance + noise / 3;
    return draw < 0;
  };
  if (happens(flip)) {
    deliver(byte ^ (1 << random.between(0, 7)));
  } else if (!happens(drop)) {
    if (happens(insert)) deliver(random.between(0, 255));
    deliver(byte);
  }
}
