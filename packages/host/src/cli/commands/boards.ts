import { allBoards, type Board, loadBoard, pinsOf } from '@shiftadd/rtl';
import type { Command } from 'commander';
import { jsonOption, withOptions } from '../options.ts';
import { print, printable, printJson, table } from '../terminal.ts';

const loads = ({ loader }: Board): string =>
  [loader.sram && 'SRAM', loader.flash && 'flash'].filter(Boolean).join(', ');

async function boards(name: string | undefined, { json }: { json?: boolean }): Promise<void> {
  const shown = name === undefined ? allBoards() : [loadBoard(name)];
  const pins = (board: Board): Record<string, string> => Object.fromEntries(pinsOf(board.family, board.constraintText));
  if (json) return printJson(shown.map((board) => ({ ...board, constraintText: undefined, pins: pins(board) })));

  const rows = shown.map((board) => {
    const { luts, dsps, brams } = board.capacity;
    return [
      board.name,
      `${board.family} ${board.fpga.device}`,
      luts,
      dsps,
      brams,
      Math.max(...board.link.bauds),
      loads(board),
      board.title,
    ];
  });
  await print(table([['BOARD', 'FPGA', 'LUTS', 'DSPS', 'RAMS', 'BAUD', 'LOADS', ''], ...rows]));
  const [board] = shown;
  if (name === undefined || !board)
    return print('\n"shiftadd boards NAME" shows its pins and caveats. None has been tried physically yet.');
  await print(`\n${table(Object.entries(pins(board)), '  ')}\n\n${printable(board.caveats.join('\n'))}`);
}

export function addBoards(program: Command): void {
  const command = program
    .command('boards')
    .description("list the boards, or show one's pins and caveats")
    .argument('[board]', 'a name, or the path of a board file');
  withOptions(command, [jsonOption()], ['boards', 'boards icebreaker', 'boards ./my-board.json']).action(boards);
}
