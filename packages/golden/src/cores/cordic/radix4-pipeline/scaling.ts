// The scaling ROM. sa_radix4_pipeline_factors.vh is generated from it, and a test keeps the two equal.

/**
 * The shifts wired into each scaling stage, by word length. Three per stage make a multiplexer of two LUTs per bit.
 * The sets were annealed for the least worst error of the words that `scalingRom` finds in them.
 */
export const STAGE_SHIFTS: Readonly<Record<number, readonly (readonly number[])[]>> = {
  16: [
    [2, 3, 4],
    [3, 5, 11],
    [3, 7, 12],
    [4, 10, 13],
    [4, 14, 18],
    [6, 7, 10],
    [9, 15, 16],
  ],
  24: [
    [2, 7],
    [3, 4, 24],
    [3, 12, 13],
    [5, 6, 17],
    [5, 15, 19],
    [6, 8, 10],
    [6, 11, 13],
    [9, 16, 22],
    [14, 21, 26],
    [17, 21, 22],
    [20, 22, 24],
  ],
};

/** A factor per stage: k stands for 1 + 2^-k, -k for 1 - 2^-k, and 0 for an idle stage. */
export type ScalingWord = readonly number[];

interface Candidate {
  readonly factor: number;
  /** The candidate for the stages before this one. */
  readonly earlier?: Candidate;
  readonly product: number;
}

export const tangentShift = (rotation: number): number => (rotation === 0 ? 1 : 2 * rotation);
export const factorValue = (factor: number): number => 1 + Math.sign(factor) / 2 ** Math.abs(factor);

/**
 * The inverse gain for an address: a bit per double stage whose digit was odd, and above them one for hyperbolic.
 * The first single stage has a gain of up to twice its squared tangent, so half of that is taken out too.
 */
export function scalingTarget(bits: number, address: number): number {
  const doubles = bits / 4;
  const curvature = address >> doubles ? -1 : 1;
  let gain = 1;
  for (let rotation = 0; rotation <= doubles; rotation++) {
    const squared = 1 + curvature / 4 ** tangentShift(rotation);
    gain *= rotation < doubles && (address >> rotation) & 1 ? Math.sqrt(squared) : squared;
  }
  return 1 / gain;
}

function everyWord(stages: readonly (readonly number[])[]): Candidate[] {
  let candidates: Candidate[] = [{ factor: 0, product: 1 }];
  for (const shifts of stages) {
    const factors = [0, ...shifts, ...shifts.map((shift) => -shift)];
    candidates = candidates.flatMap((earlier) =>
      factors.map((factor) => ({ factor, earlier, product: earlier.product * factorValue(factor) })),
    );
  }
  return candidates.sort((first, second) => first.product - second.product);
}

const wordOf = ({ factor, earlier }: Candidate): number[] => (earlier ? [...wordOf(earlier), factor] : []);

/** The best word of all, by meeting in the middle: as the head's product rises, that of its best tail falls. */
function closestWord(heads: readonly Candidate[], tails: readonly Candidate[], target: number): ScalingWord {
  let best = { low: 0, high: 0, error: Number.POSITIVE_INFINITY };
  for (let low = 0, high = tails.length - 1; low < heads.length && high >= 0; ) {
    const error = (heads[low] as Candidate).product * (tails[high] as Candidate).product - target;
    if (Math.abs(error) < best.error) best = { low, high, error: Math.abs(error) };
    if (error < 0) low++;
    else high--;
  }
  return [...wordOf(heads[best.low] as Candidate), ...wordOf(tails[best.high] as Candidate)];
}

const roms = new Map<number, ScalingWord[]>();

/** The words by address. */
export function scalingRom(bits: number): readonly ScalingWord[] {
  let rom = roms.get(bits);
  if (!rom) {
    const stages = STAGE_SHIFTS[bits] ?? [];
    const middle = Math.ceil(stages.length / 2);
    const [heads, tails] = [everyWord(stages.slice(0, middle)), everyWord(stages.slice(middle))];
    rom = Array.from({ length: 2 << (bits / 4) }, (_, address) =>
      closestWord(heads, tails, scalingTarget(bits, address)),
    );
    roms.set(bits, rom);
  }
  return rom;
}
