import { type Cell, portOf, type Signal } from '../sim/netlist.ts';

/** Our models of the cells that Yosys knows only as black boxes. */
export const MODEL_MODULES = ['sa_model_pll', 'sa_model_ecp5_ram', 'sa_model_ecp5_dsp'];

const WRITE_MODES = ['NORMAL', 'WRITETHROUGH', 'READBEFOREWRITE'];
const integer = (value: number): string => value.toString(2).padStart(32, '0');

/** Gathers pins `NAME0`, `NAME1`, ... into buses, and takes pins of width 1 as they are. */
function pins(cell: Cell, widths: Readonly<Record<string, number>>): Record<string, Signal> {
  const bus = (name: string, width: number): Signal =>
    width === 1 ? portOf(cell, name) : Array.from({ length: width }, (_, bit) => portOf(cell, `${name}${bit}`)).flat();
  return Object.fromEntries(Object.entries(widths).map(([name, width]) => [name, bus(name, width)]));
}

/** Each of the 64 INITVAL parameters holds sixteen 18-bit words, padded to 20 bits. */
function ramContent({ parameters }: Cell): string {
  const lines = Array.from(
    { length: 64 },
    (_, line) => parameters[`INITVAL_${line.toString(16).toUpperCase().padStart(2, '0')}`] ?? '',
  );
  return lines.reduce((content, line) => line.padStart(320, '0').replace(/..(.{18})/g, '$1') + content, '');
}

function ram(cell: Cell): Cell {
  const { parameters } = cell;
  const whileWriting = (port: string): string =>
    integer(Math.max(0, WRITE_MODES.indexOf(parameters[`WRITEMODE_${port}`] ?? '')));
  // A port that is not in use has its clock tied off.
  const CLK = [...portOf(cell, 'CLKA'), ...portOf(cell, 'CLKB')].filter((bit) => typeof bit === 'number').slice(0, 1);
  const widths = {
    CEA: 1,
    WEA: 1,
    RSTA: 1,
    CEB: 1,
    WEB: 1,
    RSTB: 1,
    ADA: 14,
    ADB: 14,
    DIA: 18,
    DIB: 18,
    DOA: 18,
    DOB: 18,
  };
  return {
    type: 'sa_model_ecp5_ram',
    attributes: {},
    connections: { CLK, ...pins(cell, widths) },
    parameters: {
      DATA_WIDTH_A: parameters.DATA_WIDTH_A ?? integer(18),
      DATA_WIDTH_B: parameters.DATA_WIDTH_B ?? integer(18),
      WHILE_WRITING_A: whileWriting('A'),
      WHILE_WRITING_B: whileWriting('B'),
      CONTENT: ramContent(cell),
    },
  };
}

/** The cell as an instance of our model of it, where it needs one. */
export function withModel(cell: Cell): Cell {
  const plain = { parameters: {}, attributes: {} };
  const first = (...names: string[]): Signal => names.flatMap((name) => portOf(cell, name)).slice(0, 1);
  if (cell.type === 'DP16KD') return ram(cell);
  if (cell.type === 'MULT18X18D') {
    return {
      ...plain,
      type: 'sa_model_ecp5_dsp',
      connections: pins(cell, { A: 18, B: 18, SIGNEDA: 1, SIGNEDB: 1, P: 36 }),
    };
  }
  if (cell.type === 'EHXPLLL' || cell.type.startsWith('SB_PLL40')) {
    const connections = {
      clk_in: first('CLKI', 'PACKAGEPIN', 'REFERENCECLK'),
      clk: first('CLKOP', 'PLLOUTGLOBAL'),
      locked: first('LOCK'),
    };
    return { ...plain, type: 'sa_model_pll', connections };
  }
  return cell;
}
