import { type Core, clog2, totalWidth, UsageError, worstCycles } from '@shiftadd/golden';
import { fastestBaud } from '../board/baud.ts';
import type { Board } from '../board/board.ts';
import type { ClockSetting } from '../board/pll.ts';
import { contentHash } from '../cache.ts';
import { type Design, designKey, gatherDesign, type SourceOptions } from '../hdl/sources.ts';
import { instance, sameNames, wrapCore } from '../hdl/wrapper.ts';
import { encodeIdentity, type Identity } from './identity.ts';

/** Enough for 27 ms of a 3 Mbaud line, which covers the 16 ms that a USB bridge may hold a reply back. */
const FULL_BUFFER_BITS = 13;
/** One block RAM on any chip. */
export const SMALLEST_BUFFER_BITS = 9;

/** What the harness needs to know of a board. The virtual board has no more than this. */
export type Carrier = Pick<Board, 'name' | 'leds' | 'link'> & Partial<Pick<Board, 'family' | 'clock'>>;

export interface TopRequest extends SourceOptions {
  readonly carrier: Carrier;
  readonly clock: ClockSetting;
  readonly bufferBits: number;
  readonly simulated: boolean;
  readonly defines: readonly string[];
  /** Whatever else shapes the build, such as tool versions and pins. It goes into the build id. */
  readonly circumstances: unknown;
  readonly buildId?: string;
}

export interface Top {
  readonly design: Design;
  readonly identity: Identity;
}

/** More buffer than the bridge can fill would be wasted. */
export function bufferBitsFor({ link }: Carrier): number {
  const useful = link.bridgeBytes ? clog2(2 * link.bridgeBytes) : FULL_BUFFER_BITS;
  return Math.max(SMALLEST_BUFFER_BITS, Math.min(FULL_BUFFER_BITS, useful));
}

/** The harness gives a result between one and two times this many cycles, then reports the core as stalled. */
export function watchdogCycles(core: Core): number {
  return 2 ** Math.max(8, clog2(2 * worstCycles(core) + 32));
}

function clockSource({ carrier, clock }: TopRequest): string {
  if (!clock.pll) return "  assign {clk, locked} = {clk_in, 1'b1};";
  const pad = carrier.family === 'ice40' ? { PAD: Number(carrier.clock?.pllInput === 'pad') } : undefined;
  return instance(`sa_pll_${carrier.family}`, 'pll', { ...pad, ...clock.pll }, sameNames(['clk_in', 'clk', 'locked']));
}

function topText(core: Core, request: TopRequest, identity: Identity, timing: Record<string, number>): string {
  const { count, activeLow } = request.carrier.leds;
  const identityBytes = encodeIdentity(identity);
  const watchdogBits = clog2(watchdogCycles(core));
  const parameters = {
    OPERAND_BITS: identity.operandBits,
    RESULT_BITS: identity.resultBits,
    ...timing,
    BUFFER_BITS: request.bufferBits,
    WATCHDOG_BITS: watchdogBits,
    HEARTBEAT_BITS: Math.max(watchdogBits, Math.round(Math.log2(identity.clockHz))),
    LEDS: Math.max(1, count),
    IDENTITY_BYTES: identityBytes.length,
    // In hexadecimal, so that no name can be read as Verilog.
    IDENTITY: `${8 * identityBytes.length}'h${identityBytes.toString('hex')}`,
  };
  const streams = sameNames(['clk', 'in_valid', 'in_ready', 'in_data', 'out_valid', 'out_data']);
  return `\`default_nettype none
module shiftadd_top (
${count > 0 ? `    output wire [${count - 1}:0] led,\n` : ''}    input  wire clk_in,
    input  wire uart_rx,
    output wire uart_tx
);
  wire clk, locked, core_rst, in_valid, in_ready, out_valid;
  wire [${identity.operandBits - 1}:0] in_data;
  wire [${identity.resultBits - 1}:0] out_data;
  wire [${parameters.LEDS - 1}:0] lit;
  ${count > 0 ? `assign led = ${activeLow ? '~' : ''}lit;` : 'wire unused = lit[0];'}
${clockSource(request)}
${instance('sa_harness', 'harness', parameters, { ...streams, ...sameNames(['locked', 'uart_rx', 'uart_tx', 'lit', 'core_rst']) })}
${instance('shiftadd_core', 'wrapped', {}, { ...streams, rst: 'core_rst', out_ready: "1'b1" })}
endmodule
\`default_nettype wire
`;
}

/** The whole design for a board: clock, harness and core. */
export function topDesign(core: Core, request: TopRequest): Top {
  const { carrier, clock, simulated } = request;
  const clockHz = Math.round(clock.mhz * 1e6);
  const baud = fastestBaud(clockHz, carrier.link.bauds);
  if (!baud) {
    throw new UsageError(
      `A ${clock.mhz} MHz clock cannot make any baud rate of ${carrier.name} (${carrier.link.bauds.join(', ')}).`,
      'Use a clock of at least 8 times one of them.',
    );
  }
  const withBuildId = (build: string): Top => {
    const identity: Identity = {
      core: core.spec.name,
      revision: core.spec.revision,
      parameters: core.parameters,
      build,
      board: carrier.name,
      clockHz,
      baud: baud.baud,
      simulated,
      operandBits: totalWidth(core.inputs),
      resultBits: totalWidth(core.outputs),
      bufferBytes: 2 ** request.bufferBits - 1,
      bridgeBytes: carrier.link.bridgeBytes,
    };
    const text = topText(core, request, identity, { PHASE_BITS: baud.bits, PHASE_STEP: baud.step });
    const generated = { ...wrapCore(core), 'shiftadd_top.v': text };
    return { identity, design: gatherDesign('shiftadd_top', generated, request, request.defines) };
  };
  return withBuildId(request.buildId ?? contentHash([designKey(withBuildId('').design), request.circumstances]));
}
