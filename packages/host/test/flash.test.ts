import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findCore } from '@shiftadd/golden';
import { loadBoard, virtualTop } from '@shiftadd/rtl';
import { describe, expect, test } from 'vitest';
import { commandLine } from '../src/cli/terminal.ts';
import { chooseCable } from '../src/flash/cable.ts';
import { loadCommand } from '../src/flash/flash.ts';
import { diagnoseLoader, usbAccessFix } from '../src/flash/messages.ts';
import { candidatePorts, describePort, findBoard } from '../src/flash/ports.ts';
import { parseScan, probesInSysfs } from '../src/flash/usb.ts';
import { explainOpenFailure } from '../src/transport/serial-errors.ts';
import { scratch, withSim } from './helpers.ts';

describe("the loader's command", () => {
  test.each([
    ['ulx3s-85f', false, 'openFPGALoader -b ulx3s -m /b/x'],
    ['ulx3s-85f', true, 'openFPGALoader -b ulx3s -f --verify /b/x'],
    ['ice40-hx8k', false, 'openFPGALoader -b ice40_generic -m /b/x'],
    ['icebreaker', false, 'openFPGALoader -b ice40_generic -f --verify /b/x'],
    ['ecp5-evn', false, 'openFPGALoader -b ecp5_evn -m /b/x'],
    ['colorlight-i5', true, 'openFPGALoader -b colorlight-i5 -f --unprotect-flash --verify /b/x'],
    ['orangecrab-25f', false, 'openFPGALoader -b orangeCrab /b/x'],
    ['icesugar', false, 'icesprog /b/x'],
  ])('for %s, persist %s', (name, persist, expected) => {
    const { program, args } = loadCommand(loadBoard(name), '/b/x', persist);
    expect([program, ...args].join(' ')).toBe(expected);
  });

  test('keeps ".svf" out of the path', () => {
    expect(loadCommand(loadBoard('ulx3s-85f'), '/my.svf.work/x.bit')).toMatchObject({
      cwd: '/my.svf.work',
      args: ['-b', 'ulx3s', '-m', './x.bit'],
    });
  });

  test('is quoted for the shell', () => expect(commandLine(['a', "it's $(x)"], 'linux')).toBe("a 'it'\\''s $(x)'"));
});

describe("the loader's messages", () => {
  const diagnose = (name, stderr, exitCode = 1, stdout = '', platform = 'linux') => {
    const found = diagnoseLoader(loadBoard(name), { exitCode, stdout, stderr, log: stdout + stderr }, platform);
    return found && `${found.cause}. ${found.fix}`;
  };
  const AFTER = '\nJTAG init failed with: unable to open ftdi device';

  test.each([
    ['ulx3s-85f', `unable to open ftdi device: -3 (device not found)${AFTER}`, /No ULX3S 85F is connected/],
    ['ulx3s-85f', `unable to open ftdi device: -4 (libusb_open() failed)${AFTER}`, /99-openfpgaloader.rules/],
    [
      'icebreaker',
      'unable to open ftdi device: -5 (unable to claim usb device)\nError: Failed to claim cable',
      /Another program/,
    ],
    ['icebreaker', 'unable to open ftdi device: -5 (inappropriate permissions on device!)', /udev/],
    ['colorlight-i5', 'JTAG init failed with: No device found', /No Colorlight.* is connected/],
    ['colorlight-i5', "Couldn't open device. Check permissions for /dev/hidraw2", /udev/],
    ['colorlight-i5', 'Error: more than one device. Please provides VID/PID or cable-index', /--cable 0/],
    [
      'colorlight-i5',
      'Error: block protection is set\nError: Failed to program FPGA: std::exception',
      /flash is locked/,
    ],
    ['orangecrab-25f', 'DFU init failed with: No DFU compatible device found', /Hold the button.*50-orangecrab.rules/],
    ['ecp5-evn', 'Error: no device found', /no FPGA answers/],
    ['ecp5-evn', 'JTAG init failed with: TDO is stuck at 0', /no FPGA answers/],
    ['ecp5-evn', 'JTAG init failed with: Unknown device with IDCODE: 0x12345678', /does not know/],
    [
      'ulx3s-85f',
      "mismatch between target's idcode and bitstream idcode\n\tbitstream has 0x41113043 hardware requires 0x21111043\nError: Failed to program FPGA: std::exception",
      /an ECP5 12F/,
    ],
    ['ulx3s-85f', 'Error: Failed to program FPGA: std::exception', /did not take/],
    ['ulx3s-85f', "Error: cannot find board 'ulx3s'", /Upgrade it/],
    ['ulx3s-85f', "Error parsing options: Option 'x' does not exist", /0.10 to 1.x/],
    ['ulx3s-85f', 'something new', /failed: something new/],
  ])('%s: %s', (name, stderr, expected) => expect(diagnose(name, stderr)).toMatch(expected));

  test.each([
    ['FAIL\n', 'Wait for CDONE ', /CDONE.*jumpers/],
    ['Fail\n', 'Wait for CDONE\n', /CDONE/],
    ['Verification failed at 4096\n', 'Wait for CDONE DONE\n', /did not keep/],
    ['Error: block protection is set\n', '', /locked/],
  ])('exit code 0 with %j is a failure', (stderr, stdout, expected) =>
    expect(diagnose('ice40-hx8k', stderr, 0, stdout)).toMatch(expected),
  );

  test('a crash is one too, and a clean run is none', () => {
    expect(diagnose('icebreaker', 'what():  Read ID failed', null)).toMatch('flash does not answer');
    expect(diagnose('icebreaker', '', 0, 'Writing: [====] 100.00%\nDone\nWait for CDONE DONE\n')).toBeUndefined();
  });

  test('the fix suits the system', () => {
    expect(usbAccessFix(loadBoard('icebreaker'), 'win32')).toMatch(/Zadig.*interface 0 only/);
    expect(usbAccessFix(loadBoard('ulx3s-12f'), 'win32')).toMatch(/removes its COM port/);
    expect(usbAccessFix(loadBoard('icesugar'), 'linux')).toMatch('60-icesugar.rules');
    expect(usbAccessFix(loadBoard('icebreaker'), 'darwin')).not.toMatch(/udev|Zadig/);
  });
});

