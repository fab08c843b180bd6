import { type Core, cycleRange, totalWidth, type Wire } from '@shiftadd/golden';
import { HANDSHAKE, instance, sameNames, slices } from '../hdl/wrapper.ts';

const range = (width: number): string => (width > 1 ? `[${width - 1}:0] ` : '');
const comment = (lines: readonly string[]): string =>
  lines
    .flatMap((line) => line.split('\n'))
    .map((line) => `// ${line}`.trimEnd())
    .join('\n');

function module(name: string, header: readonly string[], ports: readonly string[], body: string): string {
  return `\`default_nettype none\n${comment(header)}\nmodule ${name} (\n    ${ports.join(',\n    ')}\n);\n${body}\nendmodule\n\`default_nettype wire\n`;
}

function streamPorts(core: Core): { declarations: string[]; names: string[] } {
  const data = (direction: string, prefix: string, wires: readonly Wire[]): string[] =>
    wires.map(({ name, width }) => `${direction} wire ${range(width)}${prefix}_${name}`);
  const declarations = [
    ...[
      'input  wire clk',
      'input  wire rst',
      'input  wire in_valid',
      'output wire in_ready',
      ...data('input ', 'in', core.inputs),
    ],
    ...['output wire out_valid', 'input  wire out_ready', ...data('output', 'out', core.outputs)],
  ];
  return { declarations, names: declarations.map((line) => line.slice(line.lastIndexOf(' ') + 1)) };
}

function dataSheet(core: Core): string[] {
  const { spec } = core;
  const operations = core.operations.flatMap(
    ({ name, select = {}, inputs, outputs, domain, contract, timing = core.timing }) => [
      '',
      `${name}${Object.entries(select)
        .map(([wire, code]) => ` (in_${wire} = ${code})`)
        .join('')}: ${domain}; ${contract}.`,
      `  Latency up to ${cycleRange(timing.latency).max} cycles; a result every ${cycleRange(timing.cyclesPerResult).max} or fewer.`,
      ...inputs.map((port) => `  in_${port.wire ?? port.name}: ${port.name}, ${port.format.description}`),
      ...outputs.map((port) => `  out_${port.wire ?? port.name}: ${port.name}, ${port.format.description}`),
    ],
  );
  return [
    `${core.label}, revision ${spec.revision}, exported by shiftadd. ${spec.summary}.`,
    `Source: ${spec.source}.`,
    ...(spec.notice ? [spec.notice] : []),
    'rst is synchronous and active high. Both streams follow the AXI4-Stream handshake.',
    'Define SHIFTADD_ECP5 or SHIFTADD_ICE40 in synthesis for the densest form on that family; the results are the same.',
    ...operations,
    '',
    ...Object.entries(core.flags).map(([flag, meaning]) => `out_${flag}: ${meaning}`),
  ];
}

/** The core with its parameters set, under the export's name. */
export function fixedTop(core: Core, name: string, inner: string): string {
  const { declarations, names } = streamPorts(core);
  return module(name, dataSheet(core), declarations, instance(inner, 'core', core.parameters, sameNames(names)));
}

export function example(core: Core, name: string): string {
  const { declarations, names } = streamPorts(core);
  const header = [`How to instantiate ${name} where every result can be taken at once. Its formats are in ${name}.v.`];
  const ports = declarations.filter((line) => !line.endsWith('out_ready'));
  return module(
    `${name}_example`,
    header,
    ports,
    instance(name, 'core', {}, { ...sameNames(names), out_ready: "1'b1" }),
  );
}

export function axisWrapper(core: Core, name: string): string {
  const [inBits, outBits] = [totalWidth(core.inputs), totalWidth(core.outputs)];
  const padded = (bits: number): number => 8 * Math.ceil(bits / 8);
  const data = { ...slices('in', core.inputs, 's_axis_tdata'), ...slices('out', core.outputs, 'm_axis_tdata') };
  const handshake = ['aclk', '!aresetn', 's_axis_tvalid', 's_axis_tready', 'm_axis_tvalid', 'm_axis_tready'];
  const ports = [
    ...[
      'input  wire aclk',
      'input  wire aresetn',
      'input  wire s_axis_tvalid',
      'output wire s_axis_tready',
      `input  wire ${range(padded(inBits))}s_axis_tdata`,
    ],
    ...['output wire m_axis_tvalid', 'input  wire m_axis_tready', `output wire ${range(padded(outBits))}m_axis_tdata`],
  ];
  const body = [
    ...(padded(inBits) > inBits ? [`  wire unused = &s_axis_tdata[${padded(inBits) - 1}:${inBits}];`] : []),
    ...(padded(outBits) > outBits ? [`  assign m_axis_tdata[${padded(outBits) - 1}:${outBits}] = 0;`] : []),
    instance(
      name,
      'core',
      {},
      { ...Object.fromEntries(HANDSHAKE.map((port, index) => [port, handshake[index] ?? ''])), ...data },
    ),
  ];
  return module(
    `${name}_axis`,
    [`${name} with AXI4-Stream port names. One transfer is one record, laid out as below.`],
    ports,
    body.join('\n'),
  );
}

export function fusesocFile(core: Core, name: string, rtlFiles: readonly string[]): string {
  return `CAPI=2:
name: shiftadd:cores:${name}:${core.spec.revision}
description: ${JSON.stringify(`${core.label}: ${core.spec.summary}`)}

filesets:
  rtl:
    files: [${rtlFiles.join(', ')}]
    file_type: verilogSource-2005
  tb:
    files: [${name}_tb.v]
    file_type: verilogSource-2005

targets:
  default:
    filesets: [rtl]
    toplevel: ${name}
  sim:
    default_tool: icarus
    filesets: [rtl, tb]
    toplevel: ${name}_tb
`;
}
