import { existsSync } from 'node:fs';
import { type Core, findOperation, UsageError } from '@shiftadd/golden';
import {
  boardFrom,
  buildOptions,
  cableOptions,
  connect,
  coreOptions,
  type DeviceFlags,
  faultOption,
  hdlFrom,
  jsonOption,
  loadProject,
  notice,
  numberIn,
  OutputFile,
  type Project,
  parseOverrides,
  portOptions,
  print,
  printJson,
  refuseFlags,
  repeatable,
  seedOption,
  uartOptions,
  withOptions,
} from '@shiftadd/host';
import { type Board, boardNames, loadBoard } from '@shiftadd/rtl';
import { type Command, Option } from 'commander';
import { simulateCore } from './accuracy.ts';
import { parseClockRange, sweepClock } from './clock-sweep.ts';
import { compareRows } from './compare.ts';
import { linkLimit, unroutedRow } from './measure.ts';
import { DEFAULT_SECONDS, speedOf } from './on-board.ts';
import { REFERENCE_BOARDS } from './peers.ts';
import { selectCores, shardOf } from './plan.ts';
import { describeProfile } from './profile.ts';
import { csvReport, describeComparison, textReport } from './report/text.ts';
import { formatResults, mergeRows, type Row, readResults, type SpeedTestFigures } from './results.ts';
import { type BenchJob, runJobs } from './run.ts';

interface BenchFlags extends Omit<DeviceFlags, 'board'> {
  readonly board?: string[];
  readonly presets?: boolean;
  readonly sweep?: string[];
  readonly op?: string;
  readonly seeds: number;
  readonly samples?: number;
  readonly shard?: string;
  readonly profile?: boolean;
  readonly speedTest?: boolean;
  readonly clockSweep?: string | true;
  readonly duration?: number;
  readonly passes?: number;
  readonly from?: string[];
  readonly save?: string;
  readonly compare?: string;
  readonly csv?: string;
  readonly html?: string;
  readonly json?: boolean;
}

function coresFrom(project: Project, ids: readonly string[], flags: BenchFlags): Core[] {
  const cores = selectCores(project.specs, {
    ids,
    allPresets: flags.presets ?? false,
    overrides: parseOverrides(flags.param),
    sweeps: flags.sweep ?? [],
    onSkip: notice,
  });
  for (const core of cores) findOperation(core, flags.op);
  return cores;
}

function jobsFrom(project: Project, ids: readonly string[], flags: BenchFlags): BenchJob[] {
  const boards = (flags.board ?? REFERENCE_BOARDS).map((name) => loadBoard(name));
  const { seeds, samples } = flags;
  // By core, so that no shard is left with all the slower family's routes.
  return shardOf(coresFrom(project, ids, flags), flags.shard).flatMap((core) =>
    boards.map((board) => ({ core, board, seeds, samples })),
  );
}

async function rowFor(
  project: Project,
  core: Core,
  board: Board | undefined,
  flags: BenchFlags,
  test: SpeedTestFigures | undefined,
): Promise<Row> {
  const options = { hdl: hdlFrom(project, flags), operation: flags.op };
  const [routed] = board ? await runJobs([{ core, board, seeds: flags.seeds, samples: flags.samples }], options) : [];
  const row =
    routed ?? unroutedRow(core, await simulateCore(core, findOperation(core, flags.op), flags.samples, options));
  return test ? { ...row, source: test.source, resultsPerSecond: test.resultsPerSecond, speedTest: test } : row;
}

/** One core on one board, real or virtual: the speed test, or the clock sweep. */
async function onBoard(project: Project, ids: readonly string[], flags: BenchFlags): Promise<Row> {
  refuseFlags(flags, ['presets', 'sweep', 'shard', 'profile'], 'does not go with a run on a board');
  if (ids.length > 1 || (flags.board?.length ?? 0) > 1)
    throw new UsageError('A run on a board takes one core and one board.', 'Run bench once for each.');
  const [named] = ids.length > 0 ? coresFrom(project, ids, flags) : [];
  const deviceFlags = { ...flags, board: flags.board?.[0] };
  const board = boardFrom(deviceFlags);
  const speed = { seed: flags.seed, passes: flags.passes, seconds: flags.duration };

  if (flags.clockSweep !== undefined) {
    const range = parseClockRange(flags.clockSweep);
    if (!named || !board)
      throw new UsageError(
        'The clock sweep needs a core and a board.',
        'Run it like "shiftadd bench CORE --board BOARD --clock-sweep".',
      );
    const options = {
      ...buildOptions(project, named, deviceFlags),
      ...speed,
      operation: findOperation(named, flags.op),
    };
    const { sweep, speedTest } = await sweepClock(named, board, range, deviceFlags, options);
    return { ...(await rowFor(project, named, board, flags, speedTest)), source: sweep.source, clockSweep: sweep };
  }

  // Here --board only says which chip to route for: nothing is flashed.
  const bauds =
    flags.port !== undefined && !flags.baud && board?.link.bauds.length === 1 ? board.link.bauds[0] : flags.baud;
  const device = await connect(project, named, { ...flags, board: undefined, baud: bauds });
  const { core, identity } = device;
  const test = await speedOf(device, { ...speed, operation: findOperation(core, flags.op) }).finally(() =>
    device.close(),
  );
  const builtFor = board ?? (boardNames().includes(identity.board) ? loadBoard(identity.board) : undefined);
  return {
    ...(await rowFor(project, core, builtFor, flags, test)),
    linkResultsPerSecond: linkLimit(core, identity.baud, identity.bridgeBytes),
  };
}

