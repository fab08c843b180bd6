import { ToolError } from '@shiftadd/golden';
import { COMBINATIONAL } from './cells.ts';
import { Memory } from './memory.ts';
import { type Bit, type Cell, chunks, type Netlist, portOf, type Signal } from './netlist.ts';
import { Program, WORD } from './program.ts';
import { originOf, type Step, schedule } from './schedule.ts';

export const REGISTERS = ['$dff', '$_DFF_P_'];
export const MEMORY = '$mem_v2';
const PAGE_BYTES = 65536;

/** Where things are in a simulator's memory. */
export interface Layout {
  readonly ports: Readonly<Record<string, { readonly address: number; readonly width: number }>>;
  /** Bit addresses, lowest bit first; `'0'` or `'1'` for a constant. Without tracing, registers only. */
  readonly nets: Readonly<Record<string, readonly (number | '0' | '1')[]>>;
}

export interface Compiled {
  /** WebAssembly text that exports `memory`, `settle` (logic), `tick` (the clock edge) and `cycle` (both). */
  readonly text: string;
  readonly image: Uint8Array;
  readonly layout: Layout;
}

function requireClock(cell: Cell, port: string, clock: Bit | undefined): void {
  const clocks = portOf(cell, port);
  // A digit for each clock. Some of Yosys's passes pad them to 32.
  const isRising = !cell.parameters[`${port}_POLARITY`]?.slice(-clocks.length).includes('0');
  if (clocks.every((bit) => bit === clock && isRising)) return;
  throw new ToolError(
    `The register at ${originOf(cell)} is not clocked by the rising edge of clk.`,
    'Use one clock, and enables in place of derived clocks.',
  );
}

function logicStep(program: Program, cell: Cell): Step {
  const translate = COMBINATIONAL[cell.type];
  if (!translate) {
    throw new ToolError(
      `The simulator cannot run the ${cell.type} cell at ${originOf(cell)}.`,
      'Avoid latches, falling edges and tristates, and give each vendor primitive a portable form.',
    );
  }
  const outputs = portOf(cell, 'Y');
  const inputs = ['A', 'B', 'S'].flatMap((port) => portOf(cell, port));
  return { cell, inputs, outputs, emit: () => program.alias(outputs, translate(program, cell)) };
}

function bitsThatStartHigh(netlist: Netlist): Set<Bit> {
  const high = new Set<Bit>();
  for (const { bits, attributes } of Object.values(netlist.netnames)) {
    bits.forEach((bit, index) => void (attributes.init?.at(-1 - index) === '1' && high.add(bit)));
  }
  return high;
}

function locateNets(program: Program, netlist: Netlist, trace: boolean): Layout['nets'] {
  const nets: Record<string, Layout['nets'][string]> = {};
  for (const [name, { bits, hide_name }] of Object.entries(netlist.netnames)) {
    const places = bits.map((bit) => program.bitAddress(bit) ?? (bit === '1' ? '1' : '0'));
    const isWanted = trace
      ? places.some((place) => typeof place === 'number')
      : places.every((place) => typeof place === 'number');
    if (!hide_name && !name.includes('$') && isWanted) nets[name] = places;
  }
  return nets;
}

function memoryImage(program: Program): Uint8Array {
  const words = new BigUint64Array(program.memoryBytes / 8);
  for (const [address, value] of program.initialWords) words[address / 8] = value;
  return new Uint8Array(words.buffer);
}

/** Turns a flat netlist with one clock into a cycle simulator. With `trace`, every net is kept for a waveform. */
export function compile(netlist: Netlist, clockPort: string, trace: boolean): Compiled {
  const program = new Program(trace);
  const clock = netlist.ports[clockPort]?.bits[0];
  const cells = Object.values(netlist.cells);
  const stores: { address: number; value: Signal }[] = [];
  const storeLater = (value: Signal): number => {
    const first = program.memoryBytes;
    for (const word of chunks(value, WORD)) stores.push({ address: program.allocate(1), value: word });
    return first;
  };

  const ports: Record<string, Layout['ports'][string]> = {};
  for (const [name, { direction, bits }] of Object.entries(netlist.ports)) {
    ports[name] = { address: program.memoryBytes, width: bits.length };
    if (direction === 'output') storeLater(bits);
    else for (const word of chunks(bits, WORD)) program.reserve(word);
  }

  // Registers lie in one block and their next values in a second, so the clock edge is a single copy.
  const registers = cells.filter((cell) => REGISTERS.includes(cell.type));
  const startsHigh = bitsThatStartHigh(netlist);
  const current = program.memoryBytes;
  for (const cell of registers) {
    requireClock(cell, cell.type === '$dff' ? 'CLK' : 'C', clock);
    for (const word of chunks(portOf(cell, 'Q'), WORD)) {
      const initial = word.reduceRight((value: bigint, bit) => 2n * value + (startsHigh.has(bit) ? 1n : 0n), 0n);
      program.initialWords.set(program.reserve(word), initial);
    }
  }
  const next = program.memoryBytes;
  for (const cell of registers) storeLater(portOf(cell, 'D'));

  const memoryCells = cells.filter((cell) => cell.type === MEMORY);
  for (const cell of memoryCells) requireClock(cell, 'WR_CLK', clock);
  const memories = memoryCells.map((cell) => new Memory(program, cell));
  const logic = cells.filter((cell) => cell.type !== MEMORY && !REGISTERS.includes(cell.type));
  const steps = [
    // Listed first, so that each store directly follows the logic that feeds it.
    ...stores.map(({ address, value }) => ({
      cell: cells[0] as Cell,
      inputs: value,
      outputs: [],
      emit: () => program.emit(`i32.const ${address} ${program.read(value)} i64.store`),
    })),
    ...logic.map((cell) => logicStep(program, cell)),
    ...memories.flatMap((memory) => memory.readSteps()),
  ];
  for (const step of schedule(steps)) {
    program.mayStartFunction();
    step.emit();
  }
  const writer = program.startFunction();
  for (const memory of memories) memory.emitWrites();

  const settle = Array.from({ length: writer }, (_, index) => `call $f${index}`).join(' ');
  const tick = `call $f${writer} i32.const ${current} i32.const ${next} i32.const ${next - current} memory.copy`;
  const text = `(module
(memory (export "memory") ${Math.floor(program.memoryBytes / PAGE_BYTES) + 1})
${program.functions().join('\n')}
(func (export "settle") ${settle})
(func (export "tick") ${tick})
(func (export "cycle") ${settle} ${tick}))`;
  return { text, image: memoryImage(program), layout: { ports, nets: locateNets(program, netlist, trace) } };
}
