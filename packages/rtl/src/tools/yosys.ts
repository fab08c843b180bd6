import { ToolError } from '@shiftadd/golden';
import { type Files, keepLog } from '../cache.ts';
import type { Design } from '../hdl/sources.ts';
import { bundledWasmPackage, runWasmTool, type ToolResult } from './wasm-tool.ts';

export const yosys = bundledWasmPackage('@yowasp/yosys');

/** Script lines that read a design. Its file names are Verilog identifiers, so they cannot add commands. */
export function readDesign(design: Design): string[] {
  const defines = design.defines.map((name) => `-D${name} `).join('');
  const modules = Object.keys(design.files).filter((name) => name.endsWith('.v'));
  return [`read_verilog -defer ${defines}${modules.join(' ')}`];
}

/** Yosys's own error line, with the file named as the user knows it. */
function describeFailure(log: string, paths: Design['paths']): string {
  const line = log.split('\n').findLast((text) => text.includes('ERROR:')) ?? 'no message';
  const [, parameter, rule] = /Module `\\(\w+?)_(must_\w+)' referenced/.exec(line) ?? [];
  if (rule) return `${parameter} ${rule.replaceAll('_', ' ')}`;
  const [, module, port] = /^ERROR: Module `[^']*?\\(\w+).* does not have a port named '(\w+)'/.exec(line) ?? [];
  if (port) return `${paths[`${module}.v`] ?? module} has no port ${port}`;
  const [, resized, inSpec, inVerilog] = /Resizing cell port \S+\.(\w+) from (\d+) bits to (\d+)/.exec(line) ?? [];
  if (resized) return `the port ${resized} has ${inVerilog} bits in the Verilog, but ${inSpec} in the spec`;
  if (/conflicting drivers|Drivers conflicting/.test(line)) {
    const net = /drivers for [^.]*\.\\(\S+)/.exec(line)?.[1] ?? 'a net';
    return `${net.replace(/:$/, '')} has more than one driver`;
  }
  return line.replace('ERROR: ', '').replace(/\b\w+\.vh?(?=:\d)/g, (name) => paths[name] ?? name);
}

export async function runYosys(
  script: readonly string[],
  files: Files,
  paths: Design['paths'] = {},
): Promise<ToolResult> {
  const result = await runWasmTool(yosys, 'runYosys', ['-q', 'script.ys'], {
    ...files,
    'script.ys': script.join('\n'),
  });
  if (result.exitCode === 0) return result;
  throw new ToolError(
    `Yosys stopped: ${describeFailure(result.log, paths)}`,
    `Correct the Verilog and try again. The full log is ${await keepLog('yosys', result.log)}`,
  );
}
