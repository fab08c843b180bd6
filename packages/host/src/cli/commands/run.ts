import {
  type Bits,
  type Core,
  findOperation,
  type Operation,
  outcomeOf,
  type Port,
  parseOperands,
  portBits,
  raisedFlags,
  UsageError,
  unknownName,
} from '@shiftadd/golden';
import { type Command, Option } from 'commander';
import { stringify } from 'csv-stringify/sync';
import { readMatrices } from '../../files/matrix-file.ts';
import { matrixText } from '../../files/matrix-text.ts';
import { readOperands } from '../../files/operand-file.ts';
import { OutputFile } from '../../files/output-file.ts';
import { requiredPorts } from '../../files/table-layout.ts';
import { Checker } from '../../hil/checker.ts';
import { reportFailure } from '../../hil/hil.ts';
import { describeFailure, grouped } from '../../hil/summary.ts';
import { loadProject } from '../../project/project.ts';
import { connect, type DeviceFlags } from '../connect.ts';
import { type InputFlags, inputOptions } from '../input-options.ts';
import {
  boardOptions,
  coreFrom,
  coreOptions,
  jsonOption,
  loadOptions,
  portOptions,
  virtualOptions,
  withOptions,
} from '../options.ts';
import { notice, print, progress } from '../terminal.ts';

interface RunFlags extends DeviceFlags, InputFlags {
  readonly output?: string;
  readonly json?: boolean;
}

/** Values in the order of the ports, or as NAME=VALUE. More values than one record takes make further records. */
function operandsFromArguments(core: Core, operation: Operation, values: readonly string[]): Bits[] {
  const names = operation.inputs.map(({ name }) => name);
  const required = requiredPorts(operation).length;
  const named = Object.fromEntries(
    values.filter((value) => value.includes('=')).map((value) => value.split(/=(.*)/s).slice(0, 2)),
  );
  for (const name of Object.keys(named)) if (!names.includes(name)) throw unknownName('operand', name, names);
  const plain = values.filter((value) => !value.includes('='));
  const free = names.filter((name) => !(name in named));
  const needed = names.slice(0, required).filter((name) => !(name in named)).length;
  // Optional operands are numbers too on some cores, so several records are read only where that cannot be confused.
  const size = plain.length <= free.length && needed < free.length ? Math.max(plain.length, needed) : needed;
  if (plain.length < needed || (plain.length > 0 && plain.length % size !== 0)) {
    throw new UsageError(
      `${operation.name} takes ${names.join(', ')}, but got ${values.length} value${values.length === 1 ? '' : 's'}.`,
      `Give them in that order or as NAME=VALUE, or use --input. "shiftadd info ${core.id}" shows their formats.`,
    );
  }
  return Array.from({ length: size === 0 ? 1 : plain.length / size }, (_, record) => {
    const inOrder = free.slice(0, size).map((name, position) => [name, plain[record * size + position]]);
    return parseOperands(core, operation, { ...named, ...Object.fromEntries(inOrder) });
  });
}

function describeRecord(core: Core, operation: Operation, operands: Bits, results: Bits): string {
  const shown = (port: Port, record: Bits): string => `${port.name} = ${port.format.show(portBits(port, record))}`;
  const { inputs, outputs, matrices } = operation;
  const flags = raisedFlags(core, results).map((flag) => `  flag ${flag}: ${core.flags[flag]}`);
  if (matrices) {
    const factors = matrices.outputs.map((matrix) => matrixText(matrix, outputs, results));
    return [matrixText(matrices.input, inputs, operands), ...factors, ...flags, ''].join('\n');
  }
  return [
    inputs.map((port) => shown(port, operands)).join('; '),
    ...outputs.map((port) => `  ${shown(port, results)}`),
    ...flags,
  ].join('\n');
}

function operandsFromFile(
  core: Core,
  operation: Operation,
  path: string,
  { decimal }: InputFlags,
): AsyncIterable<Bits> {
  return operation.matrices
    ? readMatrices(core, operation, operation.matrices.input, path, decimal)
    : readOperands(core, operation, path, decimal, notice);
}

function csvHeader({ inputs, outputs }: Operation): string[] {
  const taken = inputs.map(({ name }) => name);
  return [...taken, ...outputs.map(({ name }) => (taken.includes(name) ? `out_${name}` : name)), 'flags'];
}

async function run(id: string, values: string[], flags: RunFlags): Promise<void> {
  const project = await loadProject();
  const core = coreFrom(project, id, flags);
  const operation = findOperation(core, flags.op);
  if (flags.input !== undefined && values.length > 0)
    throw new UsageError('Both values and --input were given.', 'Use one or the other.');
  const source =
    flags.input === undefined
      ? operandsFromArguments(core, operation, values)
      : operandsFromFile(core, operation, flags.input, flags);
  const file = flags.output === undefined || flags.output === '-' ? undefined : new OutputFile(flags.output);
  const writeCsv = async (rows: string[][]): Promise<void> =>
    file ? file.write(stringify(rows)) : print(stringify(rows).trimEnd());
  if (flags.output === '-' && flags.json)
    throw new UsageError('--json and --output - both want stdout.', 'Give --output a file.');

  const device = await connect(project, core, flags);
  const checker = new Checker(core);
  try {
    if (flags.output !== undefined) await writeCsv([csvHeader(operation)]);
    for await (const batch of device.compute(source)) {
      const pairs = batch.operands.map((operands, index) => ({ operands, results: batch.results[index] as Bits }));
      for (const { operands, results } of pairs) checker.check(operands, results);
      const records = pairs.map(({ operands, results }) => outcomeOf(core, operation, operands, results));
      if (flags.output !== undefined)
        await writeCsv(
          records.map((record) => [...Object.values(record.in), ...Object.values(record.out), record.flags.join(' ')]),
        );
      if (flags.json) await print(records.map((record) => JSON.stringify(record)).join('\n'));
      else if (flags.output === undefined)
        await print(
          pairs.map(({ operands, results }) => describeRecord(core, operation, operands, results)).join('\n'),
        );
      else progress.show(() => `${grouped(checker.checked)} results`);
    }
  } finally {
    await device.close();
  }
  file?.commit();
  if (!flags.json && flags.output !== '-')
    await print(
      file ? `Wrote ${grouped(checker.checked)} ${device.source} results to ${file.path}` : `(${device.source})`,
    );
  const [failure] = checker.failures;
  if (!failure) return;
  notice(
    `error: the hardware gave wrong results. ${describeFailure(reportFailure(core, failure))}\nRun "shiftadd hil" to look into it.`,
  );
  process.exitCode = 1;
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('compute on the hardware, in real units')
    .argument('<core>', 'name or name:preset')
    .argument('[values...]', 'operands in order, or NAME=VALUE; 0x... is a raw pattern; angles take deg, rad or turn');
  const output = new Option('--output <file>', 'write CSV; - is standard output');
  const options = [
    ...inputOptions(),
    output,
    jsonOption(),
    ...coreOptions(),
    ...portOptions(),
    ...boardOptions('build for this board and flash it first'),
    ...loadOptions(),
    ...virtualOptions(),
  ];
  const examples = [
    'run atan2 3 4',
    'run cordic --op sincos -30deg',
    'run atan2 --input vectors.csv --output angles.csv',
    'run svd --input matrix.csv',
    'run atan2 x=-1 y=0x0004 --port /dev/ttyUSB0 --json',
  ];
  withOptions(command, options, examples).action(run);
}
