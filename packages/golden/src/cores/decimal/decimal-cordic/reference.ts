import type { BcdFixedFormat } from '../../../formats/bcd-fixed.ts';
import { Precise } from '../../../math/real.ts';
import type { Bits, Expectation } from '../../../spec/spec.ts';

export function decimalCordicReference(format: BcdFixedFormat): (operands: Bits<'x' | 'y' | 'angle'>) => Expectation {
  const Working = Precise.clone({ precision: format.fraction + 6 });

  return (operands) => {
    const [x, y, angle] = [
      format.toPrecise(operands.x),
      format.toPrecise(operands.y),
      format.toPrecise(operands.angle),
    ];
    // Written so that NaN, which stands for a word that is not BCD, fails.
    const inDomain = x.abs().lte(1) && y.abs().lte(1) && angle.gte('-0.8') && angle.lt('0.8');
    if (!inDomain) return { flags: ['invalid'], patterns: { x: 0n, y: 0n } };
    const sin = Working.sin(angle);
    const cos = Working.sub(1, sin.times(sin)).sqrt();
    return { values: { x: x.times(cos).minus(y.times(sin)), y: y.times(cos).plus(x.times(sin)) } };
  };
}
