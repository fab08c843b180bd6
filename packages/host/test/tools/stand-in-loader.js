#!/usr/bin/env node
// Stands in for openFPGALoader or icesprog, and for the board behind it. STAND_IN is JSON:
//   folder     where it keeps its state, and where the board's port appears as `port`
//   scan       what --scan-usb prints
//   fail       { stderr, stdout, code }: print this and load nothing
//   faultAbove a clock in MHz above which the board computes wrongly
//   goneAbove  a clock in MHz above which its port does not come back
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const {
  folder,
  scan = '',
  fail,
  faultAbove = Number.POSITIVE_INFINITY,
  goneAbove = Number.POSITIVE_INFINITY,
} = JSON.parse(process.env.STAND_IN);
const args = process.argv.slice(2);
const [port, pidFile] = [join(folder, 'port'), join(folder, 'pid')];

function finish(stdout, stderr = '', code = 0) {
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  process.exit(code);
}

if (args[0] === '-V') finish('openFPGALoader v1.1.1\n');
if (args[0] === '--scan-usb') finish(`Bus device vid:pid probe_type manufacturer serial product\n${scan}`);

const report = JSON.parse(readFileSync(args.at(-1).replace(/\.\w+$/, '.json'), 'utf8'));
appendFileSync(join(folder, 'loads'), `${JSON.stringify({ args, clockMHz: report.clockMHz })}\n`);
if (fail) finish(fail.stdout ?? '', fail.stderr, fail.code);

// As on a ULX3S, the port goes away while the board loads.
if (existsSync(pidFile)) process.kill(Number(readFileSync(pidFile, 'utf8')));
while (existsSync(port)) await sleep(20);
rmSync(pidFile, { force: true });
if (report.clockMHz > goneAbove) finish('Done\n');
const settings = Object.entries(report.parameters).flatMap((setting) => ['-P', setting.join('=')]);
const fault = report.clockMHz > faultAbove ? ['--fault', 'upset=600'] : [];
const identity = ['--board', report.board, '--clock', `${report.clockMHz}`, '--build-id', report.build];
const bin = fileURLToPath(new URL('../../../../bin/shiftadd.js', import.meta.url));
const board = spawn(process.execPath, [bin, 'sim', report.core, ...settings, ...identity, ...fault, '--pty', port], {
  stdio: ['ignore', 'pipe', 'ignore'],
});
writeFileSync(pidFile, `${board.pid}`);
await once(board.stdout, 'data');
finish('Open file: DONE\n\rLoading: [=====     ] 50.00%\rLoading: [==========] 100.00%\nDone\n');
