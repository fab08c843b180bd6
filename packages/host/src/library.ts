import {
  type Bits,
  type Core,
  type CoreSpec,
  configure,
  findCore,
  findOperation,
  type Outcome,
  operandsOfValues,
  outcomeOf,
  type ParameterValues,
  UsageError,
  type Values,
} from '@shiftadd/golden';
import { CONFORMANCE_CHECKS, CoreBench } from '@shiftadd/rtl';
import { openPort, openVirtual } from './device/open.ts';
import { type HilOptions, type HilReport, runHil } from './hil/hil.ts';
import { loadProject, type Project } from './project/project.ts';

export interface OpenOptions {
  readonly parameters?: ParameterValues;
  /** A serial port or `tcp://host:port` with a board that is loaded. Without it, the virtual board. */
  readonly port?: string;
  /** Only for a board file with a rate of its own. */
  readonly baud?: number;
  /** Folders of Verilog besides the project's. */
  readonly hdl?: readonly string[];
}

/** A core on a board, real or virtual. Calls are served one after another. */
export interface Hardware {
  readonly core: Core;
  readonly source: 'simulated' | 'measured';
  /** The hardware's results, unchecked. */
  compute(values: readonly Values[], operation?: string): Promise<Outcome[]>;
  /** Streams operands, and holds each result against the model and the contract. Look at `outcome`. */
  check(
    options?: Pick<HilOptions, 'count' | 'seconds' | 'seed' | 'signal' | 'operands'> & { readonly operation?: string },
  ): Promise<HilReport>;
  close(): Promise<void>;
}

function resolveCore(project: Project, core: string | CoreSpec | Core, parameters?: ParameterValues): Core {
  if (typeof core === 'string') return findCore(core, parameters, project.specs);
  return 'spec' in core
    ? configure(core.spec, core.id.split(':')[1], { ...core.overrides, ...parameters })
    : configure(core, undefined, parameters);
}

/** Opens a core, by `name`, `name:preset` or spec. With a port and no core, opens whatever the board runs. */
export async function openDevice(
  wanted: string | CoreSpec | Core | undefined,
  options: OpenOptions = {},
): Promise<Hardware> {
  const project = await loadProject();
  const named = wanted === undefined ? undefined : resolveCore(project, wanted, options.parameters);
  if (!named && !options.port)
    throw new UsageError('No core was named.', 'Name one, or give the port of a board that is loaded.');
  const device = options.port
    ? await openPort(options.port, {
        core: named,
        specs: project.specs,
        bauds: options.baud ? [options.baud] : undefined,
      })
    : await openVirtual(named as Core, { hdl: [...(options.hdl ?? []), ...project.hdl] });
  const { core, source } = device;

  let last: Promise<unknown> = Promise.resolve();
  const inTurn = <Result>(job: () => Promise<Result>): Promise<Result> => {
    const result = last.then(job);
    last = result.catch(() => {});
    return result;
  };
  return {
    core,
    source,
    compute: (values, name) =>
      inTurn(async () => {
        const operation = findOperation(core, name);
        const operands = values.map((record) => operandsOfValues(core, operation, record));
        return (await device.computeAll(operands)).map((results, index) =>
          outcomeOf(core, operation, operands[index] as Bits, results),
        );
      }),
    check: ({ operation, ...rest } = {}) =>
      inTurn(() =>
        runHil(device, { ...rest, operation: operation === undefined ? undefined : findOperation(core, operation) }),
      ),
    close: () => inTurn(() => device.close()),
  };
}

/** Puts a core's Verilog through the conformance suite. Rejects with the first fault, and resolves to the checks' names. */
export async function checkConformance(
  wanted: string | CoreSpec | Core,
  {
    parameters,
    hdl = [],
    count = 2000,
    seed = 1,
  }: Pick<OpenOptions, 'parameters' | 'hdl'> & { readonly count?: number; readonly seed?: number } = {},
): Promise<string[]> {
  const project = await loadProject();
  const bench = await CoreBench.open(resolveCore(project, wanted, parameters), { hdl: [...hdl, ...project.hdl] });
  for (const check of Object.values(CONFORMANCE_CHECKS)) check(bench, { seed, count });
  return Object.keys(CONFORMANCE_CHECKS);
}
