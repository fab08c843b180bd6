import {
  type Core,
  type CoreSpec,
  findCore,
  findSpec,
  type ParameterValues,
  presetsOf,
  quoted,
  UsageError,
} from '@shiftadd/golden';

const MOST_SWEEP_POINTS = 1000;

/** `W=8..24`, `W=8..24:4` or `W=12,16,24`. */
export function parseSweep(text: string): { name: string; values: number[] } {
  const [, name, from, to, step = '1', list] =
    /^(\w+)=(?:(-?\d{1,9})\.\.(-?\d{1,9})(?::(\d{1,9}))?|(-?\d{1,9}(?:,-?\d{1,9})*))$/.exec(text.trim()) ?? [];
  const count = list ? 1 : Math.floor((Number(to) - Number(from)) / Number(step)) + 1;
  if (!name || !(count >= 1 && count <= MOST_SWEEP_POINTS)) {
    throw new UsageError(
      `--sweep ${quoted(text)} is not a range of 1 to ${MOST_SWEEP_POINTS} values.`,
      'Write it like W=8..24, W=8..24:4 or W=12,16,24.',
    );
  }
  return {
    name,
    values: list
      ? list.split(',').map(Number)
      : Array.from({ length: count }, (_, index) => Number(from) + index * Number(step)),
  };
}

/** Every combination of the swept values. */
export function sweepPoints(texts: readonly string[]): ParameterValues[] {
  return texts.map(parseSweep).reduce<ParameterValues[]>(
    (points, { name, values }) => {
      if (points.length * values.length > MOST_SWEEP_POINTS)
        throw new UsageError(`The sweeps have over ${MOST_SWEEP_POINTS} combinations.`, 'Narrow them.');
      return points.flatMap((point) => values.map((value) => ({ ...point, [name]: value })));
    },
    [{}],
  );
}

export interface Selection {
  /** Without any, every preset of every core. */
  readonly ids: readonly string[];
  readonly allPresets: boolean;
  readonly overrides: ParameterValues;
  readonly sweeps: readonly string[];
  /** Called for a swept point that breaks a rule between parameters. */
  readonly onSkip: (message: string) => void;
}

export function selectCores(
  specs: readonly CoreSpec[],
  { ids, allPresets, overrides, sweeps, onSkip }: Selection,
): Core[] {
  const presets = (name: string): string[] =>
    Object.keys(presetsOf(findSpec(name, specs))).map((preset) => `${name}:${preset}`);
  const wanted =
    ids.length === 0
      ? specs.flatMap(({ name }) => presets(name))
      : ids.flatMap((id) => (allPresets && !id.includes(':') ? presets(id) : id));
  const cores = wanted.flatMap((id) => {
    const spec = findSpec(id.split(':')[0] ?? '', specs);
    return sweepPoints(sweeps).flatMap((point) => {
      try {
        return findCore(id, { ...overrides, ...point }, specs);
      } catch (error) {
        const inRange = Object.entries(point).every(
          ([name, value]) =>
            value >= (spec.parameters[name]?.min ?? Number.NaN) && value <= (spec.parameters[name]?.max ?? Number.NaN),
        );
        if (sweeps.length === 0 || !inRange || !(error instanceof UsageError)) throw error;
        onSkip(`Skipping ${id} at ${JSON.stringify(point)}: ${error.message}`);
        return [];
      }
    });
  });
  if (cores.length === 0)
    throw new UsageError('No point of the sweep is legal.', 'Run "shiftadd info" on the core to see its parameters.');
  return [...new Map(cores.map((core) => [core.label, core])).values()];
}

/** Share K of N, dealt out in turn so that large and small jobs spread evenly. */
export function shardOf<Job>(jobs: readonly Job[], text: string | undefined): Job[] {
  if (text === undefined) return [...jobs];
  const [share = 0, shares = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (share < 1 || share > shares)
    throw new UsageError(`--shard ${quoted(text)} is not a share.`, 'Write it like 2/8, counting from 1.');
  return jobs.filter((_, index) => index % shares === share - 1);
}
