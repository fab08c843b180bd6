import type { Core } from '@shiftadd/golden';
import { allBoards, type Board } from '../board/board.ts';
import { type Family, RESOURCE_NAMES, type Resources, shortages } from '../board/devices.ts';
import { NoRoomError } from './route.ts';

/** Placement fails well before the last LUT is taken. */
const USABLE_LUT_SHARE = 0.9;

export function holds(board: Board, needs: Resources): boolean {
  return shortages({ ...needs, luts: needs.luts / USABLE_LUT_SHARE }, board.capacity).length === 0;
}

/** The refusal for a design that is too large, from what it needs on each family for which that is known. */
export function refusal(core: Core, board: Board, needsOn: Partial<Record<Family, Resources>>): NoRoomError {
  const needs = needsOn[board.family] as Resources;
  const lacking = shortages(needs, board.capacity);
  const details = (lacking.length > 0 ? lacking : (['luts'] as const))
    .map((kind) => `${needs[kind]} ${RESOURCE_NAMES[kind]} of the chip's ${board.capacity[kind]}`)
    .join(' and ');
  const roomy = allBoards().filter((other) => {
    const there = needsOn[other.family];
    return there && other.fpga.device !== board.fpga.device && holds(other, there);
  });
  return new NoRoomError(
    needs,
    `${core.label} does not fit ${board.name}: it needs ${details}${lacking.length > 0 ? '' : ', too many to place'}.`,
    roomy.length > 0
      ? `These boards have room: ${roomy.map(({ name }) => name).join(', ')}.`
      : `No listed board has room. Run "shiftadd info ${core.spec.name}" for smaller presets.`,
  );
}
