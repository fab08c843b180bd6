import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findCore } from '@shiftadd/golden';
import { buildBitstream, loadBoard } from '@shiftadd/rtl';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratch, shiftadd, withSim } from '../helpers.ts';
import { STAND_IN, withStandIn } from './stand-in.ts';

const DESIGN = 'atan2:compact --board ice40-hx8k';

beforeAll(() => buildBitstream(findCore('atan2:compact'), loadBoard('ice40-hx8k')));

describe('with the real openFPGALoader and no cable', () => {
  test.for([DESIGN, 'atan2:compact --board ulx3s-25f'])(
    '%s says to plug the board in, and keeps the log',
    async (design) => {
      const { code, stderr } = await shiftadd(`hil ${design}`);
      expect([code, stderr]).toEqual([3, expect.stringMatching(/No .* is connected.\nPlug it in/)]);
      expect(readFileSync(/log is (.*)/.exec(stderr)[1], 'utf8')).toContain('unable to open ftdi device: -3');
    },
  );
});

describe('with a stand-in loader', () => {
  test('hil builds, flashes, finds the board and gives a verdict', async () => {
    await withStandIn({}, async ({ env, port, loads }) => {
      const { code, stdout } = await shiftadd(`hil ${DESIGN} --port ${port} --count 200 --json`, { env });
      expect([code, JSON.parse(stdout)]).toEqual([
        0,
        expect.objectContaining({ outcome: 'passed', board: 'ice40-hx8k', source: 'simulated' }),
      ]);
      expect(loads()).toMatchObject([{ args: ['-b', 'ice40_generic', '-m', expect.stringMatching(/\.bin$/)] }]);
    });
  });

  test('exit code 0 proves nothing: neither a CDONE failure nor the old design answering is a success', async () => {
    await withStandIn({ fail: { stdout: 'Wait for CDONE ', stderr: 'FAIL\n', code: 0 } }, async ({ env }) => {
      expect(await shiftadd(`flash ${DESIGN}`, { env })).toMatchObject({
        code: 3,
        stderr: expect.stringContaining('CDONE'),
      });
    });
    await withStandIn({ fail: { stdout: 'Done\n', code: 0 } }, ({ env, port }) =>
      withSim(`atan2:compact --pty ${port}`, async () => {
        expect(await shiftadd(`flash ${DESIGN} --port ${port}`, { env })).toMatchObject({
          code: 3,
          stderr: expect.stringContaining('still runs another design'),
        });
      }),
    );
  });

  test('two boards are not guessed between, and --dry-run loads nothing', async () => {
    await withStandIn(
      { scan: '001 008 0x0403:0x6010 FTDI2232 a A1 b\n001 010 0x0403:0x6010 FTDI2232 a B2 b\n' },
      async ({ env, loads }) => {
        expect(await shiftadd(`flash ${DESIGN}`, { env })).toMatchObject({
          code: 2,
          stderr: expect.stringContaining('--cable'),
        });
        const { stdout } = await shiftadd(`flash ${DESIGN} --cable B2 --persist --dry-run`, { env });
        expect(stdout).toMatch(/-b ice40_generic -f --verify --busdev-num 1:10 \S+\.bin\n$/);
        expect(loads()).toEqual([]);
      },
    );
  });

  test('the iCESugar loads through icesprog or its disk, and says that it has only flash', async () => {
    await withStandIn({}, async ({ env, port }) => {
      const [tools, disk] = [scratch(), scratch()];
      const flash = `flash atan2 -P W=8 --board icesugar --clock 12 --port ${port}`;
      expect(await shiftadd(flash, { env })).toMatchObject({
        code: 3,
        stderr: expect.stringContaining('neither icesprog nor'),
      });
      symlinkSync(STAND_IN, join(tools, 'icesprog'));
      const loaded = await shiftadd(flash, { env: { ...env, PATH: tools + delimiter + process.env.PATH } });
      expect(loaded).toMatchObject({
        code: 0,
        stdout: expect.stringContaining('Loaded into flash'),
        stderr: expect.stringContaining('cannot load SRAM'),
      });
      expect((await shiftadd(`${flash} --disk ${disk}`, { env })).code).toBe(0);
      expect(existsSync(join(disk, 'shiftadd.bin'))).toBe(true);
    });
  });
});
