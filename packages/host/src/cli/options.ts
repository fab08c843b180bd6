import { type Core, findCore, quoted, UsageError } from '@shiftadd/golden';
import { type Board, LEVELS, type Level, loadBoard, type PinOverrides } from '@shiftadd/rtl';
import { type Command, Option } from 'commander';
import type { Project } from '../project/project.ts';
import { FAULTS } from '../transport/faults.ts';

export interface CoreFlags {
  readonly param?: string[];
  readonly hdl?: string[];
}

export interface BoardFlags extends PinOverrides {
  readonly board?: string;
  readonly clock?: number;
}

export interface LoadFlags {
  readonly out: string;
  readonly persist?: boolean;
  readonly cable?: string;
  readonly disk?: string;
}

export interface PortFlags {
  readonly port?: string;
  readonly baud?: number;
}

export interface VirtualFlags {
  readonly level?: Level;
  readonly fault?: string[];
}

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** A parser for a numeric option. It takes 1e6, 1_000_000 and 1,000,000 alike. */
export function numberIn(
  flag: string,
  min: number,
  max: number,
  kind: 'whole number' | 'number' = 'whole number',
): (text: string) => number {
  return (text) => {
    const value = Number(text.trim().replace(/(?<=\d)[_,](?=\d{3}(?!\d))/g, '') || Number.NaN);
    if (value >= min && value <= max && (kind === 'number' || Number.isInteger(value))) return value;
    throw new UsageError(`${flag} ${quoted(text)} is not legal.`, `Give a ${kind} from ${min} to ${max}.`);
  };
}

export const jsonOption = (): Option => new Option('--json', 'write only JSON to stdout');
export const seedOption = (): Option =>
  new Option('--seed <n>', 'seed of the random operands and faults')
    .argParser(numberIn('--seed', 0, 2 ** 32 - 1))
    .default(1);
export const parameterOption = (): Option =>
  new Option('-P, --param <NAME=VALUE>', 'override a parameter (repeatable)').argParser(repeatable);
export const outOption = (): Option => new Option('--out <dir>', 'folder for bitstreams').default('build');
export const boardOption = (meaning: string): Option => new Option('--board <name|file>', meaning);

export const coreOptions = (): Option[] => [
  parameterOption(),
  new Option('--hdl <dir>', "Verilog to use ahead of shiftadd's own (repeatable)").argParser(repeatable),
];

export const uartOptions = (): Option[] => [
  new Option('--uart-rx <pin>', "move the FPGA's serial input to this pin"),
  new Option('--uart-tx <pin>', "move the FPGA's serial output to this pin"),
];

export const boardOptions = (meaning: string): Option[] => [
  boardOption(meaning),
  new Option('--clock <MHz>', 'the clock; the nearest that the PLL can make is used').argParser(
    numberIn('--clock', 1, 400, 'number'),
  ),
  ...uartOptions(),
];

export const cableOptions = (): Option[] => [
  outOption(),
  new Option('--cable <which>', 'one of several boards: BUS:ADDRESS, serial number or index'),
  new Option('--disk <dir>', "where the iCESugar's USB disk is mounted"),
];

export const loadOptions = (): Option[] => [
  ...cableOptions(),
  new Option('--persist', 'write the flash, so that the design survives power-off'),
];

export const portOption = (): Option => new Option('--port <path>', 'a serial port, or tcp://host:port');
export const portOptions = (): Option[] => [
  portOption(),
  new Option('--baud <rate>', 'only for a board file with a rate of its own; the usual ones are found').argParser(
    numberIn('--baud', 300, 12e6),
  ),
];

export const faultOption = (): Option =>
  new Option(
    '--fault <NAME[=VALUE]>',
    `inject into the virtual board (repeatable): ${Object.keys(FAULTS).join(', ')}`,
  ).argParser(repeatable);

export const virtualOptions = (): Option[] => [
  new Option('--level <level>', "simulate --board's design at this level").choices(LEVELS),
  faultOption(),
];

export function withOptions(command: Command, options: readonly Option[], examples: readonly string[]): Command {
  for (const option of options) command.addOption(option);
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  shiftadd ${example}`).join('\n')}`);
}

export function parseOverrides(texts: readonly string[] = []): Record<string, number> {
  return Object.fromEntries(
    texts.map((text) => {
      const [, name, value] = /^\s*(\w+)\s*=\s*([+-]?\d{1,15})\s*$/.exec(text) ?? [];
      if (!name)
        throw new UsageError(
          `-P ${quoted(text)} is not a parameter setting.`,
          'Write a name and a whole number, like -P W=12.',
        );
      return [name, Number(value)];
    }),
  );
}

export function coreFrom(project: Project, id: string, flags: CoreFlags): Core {
  return findCore(id, parseOverrides(flags.param), project.specs);
}

export function hdlFrom(project: Project, flags: CoreFlags): string[] {
  return [...(flags.hdl ?? []), ...project.hdl];
}

/** Refuses flags that would be ignored. */
export function refuseFlags(flags: object, names: readonly string[], reason: string, fix = 'Leave it out.'): void {
  const given = names.find((name) => (flags as Record<string, unknown>)[name] !== undefined);
  if (given)
    throw new UsageError(`--${given.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} ${reason}.`, fix);
}

export function boardFrom(flags: BoardFlags): Board | undefined {
  if (flags.board !== undefined) return loadBoard(flags.board, flags);
  refuseFlags(flags, ['uartRx', 'uartTx'], 'needs a board', 'Add --board.');
  return undefined;
}

export function requiredBoard(flags: BoardFlags): Board {
  const board = boardFrom(flags);
  if (!board) throw new UsageError('No board was named.', 'Add --board; "shiftadd boards" lists them.');
  return board;
}
