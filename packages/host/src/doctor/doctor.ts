import { accessSync, constants, existsSync } from 'node:fs';
import { type CoreSpec, LinkError, ShiftaddError, stimulus, ToolError, take } from '@shiftadd/golden';
import {
  allBoards,
  type Board,
  cacheFolder,
  findPython,
  type Identity,
  isPypiRouterInstalled,
  pypiRouter,
  routerFor,
  runProgram,
  runYosys,
  yosys,
} from '@shiftadd/rtl';
import { Device } from '../device/device.ts';
import { identifyPort } from '../device/open.ts';
import { findDisk, ICESPROG, noWayToLoad } from '../flash/icesugar.ts';
import { loaderVersion, type Scan, scanUsb } from '../flash/loader.ts';
import { usbAccessFix } from '../flash/messages.ts';
import { candidatePorts, listPorts } from '../flash/ports.ts';
import { describeProbe, type Probe, probesInSysfs, usbNode } from '../flash/usb.ts';
import { Checker } from '../hil/checker.ts';
import { type Link, NoAnswerError } from '../link/link.ts';
import { recordBytes } from '../link/record-bytes.ts';
import { openSerial } from '../transport/serial.ts';
import { isTcpAddress, openTcp } from '../transport/tcp.ts';

export interface Finding {
  readonly step: string;
  readonly status: 'ok' | 'skipped' | 'failed';
  readonly detail: string;
  readonly fix?: string;
  /** Of a failed step. */
  readonly exitCode?: number;
}

export interface DoctorOptions {
  readonly board?: Board;
  readonly port?: string;
  readonly bauds?: readonly number[];
  readonly specs?: readonly CoreSpec[];
}

/** A sound cable loses no frame at all. */
const MOST_LOST_FRAMES = 0.01;
const LINK_TEST_SECONDS = 0.25;

class WrongResultError extends ShiftaddError {
  readonly exitCode = 1;
}

/** The steps from this machine to the core, in order. Each returns what it found, or undefined if it does not apply. */
class Examination {
  readonly #options: DoctorOptions;
  readonly #boards: readonly Board[];
  #scan: Scan | undefined;
  #probes: Probe[] = [];
  #paths: string[] = [];
  #answer: { link: Link; identity: Identity } | undefined;
  #device: Device | undefined;

  constructor(options: DoctorOptions) {
    this.#options = options;
    this.#boards = options.board ? [options.board] : allBoards();
  }

  readonly steps: Record<string, () => Promise<string | undefined>> = {
    tools: () => this.#tools(),
    loader: () => this.#loader(),
    usb: async () => this.#usb(),
    permissions: async () => this.#permissions(),
    port: () => this.#port(),
    baud: () => this.#baud(),
    identify: async () => this.#identify(),
    link: () => this.#linkTest(),
  };

  async close(): Promise<void> {
    await this.#answer?.link.transport.close();
  }

