import { divideToNearest, pow2, unsigned } from '../math/bits.ts';
import { dyadic, Precise, precise, type Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { outOfRange, parseDecimalText, toFraction } from './decimal-text.ts';
import { type FixedFormat, type FixedLayout, fixed } from './fixed.ts';

type AngleUnit = 'turn' | 'deg' | 'rad';

/** Parts of a turn per unit, as exact fractions; pi is good to 80 digits. */
const TURNS_PER: Record<AngleUnit, [bigint, bigint]> = {
  turn: [1n, 1n],
  deg: [1n, 360n],
  rad: toFraction(parseDecimalText(new Precise(0.5).div(Precise.acos(-1)).toString())),
};

/** Reads an angle with an optional unit as the nearest multiple of 2^-fraction of the `native` unit. */
function parseAngle(text: string, native: AngleUnit, fraction: number): bigint {
  const suffix = /(turns?|deg(?:rees?)?|°|rad(?:ians?)?)$/i.exec(text.trimEnd().slice(-8))?.[0] ?? '';
  const initial = suffix.charAt(0).toLowerCase();
  const unit = initial === '' ? native : initial === 't' ? 'turn' : initial === 'r' ? 'rad' : 'deg';
  const number = text.trimEnd().slice(0, suffix ? -suffix.length : undefined);
  const [numerator, denominator] = toFraction(parseDecimalText(number), fraction);
  const [from, to] = [TURNS_PER[unit], TURNS_PER[native]];
  return divideToNearest(numerator * from[0] * to[1], denominator * from[1] * to[0]);
}

/** A binary angle: 2^width is one turn, so it wraps for free, and errors are taken the short way round. */
export function turns(width: number, isSigned = false): FixedFormat {
  const base = fixed({ width, fraction: width, signed: isSigned });
  const range = '-1 to 1 turn (add deg or rad for other units)';
  const eighths = Array.from({ length: 8 }, (_, eighth) => BigInt(eighth) << BigInt(width - 3));
  const edges = [...new Set([...eighths, ...base.edges])];
  const decimals = Math.ceil(width * Math.log10(2));
  const turn = 2 ** width;

  return {
    ...base,
    range,
    edges,
    description: `${isSigned ? 'signed' : 'unsigned'} fraction of a turn, ${width} bits`,
    parse(text: string): bigint {
      const value = parseAngle(text, 'turn', width);
      // Beyond one turn it is most likely degrees without their unit.
      if (value < -pow2(width) || value > pow2(width)) throw outOfRange(text, range);
      return unsigned(value, width);
    },
    show(bits: bigint): string {
      const value = base.toPrecise(bits);
      const degrees = value.times(360).toFixed(Math.max(0, decimals - 2));
      const radians = value.times(Precise.acos(-1)).times(2).toFixed(decimals);
      return `${value.toFixed(decimals)} turn (raw ${base.raw(bits)}), ${degrees} deg, ${radians} rad`;
    },
    errorUlp(bits: bigint, reference: Real): number {
      if (typeof reference === 'number') {
        const error = base.errorUlp(bits, reference);
        return error - turn * Math.round(error / turn);
      }
      const error = base.toPrecise(bits).minus(precise(reference));
      return error.minus(error.round()).times(dyadic(1n, width)).toNumber();
    },
    sample(random: Random): bigint {
      if (random.chance(0.6)) return random.bits(width);
      const offset = random.bits(random.between(0, width - 3));
      return unsigned(random.pick(eighths) + (random.chance(0.5) ? offset : -offset), width);
    },
  };
}

/** A fixed-point angle in radians. It does not wrap. */
export function radians(layout: FixedLayout): FixedFormat {
  const base = fixed(layout);
  const range = `${base.range} rad (add deg or turn for other units)`;
  return {
    ...base,
    range,
    description: `radians, ${base.description}`,
    parse(text: string): bigint {
      const value = parseAngle(text, 'rad', layout.fraction);
      if (value < base.min || value > base.max) throw outOfRange(text, range);
      return unsigned(value, layout.width);
    },
    show: (bits: bigint): string => base.show(bits).replace(' (', ' rad ('),
  };
}
