import { type Core, totalWidth } from '@shiftadd/golden';
import type { Board } from '../board/board.ts';
import { type Design, gatherDesign, type SourceOptions } from '../hdl/sources.ts';
import { instance, sameNames, wrapCore } from '../hdl/wrapper.ts';
import { type Routed, route } from './route.ts';
import { FAMILY_DEFINES, synthesize } from './synthesize.ts';

/** User pins by package. An unknown package is taken to be small. */
const PACKAGE_PINS: Readonly<Record<string, number>> = { ct256: 206, sg48: 39, CABGA381: 197, CSFBGA285: 118 };
const CONTROL_PINS = 5;
/** Out of any core's reach, so that the router never stops trying. */
const TARGET_MHZ = 400;

/** The core with a register on every port and `out_ready` high; through shift registers if pins are too few. */
export function coreAloneDesign(core: Core, board: Board, options: SourceOptions = {}): Design {
  const [inBits, outBits] = [totalWidth(core.inputs), totalWidth(core.outputs)];
  const isSerial = inBits + outBits + CONTROL_PINS > (PACKAGE_PINS[board.fpga.package] ?? 0);
  const [inPins, outPins] = isSerial ? [1, 1] : [inBits, outBits];
  const ports = {
    ...sameNames(['clk', 'rst', 'in_valid', 'in_ready', 'in_data', 'out_valid', 'out_data']),
    out_ready: "1'b1",
  };
  const text = `\`default_nettype none
module shiftadd_alone (
    input  wire clk,
    input  wire pin_rst,
    input  wire pin_in_valid,
    output reg  pin_in_ready,
    input  wire [${inPins - 1}:0] pin_in_data,
    output reg  pin_out_valid,
    output wire [${outPins - 1}:0] pin_out_data
);
  reg rst, in_valid;
  reg [${inBits - 1}:0] in_data;
  reg [${outBits - 1}:0] result;
  wire in_ready, out_valid;
  wire [${outBits - 1}:0] out_data;
  assign pin_out_data = result[${outPins - 1}:0];
  always @(posedge clk) begin
    {rst, in_valid, pin_in_ready, pin_out_valid} <= {pin_rst, pin_in_valid, in_ready, out_valid};
    in_data <= ${isSerial ? '{in_data, pin_in_data}' : 'pin_in_data'};
    result <= ${isSerial ? 'out_valid ? out_data : result >> 1' : 'out_data'};
  end
${instance('shiftadd_core', 'wrapped', {}, ports)}
endmodule
\`default_nettype wire
`;
  return gatherDesign('shiftadd_alone', { ...wrapCore(core), 'shiftadd_alone.v': text }, options, [
    FAMILY_DEFINES[board.family],
  ]);
}

export interface CoreAloneOptions extends SourceOptions {
  readonly seeds: readonly number[];
  readonly onStatus?: (status: string) => void;
}

/** Post-route area and clock rate of a core without the harness: the run with the median rate among `seeds`. */
export async function routeCoreAlone(core: Core, board: Board, options: CoreAloneOptions): Promise<Routed> {
  const { seeds, onStatus } = options;
  const netlist = await synthesize(coreAloneDesign(core, board, options), board, core.synthesis, () =>
    onStatus?.('synthesizing'),
  );
  const runs = await Promise.all(
    seeds.map((seed) => route(netlist, { board, targetMHz: TARGET_MHZ, seed, onBoardPins: false, onStatus })),
  );
  return runs.sort((first, second) => first.fmaxMHz - second.fmaxMHz)[Math.floor((runs.length - 1) / 2)] as Routed;
}
