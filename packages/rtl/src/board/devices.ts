export type Family = 'ice40' | 'ecp5';

/** LUTs are nextpnr's `ICESTORM_LC` or `TRELLIS_COMB`, so carry cells count. */
export interface Resources {
  readonly luts: number;
  readonly ffs: number;
  readonly dsps: number;
  readonly brams: number;
}

export interface Device {
  readonly family: Family;
  readonly capacity: Resources;
}

export const RESOURCE_NAMES: Readonly<Record<keyof Resources, string>> = {
  luts: 'LUTs',
  ffs: 'flip-flops',
  dsps: 'DSP blocks',
  brams: 'block RAMs',
};

const device = (family: Family, luts: number, dsps: number, brams: number): Device => ({
  family,
  capacity: { luts, ffs: luts, dsps, brams },
});
const [ecp5of25k, ecp5of45k, ecp5of85k] = [
  device('ecp5', 24288, 28, 56),
  device('ecp5', 43848, 72, 108),
  device('ecp5', 83640, 156, 208),
];

/** By nextpnr's flag, with the capacity that nextpnr allows: it treats a 12F as the 25F die that it is. */
export const DEVICES = {
  hx1k: device('ice40', 1280, 0, 16),
  hx4k: device('ice40', 7680, 0, 32),
  hx8k: device('ice40', 7680, 0, 32),
  lp8k: device('ice40', 7680, 0, 32),
  up5k: device('ice40', 5280, 8, 30),
  '12k': ecp5of25k,
  '25k': ecp5of25k,
  '45k': ecp5of45k,
  '85k': ecp5of85k,
  'um-25k': ecp5of25k,
  'um-45k': ecp5of45k,
  'um-85k': ecp5of85k,
  'um5g-25k': ecp5of25k,
  'um5g-45k': ecp5of45k,
  'um5g-85k': ecp5of85k,
} as const satisfies Record<string, Device>;

export type DeviceName = keyof typeof DEVICES;

/** The kinds of resource of which `needs` wants more than there is. */
export function shortages(needs: Resources, capacity: Resources): (keyof Resources)[] {
  return (Object.keys(RESOURCE_NAMES) as (keyof Resources)[]).filter((kind) => needs[kind] > capacity[kind]);
}

/** The largest share that `used` takes of any one resource. */
export function largestShare(used: Resources, capacity: Resources): number {
  const kinds = Object.keys(RESOURCE_NAMES) as (keyof Resources)[];
  return Math.max(...kinds.map((kind) => (used[kind] === 0 ? 0 : used[kind] / capacity[kind])));
}