  async #tools(): Promise<string> {
    await cacheFolder('logs');
    await runYosys(['log ready'], {});
    const found = `Node ${process.versions.node}, Yosys ${yosys.version}`;
    const family = this.#options.board?.family ?? 'ice40';
    const router = routerFor(family);
    if (router !== pypiRouter || isPypiRouterInstalled()) return `${found}, ${router.id}`;
    if (await findPython()) return `${found}; the first build will install ${router.id}`;
    throw new ToolError('There is no ECP5 router, and no Python to install one with.', 'Install Python 3.9 or later.');
  }

  async #loader(): Promise<string | undefined> {
    const { board, port } = this.#options;
    // A board that is only named by its port is loaded already.
    if (port && !board) return undefined;
    if (board?.loader.tool === 'icesprog') {
      this.#scan = { probes: probesInSysfs(), wasDenied: false };
      const way = (await runProgram(ICESPROG, ['--help'], { timeoutMs: 5000 })) ? ICESPROG : findDisk();
      if (!way) throw noWayToLoad();
      return way;
    }
    const { text } = await loaderVersion();
    this.#scan = await scanUsb();
    return `openFPGALoader ${text}`;
  }

  async #usb(): Promise<string | undefined> {
    const { board, port } = this.#options;
    if (!this.#scan) return undefined;
    const ids = this.#boards.flatMap(({ loader }) => loader.usb);
    this.#probes = this.#scan.probes.filter(({ id }) => ids.includes(id));
    if (this.#probes.length > 0) return this.#probes.map(describeProbe).join(', ');
    if (this.#scan.wasDenied) return 'a cable that the loader cannot open';
    // The scan misses some probes, and a bootloader leaves the bus once its design runs.
    const seen = (await listPorts().catch(() => [])).find(({ usb = '' }) => ids.includes(usb));
    if (seen) return seen.usb;
    if (port) return undefined;
    const button = board?.loader.cable === 'dfu' ? ' Hold its button while you do.' : '';
    throw new LinkError(
      `No ${board?.title ?? 'known board'} is on USB.`,
      `Plug it in with a cable that carries data, not only power.${button}`,
    );
  }

  #permissions(): string | undefined {
    const isDenied = (node: string): boolean => {
      try {
        accessSync(node, constants.R_OK | constants.W_OK);
        return false;
      } catch {
        return existsSync(node);
      }
    };
    // A DAPLink is opened through hidraw, so its USB node says nothing.
    const node = this.#probes
      .filter(({ id }) => !id.startsWith('0d28'))
      .map(usbNode)
      .find(isDenied);
    if (node || this.#scan?.wasDenied)
      throw new LinkError(`The loader may not open ${node ?? 'the cable'}.`, usbAccessFix(this.#options.board));
    return this.#probes.length > 0 ? 'the loader may open the cable' : undefined;
  }

  async #port(): Promise<string> {
    const { port } = this.#options;
    const listed = port ? [] : await listPorts();
    this.#paths = port
      ? [port]
      : [...new Set(this.#boards.flatMap((board) => candidatePorts(board, listed).map(({ path }) => path)))];
    if (this.#paths.length === 0) {
      throw new LinkError(
        'The board has no serial port.',
        'Replug it, since a loader that was cut short leaves the port missing, or name an adapter with --port.',
      );
    }
    for (const path of this.#paths) await (await (isTcpAddress(path) ? openTcp : openSerial)(path, 115_200)).close();
    return this.#paths.join(', ');
  }

  async #baud(): Promise<string> {
    const { board, bauds = board?.link.bauds } = this.#options;
    const attempts = await Promise.allSettled(this.#paths.map((path) => identifyPort(path, bauds)));
    const answers = attempts.flatMap((attempt) => (attempt.status === 'fulfilled' ? attempt.value : []));
    if (answers.length > 1) {
      await Promise.all(answers.map(({ link }) => link.transport.close()));
      throw new LinkError(
        `Several boards answer: ${answers.map(({ link }) => link.transport.name).join(', ')}.`,
        'Name one with --port.',
      );
    }
    this.#answer = answers[0];
    if (this.#answer) return `${this.#answer.link.transport.name} answers at ${this.#answer.identity.baud} baud`;
    const { reason } = attempts[0] as PromiseRejectedResult;
    const hint = reason instanceof NoAnswerError && board?.link.silentHint;
    throw hint ? new LinkError(reason.message, `${reason.fix} ${hint}`) : reason;
  }

  #identify(): string | undefined {
    if (!this.#answer) return undefined;
    const { link, identity } = this.#answer;
    this.#device = new Device(link, identity, { specs: this.#options.specs });
    const { core, source } = this.#device;
    return `${core.label} at ${identity.clockHz / 1e6} MHz, built for ${identity.board}${source === 'simulated' ? ' (simulated)' : ''}`;
  }

  async #linkTest(): Promise<string | undefined> {
    const device = this.#device;
    if (!device) return undefined;
    const { core, link, identity } = device;
    const bytes = Math.max(10_000, (identity.baud / 10) * LINK_TEST_SECONDS);
    const checker = new Checker(core);
    const count = Math.ceil(bytes / Math.max(recordBytes(core.inputs), recordBytes(core.outputs)));
    for await (const { operands, results } of device.compute(take(stimulus(core, 1), count))) {
      operands.forEach((record, index) => void checker.check(record, results[index] ?? {}));
    }
    const rate = link.framesLost / link.framesSent;
    const detail = `${link.framesLost} of ${link.framesSent} frames lost (${(100 * rate).toFixed(1)}%)`;
    if (checker.hasFailed)
      throw new WrongResultError(
        `${detail}, but the core gives wrong results.`,
        'Run "shiftadd hil" with this port to see them.',
      );
    if (rate <= MOST_LOST_FRAMES) return detail;
    throw new LinkError(
      `${detail}. Results stay right, but runs are slower.`,
      'Try a shorter cable or another USB port, and close other programs that read the port.',
    );
  }
}

/** Walks the chain from this machine to the core, and stops at the first broken step. */
export async function* doctor(options: DoctorOptions = {}): AsyncGenerator<Finding> {
  const examination = new Examination(options);
  try {
    for (const [step, check] of Object.entries(examination.steps)) {
      try {
        const detail = await check();
        yield { step, status: detail === undefined ? 'skipped' : 'ok', detail: detail ?? 'not needed for this port' };
      } catch (error) {
        if (!(error instanceof ShiftaddError)) throw error;
        yield { step, status: 'failed', detail: error.message, fix: error.fix, exitCode: error.exitCode };
        return;
      }
    }
  } finally {
    await examination.close();
  }
}
