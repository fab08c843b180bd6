import type { Command } from 'commander';
import { describeCore, describeCycles, type OperationDescription } from '../../project/describe-core.ts';
import { loadProject } from '../../project/project.ts';
import { type CoreFlags, coreFrom, jsonOption, parameterOption, withOptions } from '../options.ts';
import { print, printJson, table } from '../terminal.ts';

function describeOperation(operation: OperationDescription): string {
  const { name, summary, select, inputs, outputs } = operation;
  const codes = Object.entries(select).map(([wire, code]) => ` (${wire} = ${code})`);
  const ports = [...inputs, ...outputs].map((port) => [
    port.name,
    port.wire,
    port.format,
    `${port.summary}${port.default === undefined ? '' : ` (default ${port.default})`}`,
  ]);
  const facts = [
    ['domain', operation.domain],
    ['contract', operation.contract],
    ['latency', `${describeCycles(operation.latency)} cycles`],
    ['cycles per result', describeCycles(operation.cyclesPerResult)],
  ];
  return `Operation ${name}${codes.join('')}: ${summary}\n${table(ports, '  ')}\n${table(facts, '  ')}`;
}

async function info(id: string, flags: CoreFlags & { json?: boolean }): Promise<void> {
  const core = coreFrom(await loadProject(), id, flags);
  const about = describeCore(core);
  if (flags.json) return printJson(about);
  const section = (title: string, rows: string[][]): string[] =>
    rows.length > 0 ? [`${title}\n${table(rows, '  ')}`] : [];
  const sections = [
    `${core.label}: ${about.summary}\nVerilog module ${about.module}. Source: ${about.source}`,
    ...(about.notice ? [`Note: ${about.notice}`] : []),
    ...about.operations.map(describeOperation),
    ...section('Flags', Object.entries(about.flags)),
    ...section(
      'Parameters',
      about.parameters.map(({ name, value, min, max, summary }) => [`${name}=${value}`, `${min} to ${max}`, summary]),
    ),
    ...section(
      'Presets',
      about.presets.map(({ name, settings, summary }) => [`${core.spec.name}:${name}`, settings, summary]),
    ),
  ];
  await print(sections.join('\n\n'));
}

export function addInfo(program: Command): void {
  const command = program
    .command('info')
    .description("show a core's ports, contract, parameters and presets")
    .argument('<core>', 'name or name:preset');
  withOptions(command, [parameterOption(), jsonOption()], ['info atan2', 'info cordic:sincos -P W=24']).action(info);
}
