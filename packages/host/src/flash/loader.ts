import { ToolError } from '@shiftadd/golden';
import { type ProgramOptions, type ProgramResult, runProgram } from '@shiftadd/rtl';
import { mergeProbes, type Probe, parseScan, probesInSysfs } from './usb.ts';

const QUERY_DEADLINE_MS = 10_000;

export function loaderProgram(): string {
  return process.env.SHIFTADD_LOADER || 'openFPGALoader';
}

export function loaderMissing(platform: NodeJS.Platform = process.platform): ToolError {
  const installs: Partial<Record<NodeJS.Platform, string>> = {
    darwin: 'Run "brew install openfpgaloader"',
    win32: 'Install it from MSYS2 or the OSS CAD Suite',
  };
  const install = installs[platform] ?? 'Install it ("sudo apt install openfpgaloader" on Debian and Ubuntu)';
  return new ToolError(`${loaderProgram()} was not found.`, `${install}, or set SHIFTADD_LOADER to its path.`);
}

export async function runLoader(
  args: readonly string[],
  options: ProgramOptions = { timeoutMs: QUERY_DEADLINE_MS },
): Promise<ProgramResult> {
  const result = await runProgram(loaderProgram(), args, options).catch((error: Error) => {
    throw new ToolError(
      `${loaderProgram()} cannot be started: ${error.message}.`,
      'Check that it is an executable file.',
    );
  });
  if (!result) throw loaderMissing();
  return result;
}

export interface LoaderVersion {
  readonly major: number;
  readonly text: string;
}

export async function loaderVersion(): Promise<LoaderVersion> {
  // `--version` is an error in most releases.
  const { log } = await runLoader(['-V']);
  const [text, major, minor] = /(\d+)\.(\d+)(?:\.\d+)?/.exec(log) ?? [];
  // A build from a checkout may print anything. Taking it for the oldest release is safe.
  if (!text) return { major: 0, text: 'of unknown version' };
  if (Number(major) === 0 && Number(minor) < 10)
    throw new ToolError(`openFPGALoader ${text} is too old.`, 'Install 0.10 or later.');
  return { major: Number(major), text };
}

export interface Scan {
  readonly probes: Probe[];
  /** The loader saw a cable that it may not open. */
  readonly wasDenied: boolean;
}

/** The scan exits with 0 whatever it finds. */
export async function scanUsb(): Promise<Scan> {
  const { stdout, stderr } = await runLoader(['--scan-usb']);
  return { probes: mergeProbes(parseScan(stdout), probesInSysfs()), wasDenied: /can't open device/.test(stderr) };
}
