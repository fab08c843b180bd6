import { type Core, totalWidth, type Wire } from '@shiftadd/golden';
import { type Design, gatherDesign, type SourceOptions } from './sources.ts';

export const HANDSHAKE = ['clk', 'rst', 'in_valid', 'in_ready', 'out_valid', 'out_ready'] as const;

/** `.NAME(value)` lines for an instance's parameters or ports. */
export function connections(values: Readonly<Record<string, string | number>>, indent = '      '): string {
  return Object.entries(values)
    .map(([name, value]) => `${indent}.${name}(${value})`)
    .join(',\n');
}

export function instance(
  module: string,
  name: string,
  parameters: Readonly<Record<string, string | number>>,
  ports: Readonly<Record<string, string | number>>,
): string {
  const overrides = Object.keys(parameters).length > 0 ? `#(\n${connections(parameters)}\n  ) ` : '';
  return `  ${module} ${overrides}${name} (\n${connections(ports)}\n  );`;
}

/** Connects each port to the wire of its own name. */
export function sameNames(names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, name]));
}

/** Connects the ports `<prefix>_<wire>` to slices of one bus, first wire lowest. */
export function slices(prefix: string, wires: readonly Wire[], bus: string): Record<string, string> {
  const ports: Record<string, string> = {};
  let offset = 0;
  for (const { name, width } of wires) {
    ports[`${prefix}_${name}`] = `${bus}[${offset + width - 1}:${offset}]`;
    offset += width;
  }
  return ports;
}

/** `shiftadd_core`: any core behind one shape of ports, with each record packed into a bus. */
export function wrapCore(core: Core): Record<string, string> {
  const ports = {
    ...sameNames(HANDSHAKE),
    ...slices('in', core.inputs, 'in_data'),
    ...slices('out', core.outputs, 'out_data'),
  };
  const text = `\`default_nettype none
module shiftadd_core (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [${totalWidth(core.inputs) - 1}:0] in_data,
    output wire out_valid,
    input  wire out_ready,
    output wire [${totalWidth(core.outputs) - 1}:0] out_data
);
${instance(core.spec.module, 'core', core.parameters, ports)}
endmodule
\`default_nettype wire
`;
  return { 'shiftadd_core.v': text };
}

export function coreDesign(core: Core, options: SourceOptions = {}, defines: readonly string[] = []): Design {
  return gatherDesign('shiftadd_core', wrapCore(core), options, defines);
}
