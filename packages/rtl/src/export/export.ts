import { type Core, quoted, stimulus, take, totalWidth, UsageError, worstCycles } from '@shiftadd/golden';
import { testBench } from '../conformance/test-bench.ts';
import { gatherDesign, type SourceOptions } from '../hdl/sources.ts';
import { axisWrapper, example, fixedTop, fusesocFile } from './wrappers.ts';

export interface ExportOptions extends SourceOptions {
  readonly name: string;
  readonly axis?: boolean;
}

/** Cycles times record bits. It keeps the test bench to seconds in an event-driven simulator. */
const BENCH_EFFORT = 200_000;

/** Differs for each core, preset and parameter setting, and is never a Verilog keyword. */
export function exportName(core: Core): string {
  const overrides = Object.entries(core.overrides).map(([name, value]) => `${name}${value}`.replace('-', 'm'));
  return ['shiftadd', core.id, ...overrides].join('_').replace(/\W/g, '_').toLowerCase();
}

/** Every module of the core in one text: includes in place, and each name under the prefix. */
function flatten(core: Core, prefix: string, options: SourceOptions): { text: string; top: string } {
  const { files, top } = gatherDesign(core.spec.module, {}, options);
  const modules = Object.keys(files).flatMap((name) => /^(.*)\.v$/.exec(name)?.[1] ?? []);
  const renamed = (module: string): string => `${prefix}__${module}`;
  const expand = (text: string): string =>
    text.replace(/^[ \t]*`include\s+"([^"]+)".*$/gm, (line, name: string) =>
      files[name] ? expand(files[name]).trimEnd() : line,
    );
  const text = modules.map((module) => expand(files[`${module}.v`] ?? '')).join('\n');
  return { top: renamed(top), text: text.replace(new RegExp(`\\b(${modules.join('|')})\\b(?!\\.v)`, 'g'), renamed) };
}

/** A core as files that need nothing of shiftadd, by name. Any number of exports can share one design. */
export function exportCore(core: Core, options: ExportOptions): Record<string, string> {
  const { name, axis } = options;
  if (!/^[A-Za-z]\w{0,99}$/.test(name))
    throw new UsageError(
      `${quoted(name)} cannot name a module.`,
      'Use letters, digits and underscores, starting with a letter.',
    );
  const { text, top } = flatten(core, name, options);
  const rtl = {
    [`${name}.v`]: `${fixedTop(core, name, top)}\n${text}`,
    ...(axis && { [`${name}_axis.v`]: axisWrapper(core, name) }),
  };
  const effortEach = worstCycles(core) * (totalWidth(core.inputs) + totalWidth(core.outputs));
  const vectors = take(stimulus(core, 1), Math.max(3, Math.min(200, Math.floor(BENCH_EFFORT / effortEach))));
  return {
    ...rtl,
    [`${name}_tb.v`]: testBench(core, [...vectors], name, {}),
    [`${name}_example.v`]: example(core, name),
    [`${name}.core`]: fusesocFile(core, name, Object.keys(rtl)),
  };
}
