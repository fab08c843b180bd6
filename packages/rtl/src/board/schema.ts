import { z } from 'zod';
import { DEVICES, type DeviceName } from './devices.ts';

export const BOARD_FORMAT_VERSION = 1;

// Names end up in file names and on command lines, so none may look like a path or an option.
const word = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,39}$/, 'use up to 40 letters, digits, dots, dashes and underscores');
const usbId = z
  .string()
  .regex(/^[\da-f]{4}:[\da-f]{4}$/i, 'write it like 0403:6010')
  .toLowerCase();

const fpga = z.strictObject({
  device: z.enum(Object.keys(DEVICES) as [DeviceName]),
  package: word,
  /** ECP5 only. */
  speed: z.int().min(6).max(8).optional(),
  /** The rate at which an ECP5 reads its flash. */
  flashMHz: z.literal([2.4, 4.8, 9.7, 19.4, 38.8, 62]).optional(),
});

const clock = z.strictObject({
  inputMHz: z.number().min(1).max(400),
  /** The clock that `build` tries first. */
  targetMHz: z.number().min(1).max(400),
  /** iCE40 only: whether the clock pin is the PLL's own pad. */
  pllInput: z.enum(['pad', 'core']).optional(),
});

const link = z.strictObject({
  /** Rates that the bridge can make. A build takes the highest that its clock allows. */
  bauds: z.array(z.int().min(300).max(12_000_000)).min(1),
  /** Absent where the board has no bridge of its own. */
  usb: usbId.optional(),
  usbInterface: z.int().min(0).max(7).optional(),
  /** The most bytes that may be on their way in either direction, for a bridge that drops the rest. */
  bridgeBytes: z.int().min(32).optional(),
  /** What to check when this board loads but does not answer. */
  silentHint: z.string().optional(),
});

const loader = z.strictObject({
  tool: z.enum(['openFPGALoader', 'icesprog']),
  /** openFPGALoader's name for the board. */
  board: word.optional(),
  cable: z.enum(['ftdi-jtag', 'ftdi-spi', 'cmsis-dap', 'dfu', 'icelink']),
  usb: z.array(usbId).min(1),
  sram: z.boolean(),
  flash: z.boolean(),
  unprotectFlash: z.boolean().optional(),
});

export const boardSchema = z
  .strictObject({
    formatVersion: z.literal(BOARD_FORMAT_VERSION, `this release of shiftadd reads version ${BOARD_FORMAT_VERSION}`),
    name: word,
    title: z.string(),
    fpga,
    /** A .pcf or .lpf file, relative to the board file. */
    constraints: z.string(),
    clock,
    leds: z.strictObject({ count: z.int().min(0).max(3), activeLow: z.boolean() }),
    link,
    loader,
    caveats: z.array(z.string()).default([]),
  })
  .superRefine((board, context) => {
    const isIce40 = DEVICES[board.fpga.device].family === 'ice40';
    const rules: [boolean, string[], string][] = [
      [
        isIce40 === (board.clock.pllInput !== undefined),
        ['clock', 'pllInput'],
        'an iCE40 needs "pad" or "core", and an ECP5 neither',
      ],
      [
        board.constraints.endsWith(isIce40 ? '.pcf' : '.lpf'),
        ['constraints'],
        'an iCE40 takes a .pcf file and an ECP5 a .lpf file',
      ],
      [
        !board.fpga.device.startsWith('um5g') || board.fpga.speed === 8,
        ['fpga', 'speed'],
        '5G parts come only in grade 8',
      ],
      [
        board.loader.tool !== 'openFPGALoader' || board.loader.board !== undefined,
        ['loader', 'board'],
        "give openFPGALoader's name for the board",
      ],
      [board.loader.sram || board.loader.flash, ['loader'], 'sram or flash must be true'],
    ];
    for (const [holds, path, message] of rules) if (!holds) context.addIssue({ code: 'custom', path, message });
  });

export type BoardFile = z.infer<typeof boardSchema>;
