import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { editedCopy } from '../../rtl/test/edited-copy.ts';
import { BIN, launch, scratch, shiftadd, withSim } from './helpers.ts';

const lines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe.concurrent('the command line', () => {
  test('list and info', async () => {
    expect(JSON.parse((await shiftadd('list --json')).stdout)).toContainEqual(
      expect.objectContaining({
        name: 'atan2',
        family: 'cordic',
        presets: expect.arrayContaining(['default', 'conventional']),
        ops: ['atan2'],
      }),
    );
    expect((await shiftadd('info atan2 -P W=12')).stdout).toMatch(
      /unsigned fraction of a turn, 12 bits[\s\S]*error below 1 ulp/,
    );
  });

  test('run prints real units', async () => {
    const { code, stdout, stderr } = await shiftadd('run atan2 3 4');
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('angle = 0.14758 turn (raw 9672), 53.130 deg, 0.92729 rad\n(simulated)');
  });

  test('run --json is exact, and takes negative values and raw patterns', async () => {
    expect(lines((await shiftadd('run atan2 -1e0 0 0xffff -1 0 0 --json')).stdout)).toEqual([
      { in: { x: '-1', y: '0' }, out: { angle: '0.5' }, flags: [] },
      { in: { x: '-1', y: '-1' }, out: { angle: '0.625' }, flags: [] },
      { in: { x: '0', y: '0' }, out: { angle: '0.5274505615234375' }, flags: ['invalid'] },
    ]);
  });

  test('run writes CSV, and a bad row leaves the old file as it was', async () => {
    const cwd = scratch();
    expect((await shiftadd('run atan2 --input - --output out.csv', { cwd, stdin: 'Y;X\r\n1;0\r\n' })).code).toBe(0);
    const failed = await shiftadd('run atan2 --input - --output out.csv', {
      cwd,
      stdin: `x,y\n${'1,2\n'.repeat(500)}1,99999\n`,
    });
    expect(failed).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(
        /line 502, column 2: y: "99999" is out of range.\nUse a value from -32768 to 32767/,
      ),
    });
    expect(readdirSync(cwd)).toEqual(['out.csv']);
    expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe('x,y,angle,flags\n0,1,0.25,\n');
  });

  test('bad usage ends with 2, and says why on stderr alone', async () => {
    expect(await shiftadd('run atan2 3')).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^error: /),
    });
  });

  test('hil writes only JSON to stdout, and a JUnit file', async () => {
    const { code, stdout, stderr, cwd } = await shiftadd(
      'hil atan2 --count 500 --seed 9 --json --junit reports/hil.xml',
    );
    expect([code, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject({
      core: 'atan2',
      source: 'simulated',
      checked: 500,
      mismatches: 0,
      contractViolations: 0,
      linkRetries: 0,
      seed: 9,
    });
    expect(readFileSync(join(cwd, 'reports/hil.xml'), 'utf8')).toMatch(
      /<testsuite name="shiftadd hil atan2" tests="3" failures="0" errors="0"/,
    );
  });

  test('one flipped table bit fails hil, and its replay command shows it again with a waveform', async () => {
    // The lowest bit of one entry of the table for shifts 9 to 12.
    const flipped = 'entries(ANGLE_UNIT * OFFSET) ^ ((FIRST_SHIFT == 9) << (5 << STRIDE_BITS));';
    const hdl = editedCopy('sa_angle_table.v', 'entries(ANGLE_UNIT * OFFSET);', flipped);
    const { code, stdout, cwd } = await shiftadd(['hil', 'atan2', '--hdl', hdl, '--junit', 'hil.xml']);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /operands {2}x=0x\w{4},y=0x\w{4} {2}\(x = -?\d+, y = -?\d+\)\n {2}expected {2}angle=0x\w{4}.*\(angle = 0\.\d+\)\n {2}received {2}angle=0x/,
    );
    expect(readFileSync(join(cwd, 'hil.xml'), 'utf8')).toMatch(/<failure message="\d+ of 10000 results differ/);

    const replay = /Replay the first with:\n {2}shiftadd (.*)/.exec(stdout)[1];
    const output = execFileSync('sh', ['-c', `"$0" "$1" ${replay}; echo "exit $?"`, process.execPath, BIN], {
      cwd,
      encoding: 'utf8',
    });
    expect(output).toMatch(/FAIL {2}atan2: 1 results checked, 1 mismatches[\s\S]*exit 1/);
    expect(readFileSync(join(cwd, 'replay.vcd'), 'utf8')).toMatch(/\$var wire 16 \S+ out_angle \$end/);
  });

  test('a Verilog error names the file and the line', async () => {
    const hdl = editedCopy('sa_pipeline.v', 'assign in_ready', 'asign in_ready');
    const { code, stderr } = await shiftadd(['hil', 'atan2', '--hdl', hdl]);
    expect(code).toBe(3);
    expect(stderr).toContain(`${join(hdl, 'sa_pipeline.v')}:20: syntax error`);
  });

  test('an unplugged board ends with 3, and keeps the summary and the report', async () => {
    const { code, stdout, stderr, cwd } = await shiftadd('hil atan2 --fault unplug --junit hil.xml');
    expect([code, stdout, stderr]).toEqual([
      3,
      expect.stringMatching(/INCOMPLETE {2}atan2: 2,\d{3} results/),
      expect.stringContaining('unplugged'),
    ]);
    expect(readFileSync(join(cwd, 'hil.xml'), 'utf8')).toContain('errors="1"');
  });

  test('a board that never answers still replaces an old report', async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'hil.xml'), 'an earlier pass');
    expect((await shiftadd('hil atan2 --fault silent --junit hil.xml', { cwd })).code).toBe(3);
    expect(readFileSync(join(cwd, 'hil.xml'), 'utf8')).toContain('<error message="Nothing answers');
  });

  test('Ctrl-C keeps the summary and the report, even while input is awaited', async () => {
    const cwd = scratch();
    const { child, done } = launch('hil atan2 --input - --json --junit hil.xml', { cwd, stdin: null });
    // More than the pipe and the read-ahead hold, so it is through only once checking is under way.
    await new Promise((resolve) => child.stdin.write('12345,-12345\n'.repeat(40_000), resolve));
    await sleep(100);
    child.kill('SIGINT');
    const { code, stdout } = await done;
    expect([code, JSON.parse(stdout).outcome]).toEqual([130, 'interrupted']);
    expect(JSON.parse(stdout).checked).toBeGreaterThan(0);
    expect(readFileSync(join(cwd, 'hil.xml'), 'utf8')).toContain('<skipped message="interrupted');
  });

  test('a board behind a TCP port needs no flags, and is still called simulated', async () => {
    await withSim('atan2:compact --tcp 0', async (port) => {
      const { stdout } = await shiftadd(`hil --port ${port} --count 300 --json`);
      expect(JSON.parse(stdout)).toMatchObject({ core: 'atan2:compact', source: 'simulated', outcome: 'passed' });
      expect(await shiftadd(`hil atan2 --port ${port}`)).toMatchObject({
        code: 3,
        stderr: expect.stringContaining('runs atan2:compact, not atan2'),
      });
    });
  });
});
