/** The part of Yosys's JSON netlist that shiftadd reads. */

/** A net number or a constant. */
export type Bit = number | '0' | '1' | 'x' | 'z';
/** Lowest bit first. */
export type Signal = readonly Bit[];

export interface Cell {
  readonly type: string;
  /** Numbers are strings of binary digits. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly attributes: Readonly<Record<string, string>>;
  readonly connections: Readonly<Record<string, Signal>>;
}

export interface Net {
  readonly bits: Signal;
  readonly hide_name: number;
  readonly attributes: Readonly<Record<string, string>>;
}

export interface Netlist {
  readonly ports: Readonly<Record<string, { readonly direction: string; readonly bits: Signal }>>;
  readonly cells: Readonly<Record<string, Cell>>;
  readonly netnames: Readonly<Record<string, Net>>;
}

export function parameterOf(cell: Cell, name: string): number {
  return Number.parseInt(cell.parameters[name] ?? '0', 2);
}

export function portOf(cell: Cell, name: string): Signal {
  return cell.connections[name] ?? [];
}

/** Cuts or extends a signal to `width` bits. */
export function resize(signal: Signal, width: number, signed = false): Signal {
  const fill = signed ? (signal.at(-1) ?? '0') : '0';
  return Array.from({ length: width }, (_, index) => signal[index] ?? fill);
}

export function chunks(signal: Signal, size: number): Signal[] {
  return Array.from({ length: Math.ceil(signal.length / size) }, (_, index) =>
    signal.slice(index * size, (index + 1) * size),
  );
}
