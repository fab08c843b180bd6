import { type Bound, type Core, type Cycles, cycleRange, type Port, presetsOf, type Wire } from '@shiftadd/golden';

export interface PortDescription {
  readonly name: string;
  readonly wire: string;
  readonly format: string;
  readonly range: string;
  readonly summary: string;
  readonly default?: string;
}

export interface OperationDescription {
  readonly name: string;
  readonly summary: string;
  readonly select: Readonly<Record<string, number>>;
  readonly inputs: readonly PortDescription[];
  readonly outputs: readonly PortDescription[];
  readonly domain: string;
  readonly contract: string;
  readonly bounds: Readonly<Record<string, Bound>>;
  readonly latency: Cycles;
  readonly cyclesPerResult: Cycles;
}

/** A core as plain data: what `info` prints and the docs quote. */
export interface CoreDescription {
  readonly core: string;
  readonly family: string;
  readonly summary: string;
  readonly source: string;
  readonly notice?: string;
  readonly module: string;
  readonly revision: number;
  readonly parameters: readonly { name: string; value: number; min: number; max: number; summary: string }[];
  readonly presets: readonly { name: string; settings: string; summary: string }[];
  readonly wires: { readonly inputs: readonly Wire[]; readonly outputs: readonly Wire[] };
  readonly flags: Readonly<Record<string, string>>;
  readonly operations: readonly OperationDescription[];
}

export function describeCycles(cycles: number | Cycles): string {
  const { min, max } = cycleRange(cycles);
  return min === max ? `${min}` : `${min} to ${max}`;
}

const describePort = (prefix: string, { name, wire, format, summary, default: fallback }: Port): PortDescription => ({
  name,
  wire: `${prefix}_${wire ?? name}`,
  format: format.description,
  range: format.range,
  summary,
  default: fallback,
});

export function describeCore(core: Core): CoreDescription {
  const { family, summary, source, notice, module, revision } = core.spec;
  return {
    core: core.id,
    family,
    summary,
    source,
    notice,
    module,
    revision,
    parameters: Object.entries(core.spec.parameters).map(([name, { min, max, summary }]) => ({
      name,
      value: core.parameters[name] as number,
      min,
      max,
      summary,
    })),
    presets: Object.entries(presetsOf(core.spec)).map(([name, preset]) => ({
      name,
      settings: Object.entries(preset.parameters)
        .map((setting) => setting.join('='))
        .join(' '),
      summary: preset.summary,
    })),
    wires: { inputs: core.inputs, outputs: core.outputs },
    flags: core.flags,
    operations: core.operations.map(
      ({ name, summary, select = {}, inputs, outputs, domain, contract, bounds, timing = core.timing }) => ({
        name,
        summary,
        select: Object.fromEntries(Object.entries(select).map(([wire, code]) => [`in_${wire}`, Number(code)])),
        inputs: inputs.map((port) => describePort('in', port)),
        outputs: outputs.map((port) => describePort('out', port)),
        domain,
        contract,
        bounds,
        latency: cycleRange(timing.latency),
        cyclesPerResult: cycleRange(timing.cyclesPerResult),
      }),
    ),
  };
}
