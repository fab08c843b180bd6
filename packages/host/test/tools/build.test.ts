import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { shiftadd } from '../helpers.ts';

const ICE40_SYNC_WORD = Buffer.from('7eaa997e', 'hex');
const ECP5_25F_IDCODE = Buffer.from('41111043', 'hex');

describe.concurrent('build', () => {
  // One board for each form of PLL. The harness must not be what limits the clock.
  test.for([
    ['icebreaker', 40, ICE40_SYNC_WORD],
    ['ice40-hx8k', 100, ICE40_SYNC_WORD],
    ['ulx3s-25f', 150, ECP5_25F_IDCODE],
  ])('makes a bitstream for %s that closes timing at %i MHz or more', async ([board, mhz, mark]) => {
    const { code, stdout, stderr } = await shiftadd(`build atan2:compact --board ${board} --json`);
    expect([code, stderr]).toEqual([0, '']);
    const report = JSON.parse(stdout);
    expect(report.clockMHz).toBeGreaterThanOrEqual(mhz);
    expect(report.fmaxMHz).toBeGreaterThanOrEqual(report.clockMHz);
    expect(report).toMatchObject({
      source: 'post-route',
      dsps: 0,
      luts: expect.any(Number),
      ffs: expect.any(Number),
      brams: expect.any(Number),
    });
    expect(readFileSync(report.bitstream).includes(mark)).toBe(true);
  });

  test('lowers the clock for a slow core, and hands over nothing that fails timing', async () => {
    const slow = 'build atan2 -P W=8 -P SPACING=4 --board ice40-hx8k';
    const refused = await shiftadd(`${slow} --clock 102`);
    expect(refused).toMatchObject({ code: 3, stderr: expect.stringMatching(/fails timing.*\nUse --clock \d/) });
    expect(readdirSync(refused.cwd)).toEqual([]);
    const { clockMHz, fmaxMHz } = JSON.parse((await shiftadd(`${slow} --json`)).stdout);
    expect(clockMHz).toBeLessThanOrEqual(fmaxMHz);
    expect(clockMHz).toBeGreaterThan(0.8 * fmaxMHz);
  });

  test('refuses a core that does not fit, and names boards that hold it', async () => {
    const board = new URL('small-board.json', import.meta.url).pathname;
    const { code, stderr } = await shiftadd(['build', 'atan2:w12', '--board', board]);
    expect(code).toBe(3);
    expect(stderr).toMatch(
      /does not fit small: it needs \d+ LUTs of the chip's 1280.*\nThese boards have room: .*icebreaker.*ulx3s-25f/,
    );
  });
});

describe.concurrent('the virtual board', () => {
  test.for([
    ['netlist', 'icebreaker --clock 42'],
    ['netlist', 'ulx3s-25f --clock 150'],
    ['bitstream', 'ice40-hx8k'],
  ])('runs the %s for %s', async ([level, board]) => {
    const { stdout } = await shiftadd(`hil atan2:compact --level ${level} --board ${board} --count 100 --json`);
    expect(JSON.parse(stdout)).toMatchObject({ outcome: 'passed', checked: 100, source: 'simulated' });
  });
});
