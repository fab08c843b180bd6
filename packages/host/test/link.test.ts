import { findCore, stimulus, take } from '@shiftadd/golden';
import { loadBoard, startVirtualBoard } from '@shiftadd/rtl';
import { describe, expect, test } from 'vitest';
import { editedCopy } from '../../rtl/test/edited-copy.ts';
import { Device, openVirtual, runHil, VirtualTransport } from '../src/index.ts';

const core = findCore('atan2');
const hil = async (faults, count = 5000, options = {}) =>
  runHil(await openVirtual(core, { faults, ...options }), { count });

describe('a faulty link', () => {
  test('with 1 byte in 1,000 damaged, 100,000 operands get one right result each, in order', async () => {
    const device = await openVirtual(core, { faults: { noise: 0.001 } });
    const sent = [...take(stimulus(core, 1), 100_000)];
    const results = await device.computeAll(sent);
    expect(results).toHaveLength(sent.length);
    expect(sent.findIndex((operands, index) => core.model(operands).angle !== results[index].angle)).toBe(-1);
    expect(device.link.framesLost).toBeGreaterThan(400);
  });

  test.each([
    { flip: 0.01 },
    { drop: 0.01 },
    { insert: 0.01 },
    { overflow: 512, latency: 16 },
    { noise: 0.002, latency: 2, junk: 500, reset: 4000 },
  ])('%o costs retries and no wrong result', async (faults) => {
    const report = await hil(faults, 2000);
    expect(report).toMatchObject({ outcome: 'passed', checked: 2000 });
    expect(report.linkRetries).toBeGreaterThan(0);
  });

  test.each([{ baud: 2 }, { baud: -2 }, { latency: 16 }])('%o costs nothing', async (faults) => {
    expect(await hil(faults)).toMatchObject({ outcome: 'passed', linkRetries: 0 });
  });

  test.each([2, -2])('nor does %i%% on a clock that divides unevenly', async (baud) => {
    expect(await hil({ baud }, 1000, { clockMHz: 25 })).toMatchObject({ outcome: 'passed', linkRetries: 0 });
  });

  test('junk at power-on is passed over', async () =>
    expect(await hil({ junk: 3000 })).toMatchObject({ outcome: 'passed' }));

  test('a board with a small bridge says so, and is never overrun', async () => {
    const report = await hil({ overflow: 512, latency: 16 }, 400, { board: loadBoard('colorlight-i5'), clockMHz: 1 });
    expect(report).toMatchObject({ outcome: 'passed', linkRetries: 0 });
  });

  test('a reset in mid-run is counted, and the run goes on', async () => {
    expect(await hil({ reset: 9000 })).toMatchObject({ outcome: 'passed', checked: 5000, boardResets: 1 });
  });

  test.each([
    [{ unplug: 9000 }, /unplugged/],
    [{ silent: 9000 }, /stopped answering/],
  ])('%o ends the run, with what was checked', async (faults, message) => {
    const report = await hil(faults);
    expect(report).toMatchObject({
      outcome: 'error',
      mismatches: 0,
      error: { exitCode: 3, message: expect.stringMatching(message) },
    });
    expect(report.checked).toBeGreaterThan(1000);
  });

  test.each([
    [{ silent: 0 }, /Nothing answers/],
    [{ baud: 30 }, /Nothing answers|no shiftadd frames/],
    [{ noise: 0.05 }, /damaged|no shiftadd frames/],
  ])('%o is named, not waited for', (faults, message) => expect(hil(faults)).rejects.toThrow(message));

  test('a line that is looped back is named', async () => {
    const written = [];
    let time = 0;
    const loop = {
      name: 'loop',
      baud: 1e6,
      latencyMs: 1,
      patienceMs: 0,
      now: () => time++,
      write: (bytes) => written.push(bytes),
      read: async () => Buffer.concat(written.splice(0)),
      close: async () => {},
    };
    await expect(Device.open(loop)).rejects.toThrow('only echoes');
  });

  test('operands fill at least 85% of the line under 16 ms of latency, in simulated time', async () => {
    const device = await openVirtual(core, { faults: { latency: 16 } });
    const before = device.link.transport.now();
    await device.computeAll(take(stimulus(core, 1), 20_000));
    expect((20_000 * 4) / (300 * (device.link.transport.now() - before))).toBeGreaterThan(0.85);
  });
});

describe('what the board runs', async () => {
  const attach = async (name, expectations) =>
    Device.open(new VirtualTransport(await startVirtualBoard(findCore(name))), expectations);

  test('is recognised without a flag', async () =>
    expect((await attach('atan2:compact')).core.label).toBe('atan2:compact'));

  test('is never checked against another parameter set, revision or core', async () => {
    await expect(attach('atan2:compact', { core })).rejects.toThrow('runs atan2:compact, not atan2');
    await expect(attach('atan2', { specs: [{ ...core.spec, revision: 2 }] })).rejects.toThrow('revision 1 of atan2');
    await expect(attach('atan2', { specs: [] })).rejects.toThrow('not known here');
  });

  test('is not misjudged when it comes back from a power cut with another design', async () => {
    const [first, second] = await Promise.all(
      ['atan2', 'atan2:compact'].map(async (name) => new VirtualTransport(await startVirtualBoard(findCore(name)))),
    );
    let current = first;
    const device = await Device.open({
      ...first,
      now: () => first.now() + second.now(),
      write: (bytes) => current.write(bytes),
      read: (ms) => current.read(ms),
    });
    const onProgress = ({ checked }) => {
      if (checked > 1000) current = second;
    };
    expect(await runHil(device, { onProgress })).toMatchObject({
      mismatches: 0,
      error: { message: expect.stringContaining('another design') },
    });
  });

  test('a core that never answers is reported with its operand', async () => {
    const report = await hil({}, 10, { hdl: [editedCopy('sa_pipeline.v', 'valid[LATENCY];', "1'b0;")] });
    expect(report.error.message).toMatch(/atan2 gave no result for x=0x0003,y=0x0004 within 256 cycles/);
  });
});

test('the LEDs show traffic, a fault until the next Identify, and a heartbeat', async () => {
  const board = await startVirtualBoard(core, { board: loadBoard('colorlight-i5'), clockMHz: 1 });
  const single = new VirtualTransport(board);
  const levels = new Set();
  for (let step = 0; step < 4; step++) {
    await single.read(300);
    levels.add(board.simulator.get('led'));
  }
  expect(levels.size).toBe(2);

  const { simulator } = await startVirtualBoard(core).then(async (three) => {
    const transport = new VirtualTransport(three);
    expect(three.simulator.get('led')).toBe(0b000n);
    transport.write(Uint8Array.of(0x55, 0xc0));
    await transport.read(1);
    expect(three.simulator.get('led')).toBe(0b110n);
    await Device.open(transport);
    return three;
  });
  expect(simulator.get('led')).toBe(0b010n);
});
