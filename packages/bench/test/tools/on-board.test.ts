import { join } from 'node:path';
import { findCore } from '@shiftadd/golden';
import { loadBoard } from '@shiftadd/rtl';
import { describe, expect, test } from 'vitest';
import { scratch, shiftadd, withSim } from '../../../host/test/helpers.ts';
import { withStandIn } from '../../../host/test/tools/stand-in.ts';
import { harnessCells } from '../../src/link-figures.ts';

const clockSweep = (port) =>
  `bench atan2 -P W=8 --board ice40-hx8k --port ${port} --clock-sweep 102..270:100 --seeds 1 --passes 8 --json`;

describe.concurrent('bench', () => {
  test('routes the core alone, and shows where its time and cells go', async () => {
    const { stdout, stderr } = await shiftadd('bench atan2 -P W=8 --board ice40-hx8k --seeds 1 --profile --json');
    const [row] = JSON.parse(stdout);
    expect(row).toMatchObject({
      core: 'atan2',
      board: 'ice40-hx8k',
      source: 'post-route',
      dsps: 0,
      brams: 0,
      latency: 9,
      cyclesPerResult: 1,
    });
    expect(row.density / (row.fmaxMHz / (row.luts / 7680))).toBeCloseTo(1, 2);
    expect(stderr).toMatch(/Critical path[\s\S]* ns [\s\S]*sa_vector_step +7 /);
  });

  test('runs the speed test behind a serial device, and calls it simulated', async () => {
    await withSim(`cordic --pty ${join(scratch(), 'port')}`, async (port) => {
      const [row] = JSON.parse((await shiftadd(`bench --port ${port} --passes 4 --samples 100 --json`)).stdout);
      const stated = findCore('cordic').operations[0].timing.cyclesPerResult;
      expect(row).toMatchObject({
        core: 'cordic',
        source: 'simulated',
        speedTest: { source: 'simulated', results: 1024, badPasses: 0, cyclesPerResult: stated, clockAgrees: null },
      });
    });
  });

  test('sweeps the clock until the board fails, in SRAM, and leaves a sound design', async () => {
    await withStandIn({ faultAbove: 105 }, async ({ env, port, loads }) => {
      const { code, stdout, stderr } = await shiftadd(clockSweep(port), { env });
      expect([code, stderr]).toEqual([
        0,
        expect.stringMatching(/goes past the timing report[\s\S]*204 MHz, past the report's/),
      ]);
      expect(JSON.parse(stdout)).toMatchObject([
        {
          source: 'simulated',
          clockSweep: {
            source: 'simulated',
            fastestGoodMHz: 102,
            steps: [{ failure: null }, { failure: '1 bad passes' }],
          },
        },
      ]);
      expect(loads().map(({ args, clockMHz }) => `${args[2]} ${clockMHz}`)).toEqual([
        '-m 102',
        '-m 102',
        '-m 204',
        '-m 102',
      ]);
    });
  });

  test('does not blame the clock for a port that will not open', async () => {
    await withStandIn({ goneAbove: 105 }, async ({ env, port, loads }) => {
      const { code, stderr } = await shiftadd(clockSweep(port), { env });
      expect([code, stderr]).toEqual([3, expect.stringMatching(/error: .*There is no port/)]);
      expect(loads().at(-1).clockMHz).toBe(102);
    });
  });

  test('the harness alone takes at most 1,000 iCE40 cells', async () => {
    expect(await harnessCells(findCore('atan2'), loadBoard('ice40-hx8k'))).toBeLessThanOrEqual(1000);
  });
});