describe('choosing a cable', () => {
  const probes = parseScan(`empty
found 9 USB device
Bus device vid:pid       probe type      manufacturer serial               product
001 008    0x0403:0x6010 FTDI2232        1Bit Squared ib1                  iCEBreaker V1.0e
000 010    0x0403:0x6010 FTDI2232        FTDI         none                 Dual RS232-HS
002 003    0x0403:0x6015 ft231X                       K00                  ULX3S FPGA 12K v3.0.3
`);
  const choose = (name, wanted, major = 0, ports = []) =>
    chooseCable(loadBoard(name), probes, ports, { major, text: '' }, wanted).args;

  test('one board needs no choice, and two are never guessed between', () => {
    expect(choose('ulx3s-12f')).toEqual([]);
    expect(() => choose('icebreaker')).toThrow(/2 connected boards.*1:8.*0:10/);
    const daplinks = [{ usb: '0d28:0204' }, { usb: '0d28:0204' }];
    expect(() => choose('colorlight-i5', undefined, 0, daplinks)).toThrow('2 connected boards');
  });

  test('an address goes without its octal-looking zeros, and a serial number becomes an address', () => {
    expect(choose('icebreaker', '001:008')).toEqual(['--busdev-num', '1:8']);
    expect(choose('icebreaker', 'ib1')).toEqual(['--busdev-num', '1:8']);
    expect(choose('colorlight-i5', '1')).toEqual(['--cable-index', '1']);
    expect(() => choose('icebreaker', '9:9')).toThrow('No cable matches');
  });

  test('bus 0 is refused where the loader would ignore it', () => {
    expect(() => choose('icebreaker', '0:10')).toThrow('would ignore');
    expect(choose('icebreaker', '0:10', 1)).toEqual(['--busdev-num', '0:10']);
  });

  test('Linux shows what the scan leaves out', () => {
    const root = scratch();
    for (const folder of ['1-2', '1-2:1.0']) mkdirSync(join(root, folder));
    for (const [name, text] of Object.entries({
      idVendor: '1209',
      idProduct: '5af0',
      busnum: 1,
      devnum: 7,
      product: 'OrangeCrab',
    }))
      writeFileSync(join(root, '1-2', name), `${text}\n`);
    expect(probesInSysfs(root)).toEqual([{ bus: 1, address: 7, id: '1209:5af0', description: 'OrangeCrab' }]);
  });
});

describe('finding the port', () => {
  const board = loadBoard('icebreaker');
  const ftdi = (path, rest) => describePort({ path, vendorId: '0403', productId: '6010', ...rest });

  test('passes over the programming interface, other devices and other boards', () => {
    const ports = [
      ftdi('/dev/ttyUSB0', { pnpId: 'usb-x-if00-port0', serialNumber: 'ib1' }),
      ftdi('/dev/ttyUSB1', { pnpId: 'usb-x-if01-port0', serialNumber: 'ib1' }),
      ftdi('COM4', { serialNumber: 'ib2B' }),
      ftdi('/dev/tty.usbserial-1'),
      describePort({ path: '/dev/ttyACM0', vendorId: '0D28', productId: '0204' }),
      describePort({ path: '/dev/ttyS0' }),
    ];
    const paths = (...args) => candidatePorts(...args).map(({ path }) => path);
    expect(paths(board, ports)).toEqual(['/dev/ttyUSB1', 'COM4', '/dev/cu.usbserial-1']);
    expect(paths(board, ports, { description: 'FTDI ib2 Dual' })).toEqual(['COM4']);
    expect(paths(loadBoard('colorlight-i5'), ports)).toEqual(['/dev/ttyACM0']);
  });

  test('waits for it to come back, tells boards apart by their build, and never guesses', async () => {
    await withSim('atan2 --tcp 0', (first) =>
      withSim('atan2:w12 --tcp 0', async (second) => {
        let calls = 0;
        const list = async () => (++calls < 3 ? [] : [ftdi(first), ftdi(second)]);
        const { build } = virtualTop(findCore('atan2:w12')).identity;
        expect((await findBoard(board, { list, build, deadlineMs: 60_000 })).port).toBe(second);
        await expect(findBoard(board, { list, deadlineMs: 0 })).rejects.toThrow('Several boards answer');
        await expect(findBoard(board, { port: first, build, deadlineMs: 0 })).rejects.toThrow(
          'still runs another design',
        );
      }),
    );
    await expect(findBoard(board, { list: async () => [], deadlineMs: 300 })).rejects.toThrow('No serial port');
  });

  test.each([
    ['Error: No such file or directory, cannot open /dev/x', 'linux', 'missing'],
    ['Opening COM3: File not found', 'win32', 'missing'],
    ['Error: Permission denied, cannot open /dev/x', 'linux', 'permission'],
    ['Error Resource temporarily unavailable Cannot lock port', 'darwin', 'busy'],
    ['Opening COM3: Access denied', 'win32', 'busy'],
  ])('%s', (message, platform, reason) => expect(explainOpenFailure('/dev/x', message, platform).reason).toBe(reason));
});
