import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, mkdtempSync, readlinkSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ToolError, UsageError } from '@shiftadd/golden';
import { adopt } from '@shiftadd/rtl';
import type { VirtualTransport } from './virtual.ts';

/** Where other programs reach a virtual board. */
export interface Outlet {
  readonly name: string;
  send(bytes: Uint8Array): void;
  close(): void;
}

type OnBytes = (bytes: Uint8Array) => void;

function claimPath(path: string, target: string): void {
  // Only a link that an earlier run left behind is replaced: one to a pseudo-terminal that is gone, or is now ours.
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && readlinkSync(path).startsWith('/dev/') && (!existsSync(path) || realpathSync(path) === target))
    rmSync(path);
  try {
    symlinkSync(target, path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(
      code === 'EEXIST' ? `${path} exists already.` : `Cannot make ${path}: ${message}.`,
      'Name a new path in a folder that you can write to.',
    );
  }
}

/** A pseudo-terminal from socat, with a link to it at `path`. */
export async function ptyOutlet(path: string, onBytes: OnBytes): Promise<Outlet> {
  // socat reads commas and colons in a path as syntax, so it never sees the user's.
  const cwd = mkdtempSync(join(tmpdir(), 'shiftadd-'));
  const socat = adopt(
    spawn('socat', ['pty,raw,echo=0,link=port', 'STDIO'], { cwd, stdio: ['pipe', 'pipe', 'ignore'] }),
  );
  let hasEnded = false;
  for (const event of ['error', 'exit']) {
    socat.on(event, () => {
      hasEnded = true;
    });
  }
  socat.stdin.on('error', () => {});
  socat.stdout.on('data', onBytes);
  try {
    while (!hasEnded && !existsSync(join(cwd, 'port'))) await sleep(10);
    if (hasEnded) throw new ToolError('--pty needs socat, which did not start.', 'Install socat, or use --tcp.');
    claimPath(path, realpathSync(join(cwd, 'port')));
  } catch (error) {
    socat.kill();
    throw error;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return {
    name: path,
    send: (bytes) => void socat.stdin.write(bytes),
    close(): void {
      rmSync(path, { force: true });
      socat.kill();
    },
  };
}

/** A raw TCP server on this machine alone, for one client at a time. Port 0 takes a free one. */
export async function tcpOutlet(port: number, onBytes: OnBytes): Promise<Outlet> {
  let client: Socket | undefined;
  const server = createServer({ noDelay: true }, (socket) => {
    client?.destroy();
    client = socket.on('data', onBytes).on('error', () => {});
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    throw new UsageError(
      `Cannot listen on port ${port} (${(error as NodeJS.ErrnoException).code}).`,
      'Choose another, or 0 for any.',
    );
  }
  return {
    name: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`,
    send: (bytes) => void client?.write(bytes),
    close(): void {
      client?.destroy();
      server.close();
    },
  };
}

/** Runs the board until `signal` ends it or it is unplugged. Its clock rests after `settleMs` without work. */
export async function serve(
  transport: VirtualTransport,
  outlet: Outlet,
  settleMs: number,
  signal: AbortSignal,
): Promise<void> {
  let busyAt = transport.now();
  try {
    while (!signal.aborted) {
      if (transport.isBusy) busyAt = transport.now();
      if (transport.now() - busyAt > settleMs) {
        await sleep(1);
        continue;
      }
      const bytes = await transport.read(0);
      if (bytes.length === 0) continue;
      outlet.send(bytes);
      busyAt = transport.now();
    }
  } finally {
    outlet.close();
  }
}
