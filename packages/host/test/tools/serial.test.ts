import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { openPort, runHil } from '../../src/index.ts';
import { scratch, shiftadd, withSim } from '../helpers.ts';

// The virtual board behind a pseudo-terminal, through the real serialport binding.
const withPty = (args, use) => withSim(`${args} --pty ${join(scratch(), 'port,with:marks')}`, use);

describe('a serial device', () => {
  test('is recognised, checked through noise, and released', async () => {
    const path = await withPty('atan2:w12 --fault noise=0.001 --fault junk', async (port) => {
      const report = JSON.parse((await shiftadd(`hil --port ${port} --count 5000 --json`)).stdout);
      expect(report).toMatchObject({ core: 'atan2:w12', source: 'simulated', outcome: 'passed', checked: 5000 });
      expect(report.linkRetries).toBeGreaterThan(0);
      expect((await shiftadd(`run atan2:w12 0 5 --port ${port}`)).stdout).toContain('0.2500 turn');
      return port;
    });
    expect(existsSync(path)).toBe(false);
  });

  test('that a run left in mid-stream serves the next', async () => {
    await withPty('atan2', async (port) => {
      for (const seconds of [0.05, 0.05, 0.05]) {
        const device = await openPort(port);
        expect(await runHil(device, { seconds }).finally(() => device.close())).toMatchObject({ outcome: 'passed' });
      }
    });
  });

  test.for([
    ['unplug=20000', /unplugged/],
    ['silent=20000', /stopped answering/],
  ])('with the fault %s ends the run with 3, and keeps the report', async ([fault, message]) => {
    await withPty(`atan2 --fault ${fault}`, async (port) => {
      const { code, stdout, stderr, cwd } = await shiftadd(`hil --port ${port} --junit hil.xml`);
      expect([code, stdout, stderr]).toEqual([
        3,
        expect.stringContaining('INCOMPLETE'),
        expect.stringMatching(message),
      ]);
      expect(readFileSync(join(cwd, 'hil.xml'), 'utf8')).toContain('errors="1"');
    });
  });

  test('that is missing, no terminal or in use is explained', async () => {
    const file = join(scratch(), 'file');
    writeFileSync(file, 'kept');
    await expect(openPort(`${file}-not`)).rejects.toThrow('There is no port');
    await expect(openPort(file)).rejects.toThrow('is not a serial port');
    expect((await shiftadd(`sim atan2 --pty ${file}`)).code).toBe(2);
    expect(readFileSync(file, 'utf8')).toBe('kept');
    await withPty('atan2', async (port) => {
      const device = await openPort(port);
      await expect(openPort(port).finally(() => device.close())).rejects.toThrow('Another program');
    });
  });

  test('whose last user is still letting go is waited for', async () => {
    await withPty('atan2', async (port) => {
      const first = await openPort(port);
      const [second] = await Promise.all([openPort(port), sleep(200).then(() => first.close())]);
      await second.close();
      expect(second.core.id).toBe('atan2');
    });
  });
});

describe('doctor', () => {
  const steps = async (args, env) => {
    const { code, stdout } = await shiftadd(`doctor --json ${args}`.trim(), { env });
    const findings = JSON.parse(stdout);
    return { code, walked: findings.map(({ step, status }) => `${step} ${status}`).join(', '), last: findings.at(-1) };
  };

  test('walks the whole chain of a sound board', async () => {
    expect(await withPty('atan2', (port) => steps(`--port ${port}`))).toMatchObject({
      code: 0,
      walked: 'tools ok, loader skipped, usb skipped, permissions skipped, port ok, baud ok, identify ok, link ok',
      last: { detail: expect.stringMatching(/^0 of \d+ frames lost/) },
    });
  });

  test('stops at the first broken step', async () => {
    expect(await steps('', { SHIFTADD_LOADER: 'no-such-loader' })).toMatchObject({
      code: 3,
      walked: 'tools ok, loader failed',
    });
    expect(await steps('--board ulx3s-85f')).toMatchObject({ code: 3, walked: 'tools ok, loader ok, usb failed' });
    expect((await steps('--port /dev/no-such-port')).last).toMatchObject({ step: 'port', status: 'failed' });
    const silent = await withPty('atan2 --fault silent', (port) => steps(`--port ${port} --board ecp5-evn`));
    expect(silent.last).toMatchObject({ step: 'baud', fix: expect.stringContaining('R34') });
    const noisy = await withPty('atan2 --fault noise', (port) => steps(`--port ${port}`));
    expect(noisy.last).toMatchObject({
      step: 'link',
      status: 'failed',
      detail: expect.stringMatching(/frames lost \(\d+\.\d%\)/),
    });
  });
});

test('ports that cannot be listed say so, and point to --port', async () => {
  expect(await shiftadd('ports', { env: { PATH: '' } })).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/udevadm.*\n.*--port/),
  });
});
