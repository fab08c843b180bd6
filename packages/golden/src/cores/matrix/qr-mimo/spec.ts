import { integer } from '../../../formats/fixed.ts';
import { atMost, type Behaviour, defineCore } from '../../../spec/spec.ts';
import { portsOf, widthsOf, writeMatrix } from '../entries.ts';
import { cornerMatrices, sampleLevel, sampleMatrix } from '../samples.ts';
import { qrMimoModel } from './model.ts';
import { entryFormat, LONGEST_COLUMN, type QrMimoParameters, qrMimoPorts } from './ports.ts';
import { qrMimoReference } from './reference.ts';
import { channelSampler } from './samples.ts';

function latencyOf({ DIM, FRAC, SORTED }: QrMimoParameters): number {
  const eliminations = (DIM * (DIM - 1)) / 2;
  const passes = (2 * eliminations + 1) * (FRAC + 3);
  return passes + eliminations + (SORTED ? DIM + DIM * DIM : 0);
}

function configure(parameters: QrMimoParameters): Behaviour {
  const { DIM, FRAC, SORTED } = parameters;
  const { h, r, qh, p } = qrMimoPorts(DIM);
  const entry = entryFormat(FRAC);
  const inputs = portsOf(h, entry);
  const order = SORTED ? portsOf(p, integer(3, false)) : [];
  const outputs = [...portsOf(r, entry, entry.part), ...portsOf(qh, entry), ...order];
  // Errors grow with the entries and their passes, and with the micro-rotations of a pass.
  const growth = DIM ** 1.5 * Math.max(1, (FRAC + 1) / 11);
  const [residual, orthogonality] = [Math.round(19 * growth), Math.round(4.5 * growth)];
  const { rayleigh, fromReal } = channelSampler(parameters);
  const latency = latencyOf(parameters);

  return {
    inputs: widthsOf(inputs),
    outputs: widthsOf(outputs),
    flags: { overflow: `a column of H is longer than ${LONGEST_COLUMN}; scale H down` },
    timing: { latency, cyclesPerResult: latency + 1 },
    model: qrMimoModel(parameters),
    operations: [
      {
        name: 'qr',
        summary: `${SORTED ? 'H with its columns in the order p' : 'H'} = Q R; R's diagonal is real, not negative`,
        inputs,
        outputs,
        matrices: { input: h, outputs: SORTED ? [r, qh, p] : [r, qh] },
        domain: `matrices whose columns have 2-norms up to ${LONGEST_COLUMN}`,
        contract: `Frobenius norms: of Q R - H at most ${residual} ulp, of Q Q^H - I at most ${orthogonality}`,
        bounds: { residual: atMost(residual), orthogonality: atMost(orthogonality) },
        corners: [
          ...cornerMatrices(DIM).flatMap((matrix) => [fromReal(matrix, 1), fromReal(matrix, LONGEST_COLUMN)]),
          ...[entry.part.min, entry.part.max, 1n, -1n].map((part) => writeMatrix(h, () => entry.join(part, part))),
        ],
        sample(random) {
          if (random.chance(0.4)) return rayleigh(random);
          const length = LONGEST_COLUMN * sampleLevel(random, FRAC + 3);
          return fromReal(sampleMatrix(random, DIM), length, random.chance(0.8) ? random : undefined);
        },
        reference: qrMimoReference(parameters),
      },
    ],
  };
}

export const qrMimo = defineCore({
  name: 'qr-mimo',
  family: 'matrix',
  summary: 'Complex QR decomposition for MIMO detectors: a linear array of master and slave CORDIC units',
  source: 'M. Ren, "CORDIC-Based Givens QR Decomposition for MIMO Detectors", M.S. thesis, Georgia Tech, 2013',
  module: 'sa_qr_mimo',
  revision: 1,
  parameters: {
    DIM: { summary: 'rows and columns', min: 2, max: 8, default: 4 },
    FRAC: {
      summary: 'fraction bits; a pass has one more micro-rotation than that',
      min: 8,
      max: 13,
      default: ({ DIM }) => (DIM > 4 ? 12 : DIM + 6),
    },
    SORTED: { summary: '1: take the weakest remaining column first', min: 0, max: 1, default: 0 },
  },
  presets: {
    sorted: { summary: '4x4 with column sorting, for successive cancellation', parameters: { SORTED: 1 } },
    '2x2': { summary: '2x2, 8 fraction bits', parameters: { DIM: 2 } },
    '8x8': { summary: '8x8, 12 fraction bits', parameters: { DIM: 8 } },
  },
  configure,
});
