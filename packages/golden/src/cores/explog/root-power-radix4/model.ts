import { abs, bitLength, pow2 } from '../../../math/bits.ts';
import type { ParameterValues } from '../../../spec/spec.ts';
import { PORT_FRACTION } from '../root-power/builds.ts';
import type { Pipelines } from '../root-power/model.ts';
import { digitAngle, type EntryRow, entryRows, type RomRow, romRows, wideAngle } from './tables.ts';

export type Radix4Parameters = ParameterValues<'POWER' | 'N' | 'F'>;

function select(estimate: bigint, low: bigint, high: bigint): bigint {
  if (estimate < 0n) return -select(~estimate, low, high);
  return estimate >= high ? 2n : estimate >= low ? 1n : 0n;
}

/** digit * value >> shift, with the sign of the digit applied after the truncation. */
function multiple(digit: bigint, value: bigint, shift: number): bigint {
  const size = (abs(digit) * value) >> BigInt(shift);
  return digit < 0n ? -size : size;
}

/** Bit-true models of the three pipelines of `sa_root_power_radix4`. */
export function radix4Pipelines({ N, F }: Radix4Parameters): Pipelines {
  const angleTable = (firstScaleFree: number): ((digit: bigint, index: number) => bigint) => {
    const rows = Array.from({ length: N }, (_, row) =>
      [-2n, -1n, 0n, 1n, 2n].map((digit) => digitAngle(digit, row + 1, row + 1 >= firstScaleFree, F)),
    );
    return (digit, index) => rows[index - 1]?.[Number(digit) + 2] as bigint;
  };
  const [logAngle, expAngle] = [angleTable(N + 1), angleTable(4)];
  const entries = entryRows();
  const firstAngle = wideAngle(F);
  // Built on first use: commands that only list the cores should not pay for it.
  let rom: RomRow[] | undefined;

  return {
    F,
    baseBits: 2n,
    log(operand) {
      const q = (bitLength(operand) - 1 - PORT_FRACTION) >> 1;
      const p = (operand << BigInt(F)) >> BigInt(PORT_FRACTION + 2 * q);
      let [x, y, z] = [p + pow2(F), p - pow2(F), 0n];
      const { digits, low, high } = entries.findLast(({ from }) => y >> BigInt(F - 8) >= from) as EntryRow;
      for (let j = 1; j <= N; j++) {
        const digit = digits[j - 1] ?? select(y >> BigInt(F - 2 * j - 3), low, high);
        [x, y] = [3 * j < N + 5 ? x - multiple(digit, y, 2 * j) : x, y - multiple(digit, x, 2 * j)];
        z += logAngle(digit, j);
      }
      return 2n * z + (BigInt(q) << BigInt(F));
    },
    divide(logarithm, n) {
      const [top, places] = [bitLength(n) - 1, F + 2];
      const divisor = (n << BigInt(places)) >> BigInt(top);
      const sixteenths = divisor >> BigInt(places - 4);
      let [y, quotient] = [logarithm >> BigInt(top - PORT_FRACTION), 0n];
      for (let step = 0; step < N + 2; step++) {
        const digit = select(y >> BigInt(places - 2 * step - 5), sixteenths, 3n * sixteenths);
        y -= multiple(digit, divisor, 2 * step);
        quotient = 4n * quotient + digit;
      }
      return quotient << BigInt(F - 2 * N);
    },
    exp(fraction) {
      rom ??= romRows(F);
      const { digits, inverseGain } = rom[Number(fraction >> BigInt(F - 9))] as RomRow;
      const rotates = fraction >> BigInt(F - 1);
      let sum = inverseGain + rotates * ((inverseGain >> 1n) + (inverseGain >> 3n));
      let z = fraction - rotates * firstAngle;
      for (let j = 1; j <= N; j++) {
        const digit = digits[j - 1] ?? select(z >> BigInt(F - 2 * j - 3), 3n, 9n);
        const taylor = j > 3 ? multiple(digit ** 2n, sum, 4 * j + 1) + multiple(digit ** 3n, sum, 6 * j + 3) : 0n;
        sum += multiple(digit, sum, 2 * j) + taylor;
        z -= expAngle(digit, j);
      }
      return sum;
    },
  };
}
