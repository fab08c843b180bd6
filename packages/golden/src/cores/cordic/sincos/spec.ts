import { turns } from '../../../formats/angle.ts';
import { fixed } from '../../../formats/fixed.ts';
import { type Behaviour, below, defineCore } from '../../../spec/spec.ts';
import { sincosModel } from './model.ts';
import { sincosReference } from './reference.ts';

export const sincos = defineCore({
  name: 'sincos',
  family: 'cordic',
  summary: 'Sine and cosine: a table of one octant and a correction, the densest way to get them',
  source: 'Our own design: a table, then a first-order correction or the last CORDIC micro-rotations',
  module: 'sa_sincos',
  revision: 1,
  parameters: {
    W: { summary: 'bits of the angle, the sine and the cosine', min: 8, max: 24, default: 16 },
  },
  presets: {
    w8: { summary: '8 bits: the table alone', parameters: { W: 8 } },
    w12: { summary: '12 bits', parameters: { W: 12 } },
    w24: { summary: '24 bits: the table, then micro-rotations', parameters: { W: 24 } },
  },
  configure({ W }): Behaviour<'angle'> {
    const angle = turns(W);
    const fraction = fixed({ width: W, fraction: W - 1, signed: true });
    return {
      inputs: { angle: W },
      outputs: { sin: W, cos: W },
      flags: {},
      timing: { latency: W < 12 ? 5 : W < 18 ? 7 : W - 1, cyclesPerResult: 1 },
      model: sincosModel(W),
      operations: [
        {
          name: 'sincos',
          summary: 'the sine and cosine of an angle',
          inputs: [{ name: 'angle', format: angle, summary: 'anticlockwise' }],
          outputs: [
            { name: 'sin', format: fraction, summary: 'the sine' },
            { name: 'cos', format: fraction, summary: 'the cosine' },
          ],
          domain: 'every angle',
          contract: 'error below 1 ulp, but 1 ulp at +1.0, which becomes the largest code; sin(-a) = -sin(a) elsewhere',
          bounds: { sin: below(1), cos: below(1) },
          reference: (operands) => sincosReference(angle.toNumber(operands.angle)),
        },
      ],
    };
  },
});
