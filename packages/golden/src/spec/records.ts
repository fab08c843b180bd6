import { quoted, UsageError } from '../errors.ts';
import { bitLength, hex, pow2, unsigned } from '../math/bits.ts';
import { type Core, operandsFor, portBits, type Wire } from './core.ts';
import type { Bits, Operation, Port } from './spec.ts';

/** Joins a record into one word, first wire lowest: the layout of the harness and of the link. */
export function packRecord(wires: readonly Wire[], record: Bits): bigint {
  return wires.reduceRight((word, { name, width }) => (word << BigInt(width)) | (record[name] ?? 0n), 0n);
}

export function unpackRecord(wires: readonly Wire[], word: bigint): Bits {
  const record: Record<string, bigint> = {};
  let rest = word;
  for (const { name, width } of wires) {
    record[name] = unsigned(rest, width);
    rest >>= BigInt(width);
  }
  return record;
}

export function sameRecord(wires: readonly Wire[], first: Bits, second: Bits): boolean {
  return wires.every(({ name }) => first[name] === second[name]);
}

/** `x=0x0003,y=0x0004`: the form that `hil --operand` takes. */
export function recordToHex(wires: readonly Wire[], record: Bits): string {
  return wires.map(({ name, width }) => `${name}=${hex(record[name] ?? 0n, width)}`).join(',');
}

/** Reads `0x...` as a raw pattern; undefined for any other text. */
export function parsePattern(text: string, width: number): bigint | undefined {
  const trimmed = text.trim();
  if (!/^0x[\da-f]+$/i.test(trimmed)) return undefined;
  const bits = BigInt(trimmed);
  if (bitLength(bits) > width) {
    throw new UsageError(
      `${quoted(trimmed)} does not fit ${width} bits.`,
      `Use 0x0 to ${hex(pow2(width) - 1n, width)}.`,
    );
  }
  return bits;
}

/** Reads a value in the port's units, or a raw pattern. */
export function parsePort(port: Port, text: string): bigint {
  try {
    return parsePattern(text, port.format.width) ?? port.format.parse(text);
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${port.name}: ${error.message}`, error.fix) : error;
  }
}

/** Builds an operand record from text by port name. */
export function parseOperands(
  core: Core,
  operation: Operation,
  texts: Readonly<Record<string, string | undefined>>,
): Bits {
  const values: Record<string, bigint> = {};
  for (const port of operation.inputs) {
    const text = texts[port.name] ?? port.default;
    if (text === undefined) {
      const names = operation.inputs.map(({ name }) => name).join(', ');
      throw new UsageError(`There is no value for ${port.name}.`, `${operation.name} takes ${names}.`);
    }
    values[port.wire ?? port.name] = parsePort(port, text);
  }
  return operandsFor(core, operation, values);
}

/** The exact decimal value of each port. */
export function exactValues(ports: readonly Port[], record: Bits): Record<string, string> {
  return Object.fromEntries(ports.map((port) => [port.name, port.format.exact(portBits(port, record))]));
}
