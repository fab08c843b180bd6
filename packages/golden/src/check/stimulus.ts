import { Random } from '../random.ts';
import { type Core, operandsFor } from '../spec/core.ts';
import type { Bits, Operation } from '../spec/spec.ts';

/** A core with many ports has too many combinations of edges, so it gets this many of them at random. */
const MOST_EDGE_COMBINATIONS = 512;
/** The share of random records that are plain bit patterns, in the domain or not. */
const PATTERN_SHARE = 0.1;

function* edgeCombinations(operation: Operation): Generator<Bits> {
  const count = operation.inputs.reduce((product, port) => product * port.format.edges.length, 1);
  const random = new Random(0);
  for (let index = 0; index < Math.min(count, MOST_EDGE_COMBINATIONS); index++) {
    const values: Record<string, bigint> = {};
    let rest = index;
    for (const { name, wire, format } of operation.inputs) {
      const inTurn = format.edges[rest % format.edges.length] as bigint;
      values[wire ?? name] = count <= MOST_EDGE_COMBINATIONS ? inTurn : random.pick(format.edges);
      rest = Math.floor(rest / format.edges.length);
    }
    yield values;
  }
}

/** The spec's corner cases, then combinations of the edges of the operands' formats. */
export function* cornerOperands(core: Core, operations = core.operations): Generator<Bits> {
  for (const operation of operations) {
    for (const values of operation.corners ?? []) yield operandsFor(core, operation, values);
  }
  for (const operation of operations) {
    for (const values of edgeCombinations(operation)) yield operandsFor(core, operation, values);
  }
}

/** One edge-weighted random record for an operation. */
export function sampleOperands(core: Core, operation: Operation, random: Random): Bits {
  if (operation.sample) return operandsFor(core, operation, operation.sample(random));
  const values: Record<string, bigint> = {};
  for (const port of operation.inputs) values[port.wire ?? port.name] = port.format.sample(random);
  return operandsFor(core, operation, values);
}

/** Random bits on every wire, the operation code included. */
export function samplePattern(core: Core, random: Random): Bits {
  const values: Record<string, bigint> = {};
  for (const { name, width } of core.inputs) values[name] = random.bits(width);
  return values;
}

/** Endless random records, of one operation or of all. */
export function* randomOperands(core: Core, seed: number, only?: Operation): Generator<Bits, never> {
  const random = new Random(seed);
  for (;;) {
    if (!random.chance(PATTERN_SHARE)) yield sampleOperands(core, only ?? random.pick(core.operations), random);
    else yield only ? operandsFor(core, only, samplePattern(core, random)) : samplePattern(core, random);
  }
}

/** Endless test operands: corners and random records in turn until the corners run out, so a short run sees both. */
export function* stimulus(core: Core, seed: number, only?: Operation): Generator<Bits, never> {
  const random = randomOperands(core, seed, only);
  for (const corner of cornerOperands(core, only ? [only] : core.operations)) {
    yield corner;
    yield random.next().value;
  }
  return yield* random;
}

export function* take<T>(items: Iterable<T>, count: number): Generator<T> {
  let left = count;
  if (left <= 0) return;
  for (const item of items) {
    yield item;
    if (--left <= 0) return;
  }
}
