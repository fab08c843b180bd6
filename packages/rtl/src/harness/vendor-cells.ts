import { contentHash } from '../cache.ts';
import { type Cell, portOf, type Signal } from '../sim/netlist.ts';

/** Our models of the cells for which Yosys has none, or only a slow one. */
export const MODEL_MODULES = ['sa_model_pll', 'sa_model_ice40_ram', 'sa_model_ecp5_ram', 'sa_model_ecp5_dsp'];

/** Collects the files that the RAM models load their contents from. */
type HexFiles = Record<string, string>;

const WRITE_MODES = ['NORMAL', 'WRITETHROUGH', 'READBEFOREWRITE'];
const integer = (value: number): string => value.toString(2).padStart(32, '0');

function instanceOf(type: string, connections: Cell['connections'], parameters: Cell['parameters'] = {}): Cell {
  return { type, connections, parameters, attributes: {} };
}

/** Gathers pins `NAME0`, `NAME1`, ... into buses, and takes pins of width 1 as they are. */
function pins(cell: Cell, widths: Readonly<Record<string, number>>): Record<string, Signal> {
  const bus = (name: string, width: number): Signal =>
    width === 1 ? portOf(cell, name) : Array.from({ length: width }, (_, bit) => portOf(cell, `${name}${bit}`)).flat();
  return Object.fromEntries(Object.entries(widths).map(([name, width]) => [name, bus(name, width)]));
}

/** The first of these ports that has a net: a port that is not in use is tied off or left out. */
function firstInUse(cell: Cell, ...names: string[]): Signal {
  return names.flatMap((name) => portOf(cell, name).filter((bit) => typeof bit === 'number')).slice(0, 1);
}

/** The digits of the parameters `PREFIX0`, `PREFIX1`, ..., numbered in hexadecimal, the last one first. */
function initDigits({ parameters }: Cell, prefix: string, lines: number, lineBits: number): string {
  const places = (lines - 1).toString(16).length;
  const line = (index: number): string =>
    parameters[prefix + index.toString(16).toUpperCase().padStart(places, '0')] ?? '';
  return Array.from({ length: lines }, (_, index) =>
    line(lines - 1 - index)
      .replace(/[xz]/g, '0')
      .padStart(lineBits, '0'),
  ).join('');
}

function hexFile(files: HexFiles, digits: string, rowBits: number): string {
  const rows = digits.match(new RegExp(`.{${rowBits}}`, 'g')) ?? [];
  const text = rows.reduce((later, row) => `${BigInt(`0b${row}`).toString(16)}\n${later}`, '');
  const name = `ram-${contentHash(text)}.hex`;
  files[name] = text;
  return name;
}

function ice40Ram(cell: Cell, files: HexFiles): Cell {
  const { RCLK: _read, WCLK: _write, ...others } = cell.connections;
  const { READ_MODE = '0', WRITE_MODE = '0' } = cell.parameters;
  return instanceOf(
    'sa_model_ice40_ram',
    { ...others, CLK: firstInUse(cell, 'RCLK', 'WCLK') },
    { READ_MODE, WRITE_MODE, CONTENT: hexFile(files, initDigits(cell, 'INIT_', 16, 256), 16) },
  );
}

function ecp5Ram(cell: Cell, files: HexFiles): Cell {
  const {
    DATA_WIDTH_A = integer(18),
    DATA_WIDTH_B = integer(18),
    REGMODE_B,
    WRITEMODE_A,
    WRITEMODE_B,
  } = cell.parameters;
  const whileWriting = (mode = ''): string => integer(Math.max(0, WRITE_MODES.indexOf(mode)));
  const controls = pins(cell, { CEA: 1, WEA: 1, RSTA: 1, CEB: 1, WEB: 1, RSTB: 1, OCEB: 1 });
  const buses = pins(cell, { ADA: 14, ADB: 14, DIA: 18, DIB: 18, DOA: 18, DOB: 18 });
  return instanceOf(
    'sa_model_ecp5_ram',
    { CLK: firstInUse(cell, 'CLKA', 'CLKB'), ...controls, ...buses },
    {
      DATA_WIDTH_A,
      DATA_WIDTH_B,
      WHILE_WRITING_A: whileWriting(WRITEMODE_A),
      WHILE_WRITING_B: whileWriting(WRITEMODE_B),
      OUTPUT_REGISTER_B: integer(REGMODE_B === 'OUTREG' ? 1 : 0),
      // Each 18-bit word is padded to 20.
      CONTENT: hexFile(files, initDigits(cell, 'INITVAL_', 64, 320).replace(/..(.{18})/g, '$1'), 36),
    },
  );
}

/** The cell as an instance of our model of it, where it needs one. */
export function withModel(cell: Cell, files: HexFiles): Cell {
  if (cell.type === 'SB_RAM40_4K') return ice40Ram(cell, files);
  if (cell.type === 'DP16KD') return ecp5Ram(cell, files);
  if (cell.type === 'MULT18X18D')
    return instanceOf('sa_model_ecp5_dsp', pins(cell, { A: 18, B: 18, SIGNEDA: 1, SIGNEDB: 1, P: 36 }));
  if (cell.type !== 'EHXPLLL' && !cell.type.startsWith('SB_PLL40')) return cell;
  return instanceOf('sa_model_pll', {
    clk_in: firstInUse(cell, 'CLKI', 'PACKAGEPIN', 'REFERENCECLK'),
    clk: firstInUse(cell, 'CLKOP', 'PLLOUTGLOBAL'),
    locked: firstInUse(cell, 'LOCK'),
  });
}
