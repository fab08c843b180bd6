import type { DecimalFloatFormat } from '../../../formats/decimal-float.ts';
import { digitCount, dropDigits, pow10 } from '../../../math/decimal-digits.ts';
import type { Bits } from '../../../spec/spec.ts';
import { roundAt, scaleForLog, unpack } from '../datapath.ts';
import { log10Table } from '../tables.ts';
import { logDigits } from './recurrence.ts';

export function decimalLogModel(format: DecimalFloatFormat): (operands: Bits<'x'>) => Bits {
  const { digits } = format;
  const fraction = digits + 4;
  const table = log10Table(digits);

  return (operands): Bits => {
    const x = unpack(format, operands.x);
    if (x.nan) return { result: format.join({ ...x, kind: 'quiet' }), invalid: BigInt(x.kind === 'signalling') };
    if (x.zero) return { result: format.infinity(true), divide_by_zero: 1n };
    if (x.negative) return { result: format.nan, invalid: 1n };
    if (x.infinite) return { result: format.infinity(false) };

    const { scaled, offset, firstDigit } = scaleForLog(x, digits, fraction);
    const twiceDistance = 2n * (scaled - pow10(digits));
    const skip = offset === 0n ? digits - digitCount(twiceDistance < 0n ? ~twiceDistance : twiceDistance) : 0;
    const window = logDigits(scaled, skip, firstDigit, digits).reduce(
      (sum, digit, step) => sum + dropDigits(table.at(skip + step + 1, digit), table.fraction - fraction + step + 1),
      offset,
    );

    const negative = window < 0n;
    const [magnitude, exponent] = [negative ? ~window : window, -fraction - skip];
    const place = x.tenfold ? 0 : exponent + digitCount(magnitude) - digits;
    return { result: roundAt(format, { negative, magnitude, exponent }, place, 0).bits, inexact: BigInt(!x.tenfold) };
  };
}
