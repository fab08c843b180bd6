/** One adder: `highSign * (node high << shift) + lowSign * node low`. Node 0 is the input. */
export interface GraphNode {
  readonly multiple: number;
  readonly depth: number;
  readonly high: number;
  readonly low: number;
  readonly shift: number;
  readonly highSign: number;
  readonly lowSign: number;
}

const INPUT: GraphNode = { multiple: 1, depth: 0, high: 0, low: 0, shift: 0, highSign: 0, lowSign: 1 };
/** An adder can subtract either operand, but not both. */
const SIGNS = [
  [1, -1],
  [-1, 1],
  [1, 1],
] as const;

export const oddPart = (value: number): number => value / (value & -value);

/** As in the Verilog, the shallowest way wins, then that of the latest nodes, then a sum over a difference. */
function adderFor(multiple: number, earlier: readonly GraphNode[]): GraphNode | undefined {
  let best: GraphNode | undefined;
  for (const [high, upper] of earlier.entries()) {
    for (const [low, lower] of earlier.entries()) {
      const depth = 1 + Math.max(upper.depth, lower.depth);
      for (const [highSign, lowSign] of SIGNS) {
        const power = (multiple - lowSign * lower.multiple) / (highSign * upper.multiple);
        if (!Number.isInteger(power) || power < 2 || power & (power - 1) || (best && best.depth < depth)) continue;
        best = { multiple, depth, high, low, shift: 31 - Math.clz32(power), highSign, lowSign };
      }
    }
  }
  return best;
}

/** The input and a node for each multiple. The list ends early at a multiple that no single adder can make. */
export function planGraph(multiples: readonly number[]): GraphNode[] {
  const nodes = [INPUT];
  for (const multiple of multiples) {
    const node = adderFor(multiple, nodes);
    if (!node) break;
    nodes.push(node);
  }
  return nodes;
}

/** The last node's multiple of `x`, adder by adder. */
export function timesGraph(x: bigint, nodes: readonly GraphNode[]): bigint {
  const sums = [x];
  for (const { high, low, shift, highSign, lowSign } of nodes.slice(1)) {
    sums.push(BigInt(highSign) * ((sums[high] as bigint) << BigInt(shift)) + BigInt(lowSign) * (sums[low] as bigint));
  }
  return sums.at(-1) as bigint;
}
