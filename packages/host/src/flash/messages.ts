import type { Board, ProgramResult } from '@shiftadd/rtl';

export interface Diagnosis {
  readonly cause: string;
  readonly fix: string;
}

const UDEV_RULES: Partial<Record<Board['loader']['cable'], string>> = {
  dfu: "the vendor's 50-orangecrab.rules",
  icelink: "the vendor's 60-icesugar.rules",
};

/** How to get access to a board's raw USB device. */
export function usbAccessFix(board: Board | undefined, platform: NodeJS.Platform = process.platform): string {
  if (platform === 'darwin') return 'Close any other program that uses the board, and replug it.';
  if (platform === 'win32') {
    const which =
      board?.link.usbInterface === 1
        ? ' for interface 0 only'
        : board?.link.usb === '0403:6015'
          ? ' (this removes its COM port until you restore the FTDI driver)'
          : '';
    return `Use Zadig to give the board the WinUSB driver${which}.`;
  }
  const rules = (board && UDEV_RULES[board.loader.cable]) ?? "openFPGALoader's 99-openfpgaloader.rules";
  return `Put ${rules} in /etc/udev/rules.d, run "sudo udevadm control --reload-rules && sudo udevadm trigger", join its group, replug, and log in again.`;
}

function sizeFromIdcode(log: string): string | undefined {
  const sizes: Record<string, string> = {
    '21111043': '12F',
    '41111043': '25F',
    '41112043': '45F',
    '41113043': '85F',
    '81113043': 'UM5G-85F',
  };
  return sizes[/hardware requires 0x([\da-f]{8})/i.exec(log)?.[1]?.toLowerCase() ?? ''];
}

const PLUG_IN = 'Plug it in with a cable that carries data, not only power.';

/** The most specific message comes first: a failing loader prints several. */
function knownMessages(board: Board, log: string, platform: NodeJS.Platform): [RegExp, string, string][] {
  const access = usbAccessFix(board, platform);
  const size = sizeFromIdcode(log);
  const jumpers = board.loader.sram
    ? 'Set the jumpers for the chosen mode (SRAM, or flash with --persist), and try again.'
    : 'Replug the board and try again.';
  return [
    [
      /unable to claim usb device/i,
      'Another program or driver holds the cable',
      platform === 'win32' ? access : 'Close other loaders and terminals, and replug the board.',
    ],
    [/ftdi device: -4|inappropriate permissions|Check permissions for/i, 'The loader may not open the cable', access],
    [/ftdi device: -3|JTAG init failed with: No device found/, `No ${board.title} is connected`, PLUG_IN],
    [
      /more than one device/i,
      'Several DAPLink probes are connected',
      'Name one with --cable 0, --cable 1, ..., or unplug the others.',
    ],
    [
      /No DFU compatible device/i,
      'No bootloader was found, or the loader may not open it',
      `Hold the button while plugging the board in. If it is in its bootloader: ${access}`,
    ],
    [
      /mismatch between target's idcode/i,
      `The board has another FPGA${size ? ` (an ECP5 ${size})` : ''} than ${board.name}`,
      'Run "shiftadd boards" and name the one of that size.',
    ],
    [
      /Unknown device with IDCODE/i,
      'The cable reaches a chip that the loader does not know',
      'Check --board, and unplug other FTDI devices.',
    ],
    [
      /Error: no device found|TDO is stuck/,
      'The cable works, but no FPGA answers',
      'Check that the board has power and its module is seated.',
    ],
    [
      /block protection is set/i,
      'The flash is locked',
      'Unlock it once by running the loader command with --unprotect-flash; --dry-run prints the command.',
    ],
    [
      /Verification failed at/i,
      'The flash did not keep what was written',
      'Try again with another cable; if it repeats, the flash is worn out.',
    ],
    [/Read ID failed/i, 'The flash does not answer', jumpers],
    [
      /cannot find board/i,
      `This openFPGALoader does not know the board "${board.loader.board}"`,
      'Upgrade it, or correct loader.board in the board file.',
    ],
    [/Error parsing options/i, 'This openFPGALoader does not take our options', 'Install a release from 0.10 to 1.x.'],
    [
      /Failed to claim cable|unable to open ftdi device/i,
      'The cable cannot be opened',
      `${PLUG_IN} If it is plugged in: ${access}`,
    ],
    [
      /Failed to program FPGA/i,
      'The FPGA did not take the bitstream',
      'Replug the board and try again, with another cable if it repeats.',
    ],
    // On iCE40 boards this comes with exit code 0.
    [/CDONE[\s\S]*\b(FAIL|Fail)\b|^\s*(FAIL|Fail)\s*$/m, 'The FPGA did not start (CDONE stayed low)', jumpers],
  ];
}

/** What went wrong in a run of the loader. Undefined if nothing shows, which does not prove success. */
export function diagnoseLoader(
  board: Board,
  result: ProgramResult,
  platform: NodeJS.Platform = process.platform,
): Diagnosis | undefined {
  const replug = 'Replug the board: a loader that is cut short can leave its serial port missing.';
  if (result.timedOut) return { cause: 'The loader hung', fix: replug };
  // Warnings go to stdout, so after exit code 0 only stderr speaks of failure. One such warning is about the flash's lock.
  const text = result.exitCode === 0 ? result.stderr + (/CDONE[\s\S]*/.exec(result.stdout)?.[0] ?? '') : result.log;
  const [, cause, fix] = knownMessages(board, text, platform).find(([pattern]) => pattern.test(text)) ?? [];
  if (cause && fix) return { cause, fix };
  if (result.exitCode === 0) return undefined;
  const lastLine = result.stderr.trim().split('\n').at(-1);
  return {
    cause: `The loader ${result.exitCode === null ? 'crashed' : 'failed'}${lastLine ? `: ${lastLine}` : ''}`,
    fix: replug,
  };
}
