import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError, unknownName } from '@shiftadd/golden';
import { movePins, pinsOf } from './constraints.ts';
import { DEVICES, type Device } from './devices.ts';
import { type BoardFile, boardSchema } from './schema.ts';

const BOARDS_ROOT = fileURLToPath(new URL('../../../../boards', import.meta.url));

export interface Board extends BoardFile, Device {
  readonly constraintText: string;
}

export interface PinOverrides {
  readonly uartRx?: string;
  readonly uartTx?: string;
}

export function boardNames(): string[] {
  const files = readdirSync(BOARDS_ROOT).filter((name) => name.endsWith('.json'));
  return files.map((name) => name.slice(0, -'.json'.length)).sort();
}

/** Text as editors on any system save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readTextFile(path: string, kind: string): string {
  try {
    const bytes = readFileSync(path);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(bytes).replaceAll('\r\n', '\n');
  } catch (error) {
    throw new UsageError(
      `Cannot read the ${kind} ${path}: ${(error as Error).message}.`,
      'Check its path and permissions.',
    );
  }
}

function parseBoardFile(path: string): BoardFile {
  const text = readTextFile(path, 'board file');
  const fix = 'Correct the file; docs/boards.md describes each field.';
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path} is not JSON: ${(error as Error).message}.`, fix);
  }
  const parsed = boardSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map((issue) => `${issue.path.join('.') || 'top level'}: ${issue.message}`);
  throw new UsageError(`${path} is not a valid board file. ${problems.join('; ')}.`, fix);
}

/** A board that ships with shiftadd, by name, or a user's own, by the path of its file. */
export function loadBoard(nameOrPath: string, { uartRx, uartTx }: PinOverrides = {}): Board {
  const isPath = /[/\\]|\.json$/i.test(nameOrPath);
  if (!isPath && !boardNames().includes(nameOrPath)) throw unknownName('board', nameOrPath, boardNames());
  const path = isPath ? resolve(nameOrPath) : join(BOARDS_ROOT, `${nameOrPath}.json`);
  const file = parseBoardFile(path);
  const device = DEVICES[file.fpga.device];

  const constraintPath = resolve(dirname(path), file.constraints);
  const text = readTextFile(constraintPath, 'constraint file');
  const placed = pinsOf(device.family, text);
  const ports = ['clk_in', 'uart_rx', 'uart_tx', ...Array.from({ length: file.leds.count }, (_, led) => `led[${led}]`)];
  const missing = ports.filter((port) => !placed.has(port));
  if (missing.length > 0) {
    throw new UsageError(`${constraintPath} gives no pin for ${missing.join(', ')}.`, 'Add a line for each.');
  }
  return { ...file, ...device, constraintText: movePins(device.family, text, { uart_rx: uartRx, uart_tx: uartTx }) };
}

export function allBoards(): Board[] {
  return boardNames().map((name) => loadBoard(name));
}
