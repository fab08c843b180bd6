import { type Behaviour, type Cycles, defineCore, type ParameterValues, type Timing } from '../../../spec/spec.ts';
import { type CordicWire, iterativeCycles, iterativeModel, OPERATION_NAMES } from './model.ts';
import { faithfulOperation, rawRotation } from './operations.ts';
import { rotationModel, rotationSchedule, vectoringModel, vectoringSchedule } from './pipeline-model.ts';

type Architecture = Pick<Behaviour<CordicWire>, 'operations' | 'timing' | 'model'>;

function iterative(W: number): Architecture {
  const timingOf = ({ min, max }: Cycles): Timing =>
    min === max
      ? { latency: min + 1, cyclesPerResult: min }
      : { latency: { min: min + 1, max: max + 1 }, cyclesPerResult: { min, max } };
  const cycles = OPERATION_NAMES.map((name) => iterativeCycles(W, name));
  return {
    model: iterativeModel(W),
    timing: timingOf({
      min: Math.min(...cycles.map(({ min }) => min)),
      max: Math.max(...cycles.map(({ max }) => max)),
    }),
    operations: OPERATION_NAMES.map((name, code) => ({
      ...faithfulOperation(W, name),
      select: { op: BigInt(code) },
      timing: timingOf(cycles[code] as Cycles),
    })),
  };
}

function pipelined({ W, PIPELINE, RAW }: ParameterValues<'W' | 'PIPELINE' | 'RAW'>): Architecture {
  if (PIPELINE === 3) {
    const timing = { latency: vectoringSchedule(W).latency, cyclesPerResult: 1 };
    return { model: vectoringModel(W), timing, operations: [faithfulOperation(W, 'polar')] };
  }
  const kind = PIPELINE === 1 ? 'sincos' : RAW ? 'raw' : 'rotate';
  return {
    model: rotationModel(W, kind),
    timing: { latency: rotationSchedule(W, kind).latency, cyclesPerResult: 1 },
    operations: [kind === 'raw' ? rawRotation(W) : faithfulOperation(W, kind)],
  };
}

export const cordic = defineCore({
  name: 'cordic',
  family: 'cordic',
  summary: 'Classic radix-2 CORDIC: circular, linear and hyperbolic functions, iterative or pipelined',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.9',
  module: 'sa_cordic',
  revision: 1,
  parameters: {
    W: { summary: 'bits of every operand and result', min: 8, max: 32, default: 16 },
    PIPELINE: { summary: '0: iterative, every operation; 1: sincos; 2: rotate; 3: polar', min: 0, max: 3, default: 0 },
    RAW: { summary: '1: the rotate pipeline leaves its gain of 1.1644 in', min: 0, max: 1, default: 0 },
  },
  presets: {
    sincos: { summary: 'pipelined sine and cosine', parameters: { PIPELINE: 1 } },
    rotate: { summary: 'pipelined rotation', parameters: { PIPELINE: 2 } },
    'rotate-raw': { summary: 'pipelined rotation with the gain left in', parameters: { PIPELINE: 2, RAW: 1 } },
    vector: { summary: 'pipelined length and angle', parameters: { PIPELINE: 3 } },
    w8: { summary: 'iterative, 8 bits', parameters: { W: 8 } },
    w32: { summary: 'iterative, 32 bits', parameters: { W: 32 } },
  },
  conflict: ({ PIPELINE, RAW }) => (RAW && PIPELINE !== 2 ? 'RAW must be 0 unless PIPELINE is 2' : undefined),
  configure(parameters): Behaviour<CordicWire> {
    const { W, PIPELINE } = parameters;
    return {
      inputs: { op: 4, x: W, y: W, z: W },
      outputs: { x: W, y: W, z: W },
      flags: {
        invalid: 'the operands are outside the range of convergence, or there is no such operation',
        overflow: 'a result does not fit, and is saturated',
      },
      ...(PIPELINE === 0 ? iterative(W) : pipelined(parameters)),
    };
  },
});
