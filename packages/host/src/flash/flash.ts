import { basename, dirname, resolve } from 'node:path';
import { LinkError, ToolError, UsageError } from '@shiftadd/golden';
import { type Board, type Build, keepLog, type ProgramOptions, type ProgramResult, runProgram } from '@shiftadd/rtl';
import { NoAnswerError } from '../link/link.ts';
import { PortError } from '../transport/serial-errors.ts';
import { type Cable, chooseCable } from './cable.ts';
import { copyToDisk, findDisk, ICESPROG, noWayToLoad } from './icesugar.ts';
import { loaderProgram, loaderVersion, runLoader, scanUsb } from './loader.ts';
import { diagnoseLoader } from './messages.ts';
import { type Found, findBoard, listPorts } from './ports.ts';

export interface FlashOptions {
  /** Write the flash, so that the design is still there after power-off. */
  readonly persist?: boolean;
  readonly port?: string;
  readonly cable?: string;
  /** The iCESugar's USB disk. */
  readonly disk?: string;
  readonly onStatus?: (status: string) => void;
}

export interface LoadCommand {
  readonly program: string;
  readonly args: readonly string[];
  /** Set only where the command has to run in the bitstream's folder. */
  readonly cwd?: string;
}

/** Writing a large flash over slow JTAG takes minutes. */
const LOAD_DEADLINE_MS = 15 * 60_000;
const PORT_DEADLINE_MS = 8000;

export function targetOf({ name, loader }: Board, persist = false): 'sram' | 'flash' {
  if (persist && !loader.flash) throw new UsageError(`${name} has no flash to write.`, 'Leave out --persist.');
  return persist || !loader.sram ? 'flash' : 'sram';
}

export function loadCommand(
  board: Board,
  bitstream: string,
  persist = false,
  cable: Cable = { args: [] },
): LoadCommand {
  const { loader } = board;
  const path = resolve(bitstream);
  if (loader.tool === 'icesprog') return { program: ICESPROG, args: [path] };
  // Always explicit: with neither flag an iCE40 board's flash is written. DFU has only the flash.
  const toFlash = ['-f', ...(loader.unprotectFlash ? ['--unprotect-flash'] : []), '--verify'];
  const mode = loader.cable === 'dfu' ? [] : targetOf(board, persist) === 'flash' ? toFlash : ['-m'];
  const args = ['-b', loader.board ?? '', ...mode, ...cable.args];
  // The loader plays any path with ".svf" in it as an SVF file.
  if (path.includes('.svf'))
    return { program: loaderProgram(), args: [...args, `./${basename(path)}`], cwd: dirname(path) };
  return { program: loaderProgram(), args: [...args, path] };
}

/** Settles all that can fail without a bitstream, so that nobody waits for a build to learn of it. */
export async function prepareFlash(board: Board, options: FlashOptions): Promise<Cable> {
  targetOf(board, options.persist);
  const hasBridge = board.link.usb !== undefined;
  if (!hasBridge && !options.port) {
    throw new UsageError(
      `${board.name} is reached through a serial adapter of your own.`,
      'Name its port with --port; "shiftadd ports" lists them.',
    );
  }
  if (board.loader.tool === 'icesprog' && options.cable)
    throw new UsageError('icesprog cannot choose between boards.', 'Use --disk, or unplug the others.');
  if (options.disk && board.loader.tool !== 'icesprog')
    throw new UsageError(`${board.name} has no USB disk.`, 'Leave out --disk.');
  const ports = await listPorts().catch(() => []);
  if (board.loader.tool === 'icesprog')
    return options.disk ? { args: [] } : chooseCable(board, [], ports, { major: 0, text: '' });
  const version = await loaderVersion();
  return chooseCable(board, (await scanUsb()).probes, ports, version, options.cable);
}

function followProgress(onStatus?: (status: string) => void): ProgramOptions {
  const onOutput = (text: string): void => {
    const [, label, percent] = [...text.matchAll(/([A-Za-z]\w*): \[[= ]*\] *(\d+)\.\d+%/g)].at(-1) ?? [];
    if (label) onStatus?.(`${label.toLowerCase()} ${percent}%`);
  };
  return { timeoutMs: LOAD_DEADLINE_MS, onOutput };
}

/** Undefined where the bitstream went onto the USB disk. */
async function load(
  board: Board,
  bitstream: string,
  cable: Cable,
  options: FlashOptions,
): Promise<ProgramResult | undefined> {
  const { program, args, cwd } = loadCommand(board, bitstream, options.persist, cable);
  const supervision = { ...followProgress(options.onStatus), cwd };
  if (board.loader.tool === 'openFPGALoader') return runLoader(args, supervision);
  const result = options.disk ? undefined : await runProgram(program, args, supervision);
  if (result) return result;
  const disk = options.disk ?? findDisk();
  if (!disk) throw noWayToLoad();
  await copyToDisk(bitstream, disk);
  return undefined;
}

/** Loads a build from its file, and succeeds only when the board answers with its build id. No port may be open. */
export async function flash(build: Build, bitstream: string, cable: Cable, options: FlashOptions = {}): Promise<Found> {
  const { board, identity } = build;
  options.onStatus?.('loading');
  const result = await load(board, bitstream, cable, options);
  const log = result ? ` The loader's log is ${await keepLog('loader', result.log)}` : '';
  const diagnosis = result && diagnoseLoader(board, result);
  if (diagnosis) throw new ToolError(`${diagnosis.cause}.`, diagnosis.fix + log);

  options.onStatus?.('waiting for the board to answer');
  try {
    return await findBoard(board, {
      port: options.port,
      probe: cable.probe,
      bauds: [identity.baud],
      build: identity.build,
      deadlineMs: PORT_DEADLINE_MS,
    });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    const isUnheard = error instanceof NoAnswerError;
    const hint =
      board.link.silentHint ??
      'If no LED blinks, the design is not running: check --board and the jumpers. If one does, check the port and the UART pins.';
    const message = `The loader reported no fault, but the new design does not answer. ${error.message}`;
    const fix = (isUnheard ? hint : error.fix) + log;
    throw error instanceof PortError ? new PortError(error.reason, message, fix) : new LinkError(message, fix);
  }
}
