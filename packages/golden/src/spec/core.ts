import { quoted, UsageError, unknownName } from '../errors.ts';
import { unsigned } from '../math/bits.ts';
import type {
  Bits,
  CoreSpec,
  Cycles,
  Operation,
  ParameterValues,
  Port,
  Preset,
  SynthesisHints,
  Timing,
} from './spec.ts';

export interface Wire {
  readonly name: string;
  readonly width: number;
}

/** A spec with its parameters settled: what every generic tool works on. */
export interface Core {
  readonly spec: CoreSpec;
  /** As typed on the command line: `name` or `name:preset`. */
  readonly id: string;
  /** The parameters that differ from the preset's. */
  readonly overrides: ParameterValues;
  /** `id`, followed by `-P NAME=VALUE` for each override. */
  readonly label: string;
  readonly parameters: ParameterValues;
  readonly inputs: readonly Wire[];
  /** Results first, then one wire per flag. */
  readonly outputs: readonly Wire[];
  readonly flags: Readonly<Record<string, string>>;
  readonly operations: readonly Operation[];
  readonly timing: Timing;
  readonly synthesis: SynthesisHints;
  /** The patterns that the Verilog must give. */
  model(operands: Bits): Bits;
}

export function presetsOf(spec: CoreSpec): Record<string, Preset> {
  return { default: { summary: 'the default parameters', parameters: {} }, ...spec.presets };
}

function settleParameters(spec: CoreSpec, given: Partial<ParameterValues>): ParameterValues {
  const names = Object.keys(spec.parameters);
  for (const name of Object.keys(given)) {
    if (!names.includes(name)) throw unknownName(`${spec.name} parameter`, name, names);
  }
  const values: Record<string, number> = {};
  for (const [name, { min, max, default: fallback }] of Object.entries(spec.parameters)) {
    const value = given[name] ?? (typeof fallback === 'function' ? fallback(values) : fallback);
    if (!Number.isInteger(value) || value < min || value > max) {
      throw new UsageError(
        `${name}=${value} is not legal for ${spec.name}.`,
        `Use a whole number from ${min} to ${max}.`,
      );
    }
    values[name] = value;
  }
  const conflict = spec.conflict?.(values);
  if (conflict) throw new UsageError(`${conflict}.`, `Run "shiftadd info ${spec.name}" to see the parameters.`);
  return values;
}

const WIDEST_WIRE = 4096;

/** A wire's name ends up in generated Verilog. */
function checkedWire(spec: CoreSpec, name: string, width: number): Wire {
  if (!/^\w+$/.test(name) || name === 'valid' || name === 'ready') {
    throw new UsageError(
      `${quoted(name)} cannot name a wire of ${spec.name}.`,
      'Use letters, digits and underscores, and neither valid nor ready.',
    );
  }
  if (!Number.isInteger(width) || width < 1 || width > WIDEST_WIRE) {
    throw new UsageError(`The wire ${name} of ${spec.name} has ${width} bits.`, `Give it 1 to ${WIDEST_WIRE}.`);
  }
  return { name, width };
}

export function configure(spec: CoreSpec, presetName = 'default', overrides: ParameterValues = {}): Core {
  const presets = presetsOf(spec);
  const preset = Object.hasOwn(presets, presetName) ? presets[presetName] : undefined;
  if (!preset) throw unknownName(`${spec.name} preset`, presetName, Object.keys(presets));
  const parameters = settleParameters(spec, { ...preset.parameters, ...overrides });
  const behaviour = spec.configure(parameters);
  const wires = (widths: Readonly<Record<string, number>>): Wire[] =>
    Object.entries(widths).map(([name, width]) => checkedWire(spec, name, width));
  const outputs = [
    ...wires(behaviour.outputs),
    ...Object.keys(behaviour.flags).map((name) => checkedWire(spec, name, 1)),
  ];
  const id = presetName === 'default' ? spec.name : `${spec.name}:${presetName}`;

  return {
    spec,
    id,
    overrides,
    label: [id, ...Object.entries(overrides).map(([name, value]) => `-P ${name}=${value}`)].join(' '),
    parameters,
    inputs: wires(behaviour.inputs),
    outputs,
    flags: behaviour.flags,
    operations: behaviour.operations,
    timing: behaviour.timing,
    synthesis: behaviour.synthesis ?? {},
    model: (operands: Bits): Bits => fitToWires(outputs, behaviour.model(operands)),
  };
}

/** Configures a core from a full set of parameters, under the preset that needs the fewest overrides. */
export function configureFromParameters(spec: CoreSpec, parameters: ParameterValues): Core {
  const wanted = settleParameters(spec, parameters);
  const candidates = Object.entries(presetsOf(spec)).map(([name, preset]) => {
    const overrides: Record<string, number> = {};
    for (const [parameter, { default: fallback }] of Object.entries(spec.parameters)) {
      const natural = preset.parameters[parameter] ?? (typeof fallback === 'function' ? fallback(wanted) : fallback);
      if (natural !== wanted[parameter]) overrides[parameter] = wanted[parameter] as number;
    }
    return { name, overrides, count: Object.keys(overrides).length };
  });
  const best = candidates.reduce((fewest, candidate) => (candidate.count < fewest.count ? candidate : fewest));
  return configure(spec, best.name, best.overrides);
}

/** Every preset of a spec: its test and benchmark matrix. */
export function everyPreset(spec: CoreSpec): Core[] {
  return Object.keys(presetsOf(spec)).map((name) => configure(spec, name));
}

/** Cuts each value to its wire's width. A wire without a value is zero. */
export function fitToWires(wires: readonly Wire[], values: Partial<Bits>): Bits {
  const record: Record<string, bigint> = {};
  for (const { name, width } of wires) record[name] = unsigned(values[name] ?? 0n, width);
  return record;
}

/** A whole operand record for an operation, from the values of the wires that it reads. */
export function operandsFor(core: Core, operation: Operation, values: Partial<Bits>): Bits {
  return fitToWires(core.inputs, operation.select ? { ...values, ...operation.select } : values);
}

export function findOperation(core: Core, name?: string): Operation {
  const found = core.operations.find((operation) => name === undefined || operation.name === name);
  if (found) return found;
  const known = core.operations.map((operation) => operation.name);
  throw unknownName(`${core.id} operation`, name ?? '', known);
}

/** The operation that a record selects; undefined for a code that none has. */
export function operationOf(core: Core, operands: Bits): Operation | undefined {
  return core.operations.find(({ select }) => {
    for (const wire in select) if (operands[wire] !== select[wire]) return false;
    return true;
  });
}

export function portBits(port: Port, record: Bits): bigint {
  return record[port.wire ?? port.name] ?? 0n;
}

export function raisedFlags(core: Core, results: Bits): string[] {
  return Object.keys(core.flags).filter((flag) => results[flag]);
}

export function totalWidth(wires: readonly Wire[]): number {
  return wires.reduce((sum, wire) => sum + wire.width, 0);
}

export function cycleRange(cycles: number | Cycles): Cycles {
  return typeof cycles === 'number' ? { min: cycles, max: cycles } : cycles;
}

/** The longest that any operation may keep an operand waiting and then work on it. */
export function worstCycles(core: Core): number {
  const timings = [core.timing, ...core.operations.flatMap((operation) => operation.timing ?? [])];
  return Math.max(...timings.map((timing) => cycleRange(timing.latency).max + cycleRange(timing.cyclesPerResult).max));
}
