import type { Core } from '@shiftadd/golden';
import { MOST_RECORDS, Pacing, REPLY_OVERHEAD, recordBytes } from '@shiftadd/host';
import {
  type Board,
  largestShare,
  NoRoomError,
  type Resources,
  routeCoreAlone,
  type SourceOptions,
  toolsFor,
} from '@shiftadd/rtl';
import type { Simulated } from './accuracy.ts';
import { type Row, significant } from './results.ts';

export interface MeasureOptions extends SourceOptions {
  readonly seeds: number;
  readonly onStatus?: (status: string) => void;
}

/** The most results per second that a serial line can carry for this core. */
export function linkLimit(core: Core, baud: number, bridgeBytes = Number.POSITIVE_INFINITY): number {
  const bytesEach = Math.max(recordBytes(core.inputs), recordBytes(core.outputs));
  const perFrame = Math.max(1, Math.min(MOST_RECORDS, Math.floor(new Pacing(bridgeBytes).payloadBytes / bytesEach)));
  return Math.round(((baud / 10) * perFrame) / (perFrame * bytesEach + REPLY_OVERHEAD));
}

/** A row with the simulated figures alone. */
export function unroutedRow(core: Core, simulated: Simulated): Row {
  const unknown = {
    fmaxMHz: null,
    luts: null,
    ffs: null,
    dsps: null,
    brams: null,
    density: null,
    resultsPerSecond: null,
    linkResultsPerSecond: null,
  };
  return {
    core: core.id,
    label: core.label,
    parameters: core.parameters,
    board: null,
    source: 'simulated',
    fits: null,
    seeds: 0,
    ...unknown,
    ...simulated,
    tools: [],
  };
}

/** Routes the core alone for a board. One that does not fit gets a row with what it needs. */
export async function measure(core: Core, board: Board, simulated: Simulated, options: MeasureOptions): Promise<Row> {
  const row: Row = {
    ...unroutedRow(core, simulated),
    board: board.name,
    source: 'post-route',
    seeds: options.seeds,
    linkResultsPerSecond: linkLimit(core, Math.max(...board.link.bauds), board.link.bridgeBytes),
    tools: toolsFor(board),
  };
  const resources = ({ luts, ffs, dsps, brams }: Resources): Resources => ({ luts, ffs, dsps, brams });
  try {
    const routed = await routeCoreAlone(core, board, {
      ...options,
      seeds: Array.from({ length: options.seeds }, (_, index) => index + 1),
    });
    const rate = routed.fmaxMHz / simulated.cyclesPerResult;
    const density = significant(rate / largestShare(routed, board.capacity));
    return {
      ...row,
      ...resources(routed),
      fits: true,
      fmaxMHz: routed.fmaxMHz,
      density,
      resultsPerSecond: Math.round(rate * 1e6),
    };
  } catch (error) {
    if (error instanceof NoRoomError) return { ...row, ...resources(error.needs), fits: false };
    throw error;
  }
}
