import { findCore } from '@shiftadd/golden';
import { describeCore, describeCycles, type OperationDescription } from '@shiftadd/host';
import { code, markdownTable } from './markdown.ts';

/** Matrix cores have dozens of like ports. */
function listNames(names: readonly string[]): string {
  return names.length > 4 ? `${code(names[0] ?? '')} to ${code(names.at(-1) ?? '')}` : names.map(code).join(', ');
}

/** Ports that follow each other with the same format share an entry. */
function listPorts(ports: OperationDescription['inputs']): string {
  const runs: { names: string[]; format: string; stem: string }[] = [];
  for (const { name, wire, format } of ports) {
    const shown = wire.replace(/^(in|out)_/, '') === name ? name : `${name} (${wire})`;
    const stem = /\d/.test(name) ? name.charAt(0) : '';
    const last = runs.at(-1);
    if (last?.format === format && last.stem === stem) last.names.push(shown);
    else runs.push({ names: [shown], format, stem });
  }
  return runs.map(({ names, format }) => `${listNames(names)}: ${format}`).join('; ');
}

/** The reference part of a core's page, for its default preset. */
export function specBlock(id: string): string {
  const about = describeCore(findCore(id));
  const operations = about.operations.map((operation) => [
    `${code(operation.name)}${Object.entries(operation.select)
      .map(([wire, value]) => ` (${code(wire)} = ${value})`)
      .join('')}`,
    listPorts(operation.inputs),
    listPorts(operation.outputs),
    operation.domain,
    operation.contract,
    describeCycles(operation.latency),
  ]);
  const flags = Object.entries(about.flags).map(([name, meaning]) => `${code(name)}: ${meaning}`);
  return [
    `Module ${code(about.module)}. Source: ${about.source}.`,
    markdownTable([['Operation', 'In', 'Out', 'Domain', 'Contract', 'Latency'], ...operations]),
    ...(flags.length > 0 ? [`Flags. ${flags.join('. ')}.`] : []),
    markdownTable([
      ['Parameter', 'Default', 'Range', 'Meaning'],
      ...about.parameters.map(({ name, value, min, max, summary }) => [code(name), value, `${min} to ${max}`, summary]),
    ]),
    markdownTable([
      ['Preset', 'Settings', 'Purpose'],
      ...about.presets.slice(1).map(({ name, settings, summary }) => [code(name), code(settings), summary]),
    ]),
  ].join('\n\n');
}
