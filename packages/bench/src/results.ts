import { UsageError } from '@shiftadd/golden';
import { readTextFile } from '@shiftadd/rtl';
import { z } from 'zod';

export const RESULTS_VERSION = 1;

const runSource = z.enum(['simulated', 'measured']);

const speedTestSchema = z.object({
  source: runSource,
  clockMHz: z.number(),
  /** The board's clock by the host's. Null on a simulator, whose time is its own. */
  hostClockMHz: z.object({ min: z.number(), max: z.number() }).nullable(),
  clockAgrees: z.boolean().nullable(),
  cycles: z.number(),
  results: z.number(),
  badPasses: z.number(),
  cyclesPerResult: z.number(),
  resultsPerSecond: z.number(),
});

const clockSweepSchema = z.object({
  source: runSource,
  /** Null if the first clock already failed. */
  fastestGoodMHz: z.number().nullable(),
  steps: z.array(z.object({ clockMHz: z.number(), fmaxMHz: z.number(), failure: z.string().nullable() })),
});

/** Stored files may have null for an operand at an end of binary64's range. The points ascend, which gives its sign. */
const profilePointsSchema = z
  .array(z.tuple([z.number().nullable(), z.number()]))
  .transform((points) =>
    points.map(([operand, error], rank): [number, number] => [
      operand ?? (rank < points.length - 1 ? -Number.MAX_VALUE : Number.MAX_VALUE),
      error,
    ]),
  );

const rowSchema = z.object({
  core: z.string(),
  /** `core` with its overridden parameters. */
  label: z.string(),
  parameters: z.record(z.string(), z.number()),
  /** Null for a speed test on a board that is not listed; then nothing is routed. */
  board: z.string().nullable(),
  /** Of the rate: `post-route`, or that of the speed test where one ran. Errors and cycles are always simulated. */
  source: z.enum(['post-route', 'simulated', 'measured']),
  fits: z.boolean().nullable(),
  seeds: z.number(),
  fmaxMHz: z.number().nullable(),
  luts: z.number().nullable(),
  ffs: z.number().nullable(),
  dsps: z.number().nullable(),
  brams: z.number().nullable(),
  /** Million results per second from a chip full of copies. */
  density: z.number().nullable(),
  resultsPerSecond: z.number().nullable(),
  linkResultsPerSecond: z.number().nullable(),
  /** The one that latency and rate are given for. */
  operation: z.string(),
  latency: z.number(),
  cyclesPerResult: z.number(),
  samples: z.number(),
  maxErrorUlp: z.number(),
  rmsErrorUlp: z.number(),
  /** The size of one ulp, where the operation's first result is in fixed point. */
  ulp: z.number().nullable(),
  mismatches: z.number(),
  contractViolations: z.number(),
  /** Counts in equal bins from 0 to `topUlp`, and a last one beyond it. */
  histogram: z.object({ topUlp: z.number(), counts: z.array(z.number()) }),
  /** The worst error in each stretch of the first operand's range, as [operand, error]. */
  errorProfile: z.object({ operand: z.string(), points: profilePointsSchema }),
  tools: z.array(z.string()),
  speedTest: speedTestSchema.optional(),
  clockSweep: clockSweepSchema.optional(),
});

const linkSchema = z.object({
  /** The share of the line's busier direction that carries operands, in simulated time. */
  payloadShare: z.number(),
  hostResultsPerSecond: z.number(),
  heapMegabytes: z.object({ early: z.number(), late: z.number() }),
  machine: z.string(),
  harnessCells: z.number(),
});

const fileSchema = z.object({
  formatVersion: z.literal(RESULTS_VERSION),
  rows: z.array(rowSchema),
  link: linkSchema.optional(),
});

export type Row = z.infer<typeof rowSchema>;
export type SpeedTestFigures = z.infer<typeof speedTestSchema>;
export type ClockSweepFigures = z.infer<typeof clockSweepSchema>;
export type LinkFigures = z.infer<typeof linkSchema>;
export type Results = Omit<z.infer<typeof fileSchema>, 'formatVersion'>;

export function rowKey({ label, board, operation }: Pick<Row, 'label' | 'board' | 'operation'>): string {
  return `${label} ${operation} on ${board}`;
}

/** A later row replaces an earlier one for the same core and board. */
export function mergeRows(...lists: (readonly Row[])[]): Row[] {
  return [...new Map(lists.flat().map((row) => [rowKey(row), row])).values()];
}

/** Reads a results file, or the array that `bench --json` prints. */
export function readResults(path: string): Results {
  const text = readTextFile(path, 'results file');
  const fix = 'Name a file written by "shiftadd bench --save" or "--json".';
  let data: { formatVersion?: unknown } | null;
  try {
    data = JSON.parse(text);
  } catch {
    throw new UsageError(`${path} is not JSON.`, fix);
  }
  if (typeof data?.formatVersion === 'number' && data.formatVersion > RESULTS_VERSION) {
    throw new UsageError(
      `${path} has format version ${data.formatVersion}, from a later shiftadd.`,
      'Upgrade shiftadd.',
    );
  }
  const parsed = fileSchema.safeParse(Array.isArray(data) ? { formatVersion: RESULTS_VERSION, rows: data } : data);
  if (parsed.success) return { rows: parsed.data.rows, link: parsed.data.link };
  const [issue] = parsed.error.issues;
  throw new UsageError(`${path} is not a results file (${issue?.path.join('.')}: ${issue?.message}).`, fix);
}

/** A row to a line, which keeps the file small and its changes readable. */
export function formatResults({ rows, link }: Results): string {
  const extra = link ? `\n"link": ${JSON.stringify(link)},` : '';
  return `{\n"formatVersion": ${RESULTS_VERSION},${extra}\n"rows": [\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]\n}\n`;
}

export function significant(value: number, digits = 4): number {
  // JSON has no infinity, which is the error of a result that should have been a number and is not.
  if (!Number.isFinite(value)) return Number.MAX_VALUE;
  // Next to the largest double, rounding overflows.
  const rounded = Number(value.toPrecision(digits));
  return Number.isFinite(rounded) ? rounded : value;
}
