import { clog2 } from '../../../math/bits.ts';
import { canonicDigits, digitAdders } from '../../../math/constant-digits.ts';
import { type GraphNode, oddPart, planGraph } from './graph.ts';

/** Odd multiples in the order in which adders make them. The input, 1, is left out. */
type Path = readonly number[];

export const MOST_VIAS = 6;
/** The search tries every graph of up to this many adders. */
const EXHAUSTIVE_ADDERS = 4;
/** Beyond that it stops at this many finds. */
const ENOUGH_FINDS = 32;
/** Graphs are compared at this width of input. */
const TYPICAL_WIDTH = 16;

/** Every size below `limit` that one more adder can make. */
function successors(path: Path, limit: number): Set<number> {
  const ready = [1, ...path];
  const found = new Set<number>();
  for (const high of ready) {
    for (const low of ready) {
      for (let shifted = 2 * high; shifted - low < limit; shifted *= 2) {
        found.add(Math.abs(shifted - low));
        if (shifted + low < limit) found.add(shifted + low);
      }
    }
  }
  for (const known of ready) found.delete(known);
  return found;
}

/** Every size below `limit` from which one adder makes `target`, alone or with a multiple on `path`. */
function predecessors(target: number, path: Path, limit: number): number[] {
  const found: number[] = [];
  for (let power = 2; power <= target + 1; power *= 2) {
    for (const factor of [power - 1, power + 1]) if (factor > 1 && target % factor === 0) found.push(target / factor);
  }
  for (const other of [1, ...path]) {
    if (other !== target) found.push(oddPart(Math.abs(target - other)), oddPart(target + other));
    for (let shifted = 2 * other; shifted - target < limit; shifted *= 2) {
      found.push(Math.abs(target - shifted), target + shifted);
    }
  }
  return found.filter((size) => size < limit);
}

/** Takes up to four adders off `target`, each of which needs only one sum and the input, to reach a known path. */
function peel(target: number, known: ReadonlyMap<number, Path>, limit: number): Path[] {
  const finds: Path[] = [];
  const seen = new Set([target]);
  let tails: Path[] = [[target]];
  for (let adders = EXHAUSTIVE_ADDERS; adders <= MOST_VIAS + 1 && finds.length === 0; adders++) {
    const longer: Path[] = [];
    for (const tail of tails) {
      for (const size of predecessors(tail[0] as number, [], limit)) {
        const head = known.get(size);
        if (head && finds.push([...head, ...tail]) === ENOUGH_FINDS) return finds;
        if (adders <= MOST_VIAS && !seen.has(size)) longer.push([size, ...tail]);
        seen.add(size);
      }
    }
    tails = longer;
  }
  return finds;
}

/** The shortest paths found to a positive odd `target` that takes two adders or more. */
function shortestPaths(target: number): Path[] {
  const limit = 2 ** (clog2(target) + 1);
  const known = new Map<number, Path>();
  let heads: Path[] = [[]];
  for (let adders = 2; adders <= EXHAUSTIVE_ADDERS; adders++) {
    const finds: Path[] = [];
    const longer: Path[] = [];
    for (const head of heads) {
      const next = successors(head, limit);
      for (const size of predecessors(target, head, limit)) if (next.has(size)) finds.push([...head, size, target]);
      for (const size of next) {
        if (!known.has(size)) known.set(size, [...head, size]);
        if (adders < EXHAUSTIVE_ADDERS) longer.push([...head, size]);
      }
    }
    if (finds.length > 0) return finds;
    heads = longer;
  }
  return peel(target, known, limit);
}

/** Ways to end in the negative of a path's last multiple: other signs on the way, or one more adder. */
function negated(path: Path): Path[] {
  const last = 2 ** (path.length - 1);
  const signed = Array.from({ length: last }, (_, signs) =>
    path.map((size, index) => (((signs + last) >> index) & 1 ? -size : size)),
  );
  return [...signed, [...path, -(path.at(-1) as number)]];
}

/** Roughly an iCE40's cells: one for each bit of a sum, of a waiting operand and of an operand to be subtracted. */
function cellsOf(nodes: readonly GraphNode[]): number {
  return nodes.reduce((cells, { multiple, depth }, index) => {
    const readers = nodes.filter(({ high, low }) => high === index || low === index);
    const cycles = Math.max(depth + 1, ...readers.map((reader) => reader.depth)) - depth;
    const isSubtracted = readers.some(
      ({ high, low, highSign, lowSign }) => (high === index && highSign < 0) || (low === index && lowSign < 0),
    );
    return cells + (cycles + (isSubtracted ? 1 : 0)) * (TYPICAL_WIDTH + clog2(Math.abs(multiple)));
  }, 0);
}

function search(constant: number): Path {
  const target = Math.abs(oddPart(constant));
  if (digitAdders(canonicDigits(target)) < 3) return [];
  const toBeat = Math.min(digitAdders(canonicDigits(constant)), MOST_VIAS + 2);
  const [best] = shortestPaths(target)
    .flatMap((path) => (constant < 0 ? negated(path) : [path]))
    .map((path) => ({ path, nodes: planGraph(path) }))
    .filter(({ path, nodes }) => path.length < toBeat && nodes.length > path.length)
    .map(({ path, nodes }) => ({ path, cells: cellsOf(nodes) }))
    .sort((first, second) => first.path.length - second.path.length || first.cells - second.cells);
  return best?.path.slice(0, -1) ?? [];
}

const searched = new Map<number, Path>();

/** The multiples on the way to a constant, in the best graph found. None if canonic digits need no more adders. */
export function viasFor(constant: number): Path {
  if (constant === 0) return [];
  const vias = searched.get(constant) ?? search(constant);
  searched.set(constant, vias);
  return vias;
}