/** Merges into the file at once, so that an interrupted run keeps every row that it finished. */
function saver(path: string | undefined): (rows: readonly Row[]) => void {
  if (path === undefined) return () => {};
  let results = existsSync(path) ? readResults(path) : { rows: [] };
  const save = (rows: readonly Row[]): void => {
    results = { ...results, rows: mergeRows(results.rows, rows) };
    new OutputFile(path).commit(formatResults(results));
  };
  save([]);
  return save;
}

async function bench(ids: string[], flags: BenchFlags): Promise<void> {
  const project = await loadProject();
  const isOnBoard = flags.port !== undefined || flags.speedTest || flags.clockSweep !== undefined;
  if (!isOnBoard)
    refuseFlags(flags, ['duration', 'passes', 'fault', 'baud'], 'is for a speed test', 'Add --port or --speed-test.');
  if (flags.clockSweep === undefined) refuseFlags(flags, ['cable', 'disk', 'uartRx', 'uartTx'], 'is for --clock-sweep');
  const loaded = (flags.from ?? []).map((path) => readResults(path).rows);
  const earlier = flags.compare === undefined ? undefined : readResults(flags.compare).rows;
  const jobs = isOnBoard || (flags.from && ids.length === 0) ? [] : jobsFrom(project, ids, flags);
  const [csv, html] = [flags.csv, flags.html].map((path) => (path === undefined ? undefined : new OutputFile(path)));
  const save = saver(flags.save);

  const hdl = hdlFrom(project, flags);
  const fresh = isOnBoard
    ? [await onBoard(project, ids, flags)]
    : await runJobs(jobs, { hdl, operation: flags.op, onRow: (row) => save([row]) });
  const rows = mergeRows(...loaded, fresh);
  save(rows);
  csv?.commit(csvReport(rows));
  // The plotting library takes a while to load.
  html?.commit((await import('./report/html.ts')).htmlReport(rows));

  await (flags.json
    ? printJson(rows)
    : print(rows.length > 0 ? textReport(rows) : 'There is nothing to do in this share.'));
  const tell = flags.json ? notice : print;
  if (earlier) await tell(`\n${describeComparison(compareRows(earlier, rows), flags.compare ?? '')}`);
  for (const [index, job] of flags.profile ? jobs.entries() : [])
    if (fresh[index]?.fits) await tell(await describeProfile(job, { hdl }));
  // In a clock sweep, failing at last is the point.
  const isWrong = (row: Row): boolean => row.mismatches + row.contractViolations + (row.speedTest?.badPasses ?? 0) > 0;
  if (fresh.some(isWrong)) process.exitCode = 1;
}

export function addBench(program: Command): void {
  const command = program
    .command('bench')
    .description('accuracy, area, clock rate and throughput')
    .argument('[cores...]', 'names or name:preset; without any, every preset of every core');
  const options = [
    new Option(
      '--board <name|file>',
      `route for this board (repeatable; default: ${REFERENCE_BOARDS.join(' and ')})`,
    ).argParser(repeatable),
    new Option('--presets', 'every preset of the named cores'),
    new Option('--sweep <NAME=A..B[:STEP]>', 'explore a parameter (repeatable); NAME=A,B,C lists values').argParser(
      repeatable,
    ),
    new Option('--op <name>', 'the operation that latency and rate are given for'),
    new Option('--seeds <n>', 'routes to take the median clock rate of')
      .argParser(numberIn('--seeds', 1, 99))
      .default(3),
    new Option('--samples <n>', 'operands for the error figures').argParser(numberIn('--samples', 1, 1e12)),
    new Option('--shard <K/N>', 'do only share K of N').conflicts('from'),
    new Option('--profile', 'also show the critical path, and cells by module'),
    ...portOptions(),
    new Option('--speed-test', 'run the speed test on the virtual board; --port runs it there').conflicts([
      'port',
      'clockSweep',
    ]),
    new Option('--duration <seconds>', `of a speed test on a real board (default: ${DEFAULT_SECONDS})`).argParser(
      numberIn('--duration', 0.01, 86_400, 'number'),
    ),
    new Option('--passes <n>', 'of 256 operands, in place of --duration')
      .argParser(numberIn('--passes', 1, 2 ** 32 - 1))
      .conflicts('duration'),
    new Option(
      '--clock-sweep [FROM..TO[:STEP]]',
      'flash at rising clocks, past the timing report, until the board fails',
    ),
    new Option('--save <file>', 'merge the rows into this results file'),
    new Option(
      '--from <file>',
      'take rows from a results file (repeatable); with no core named, run nothing',
    ).argParser(repeatable),
    new Option('--compare <file>', 'show what got worse since these results'),
    new Option('--csv <file>', 'write the rows as CSV'),
    new Option('--html <file>', 'write a self-contained report with plots'),
    ...[jsonOption(), seedOption(), ...coreOptions(), ...cableOptions(), ...uartOptions(), faultOption()],
  ];
  const examples = [
    'bench atan2 atan2:conventional --html report.html',
    'bench atan2 --sweep W=12..24:4 --board icebreaker --seeds 1',
    'bench atan2 --port /dev/ttyUSB1 --duration 10',
    'bench atan2 --board ulx3s-85f --clock-sweep',
    'bench --shard 1/8 --save part1.json',
    'bench --from part1.json --from part2.json --save all.json --compare old.json',
  ];
  withOptions(command, options, examples).action(bench);
}
