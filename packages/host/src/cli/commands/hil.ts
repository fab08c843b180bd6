import {
  type Bits,
  type Core,
  findOperation,
  fitToWires,
  parsePattern,
  quoted,
  ShiftaddError,
  UsageError,
  unknownName,
} from '@shiftadd/golden';
import { MOST_TRACED_CYCLES } from '@shiftadd/rtl';
import { type Command, Option } from 'commander';
import type { Device } from '../../device/device.ts';
import { readOperands } from '../../files/operand-file.ts';
import { OutputFile } from '../../files/output-file.ts';
import type { Checker } from '../../hil/checker.ts';
import { DEFAULT_COUNT, type HilReport, runHil } from '../../hil/hil.ts';
import { junitError, junitReport } from '../../hil/junit.ts';
import { describeReport, grouped } from '../../hil/summary.ts';
import { loadProject } from '../../project/project.ts';
import { VirtualTransport } from '../../transport/virtual.ts';
import { connect, type DeviceFlags, isVirtual } from '../connect.ts';
import { type InputFlags, inputOptions } from '../input-options.ts';
import { INTERRUPTED_EXIT_CODE, interruption } from '../interrupt.ts';
import {
  boardOptions,
  coreFrom,
  coreOptions,
  jsonOption,
  loadOptions,
  numberIn,
  portOptions,
  refuseFlags,
  repeatable,
  seedOption,
  virtualOptions,
  withOptions,
} from '../options.ts';
import { reportError } from '../program.ts';
import { commandLine, notice, print, printJson, progress } from '../terminal.ts';

interface HilFlags extends DeviceFlags, InputFlags {
  readonly count?: number;
  readonly duration?: number;
  readonly operand?: string[];
  readonly vcd?: string;
  readonly junit?: string;
  readonly json?: boolean;
}

function parseOperand(core: Core, text: string): Bits {
  const names = core.inputs.map(({ name }) => name);
  const values = text.split(',').map((field) => {
    const [name = '', value = ''] = field.trim().split('=');
    const wire = core.inputs.find((input) => input.name === name);
    if (!wire) throw unknownName('input wire', name, names);
    const bits = parsePattern(value, wire.width);
    if (bits === undefined)
      throw new UsageError(`${quoted(field)} is not a raw pattern.`, `Write it like ${name}=0x1f.`);
    return [name, bits];
  });
  return fitToWires(core.inputs, Object.fromEntries(values));
}

/** The same hardware with only the first failing operand; on the virtual board, with a waveform. */
function replayCommand({ core, link }: Device, flags: HilFlags, report: HilReport): string | undefined {
  const [failure] = report.failures;
  if (!failure) return undefined;
  const given = (flag: string, value: string | number | undefined): string[] =>
    value === undefined ? [] : [flag, `${value}`];
  const where = isVirtual(flags)
    ? [
        ...(flags.hdl ?? []).flatMap((folder) => ['--hdl', folder]),
        ...[...given('--level', flags.level), ...given('--board', flags.board), ...given('--clock', flags.clock)],
        ...['--vcd', 'replay.vcd'],
      ]
    : ['--port', link.transport.name, ...given('--baud', flags.baud)];
  return commandLine(['shiftadd', 'hil', ...core.label.split(' '), '--operand', failure.operands.hex, ...where]);
}

function liveLine(device: Device, checker: Checker, seconds: number): string {
  const { checked, errors, mismatches } = checker;
  return (
    `${device.core.label} (${device.source}): ${grouped(checked)} checked, ${grouped(checked / seconds)}/s, ` +
    `worst ${errors.maxUlp.toFixed(3)} ulp, ${grouped(mismatches)} mismatches, ${grouped(device.link.framesLost)} retries`
  );
}

async function check(device: Device, flags: HilFlags, vcd: OutputFile | undefined): Promise<HilReport> {
  const { core, link } = device;
  const operation = flags.op === undefined && flags.input === undefined ? undefined : findOperation(core, flags.op);
  const waveform = vcd && link.transport instanceof VirtualTransport ? link.transport.startWaveform() : undefined;
  const report = await runHil(device, {
    operation,
    operands:
      operation && flags.input !== undefined
        ? readOperands(core, operation, flags.input, flags.decimal, notice)
        : flags.operand?.map((text) => parseOperand(core, text)),
    seed: flags.seed,
    count: flags.count,
    seconds: flags.duration,
    signal: interruption(),
    onProgress: (checker, seconds) => progress.show(() => liveLine(device, checker, seconds)),
  });
  if (waveform?.isFull)
    notice(`The waveform ends after ${grouped(MOST_TRACED_CYCLES)} cycles. Use --operand to trace one record.`);
  vcd?.commit(`${waveform}`);
  return report;
}

async function hil(id: string | undefined, flags: HilFlags): Promise<void> {
  const project = await loadProject();
  const core = id === undefined ? undefined : coreFrom(project, id, flags);
  if (core) findOperation(core, flags.op);
  if (!isVirtual(flags))
    refuseFlags(
      flags,
      ['vcd'],
      'needs the virtual board',
      'Leave out --port and --board to simulate the same operands.',
    );
  const [junit, vcd] = [flags.junit, flags.vcd].map((path) => (path === undefined ? undefined : new OutputFile(path)));

  const device = await connect(project, core, flags, vcd !== undefined).catch(async (error: unknown) => {
    if (error instanceof ShiftaddError) junit?.commit(await junitError(core?.label ?? '', error.message, error.fix));
    throw error;
  });
  const report = await check(device, flags, vcd).finally(() => device.close());

  const replay = replayCommand(device, flags, report);
  junit?.commit(await junitReport(report, device.core.label, replay));
  await (flags.json ? printJson({ ...report, replay }) : print(describeReport(report, device.core.label, replay)));
  if (report.error) reportError(report.error);
  process.exitCode = { passed: 0, failed: 1, interrupted: INTERRUPTED_EXIT_CODE, error: report.error?.exitCode }[
    report.outcome
  ];
}

export function addHil(program: Command): void {
  const command = program
    .command('hil')
    .description('stream operands to the hardware, and check each result as it arrives')
    .argument('[core]', 'name or name:preset; without it, whatever the board runs');
  const options = [
    new Option('--count <n>', `how many operands (default: ${DEFAULT_COUNT})`)
      .argParser(numberIn('--count', 1, 1e15))
      .conflicts('duration'),
    new Option('--duration <seconds>', 'run for this long').argParser(numberIn('--duration', 0.001, 1e9, 'number')),
    seedOption(),
    ...inputOptions(),
    new Option('--operand <WIRE=0x..,...>', 'check just this raw record (repeatable)')
      .argParser(repeatable)
      .conflicts(['input', 'op']),
    new Option('--vcd <file>', "write the virtual board's waveform"),
    new Option('--junit <file>', 'write a JUnit report'),
    jsonOption(),
    ...[
      ...coreOptions(),
      ...portOptions(),
      ...boardOptions('build for this board, flash it and find its port'),
      ...loadOptions(),
      ...virtualOptions(),
    ],
  ];
  const examples = [
    'hil atan2 --count 100000',
    'hil atan2 --board ulx3s-85f --duration 60 --junit hil.xml',
    'hil --port /dev/ttyUSB1',
    'hil atan2 --operand x=0x0003,y=0x0004 --vcd replay.vcd',
    'hil atan2 --fault noise=0.001 --fault latency=16',
    'hil atan2 --level bitstream --board ice40-hx8k',
  ];
  withOptions(command, options, examples).action(hil);
}
