import { readFileSync, statSync } from 'node:fs';
import { LinkError } from '@shiftadd/golden';

/** A port could not be opened. */
export class PortError extends LinkError {
  readonly reason: 'missing' | 'permission' | 'busy' | 'other';

  constructor(reason: PortError['reason'], message: string, fix: string) {
    super(message, fix);
    this.reason = reason;
  }
}

/** The group that owns a device node. The loader's udev rules make it `plugdev` where one would expect `dialout`. */
export function groupOf(path: string): string | undefined {
  try {
    const { gid } = statSync(path);
    const groups = readFileSync('/etc/group', 'utf8').split('\n');
    return groups.map((line) => line.split(':')).find((fields) => fields[2] === `${gid}`)?.[0];
  } catch {
    return undefined;
  }
}

const CLOSE_OTHERS = 'Close the terminal or the other shiftadd that has it open.';

/** `serialport` gives no error codes, only messages, and those differ by system. */
export function explainOpenFailure(
  path: string,
  message: string,
  platform: NodeJS.Platform = process.platform,
): PortError {
  if (/No such file|File not found|No such device/i.test(message)) {
    return new PortError(
      'missing',
      `There is no port ${path}.`,
      'Plug the board in, and run "shiftadd ports" to see its name.',
    );
  }
  if (/Cannot lock port|resource busy/i.test(message) || (platform === 'win32' && /Access denied/i.test(message))) {
    const modem =
      platform === 'linux' ? ' If it is ModemManager, set ID_MM_DEVICE_IGNORE for the board in a udev rule.' : '';
    return new PortError('busy', `Another program is using ${path}.`, CLOSE_OTHERS + modem);
  }
  if (/Permission denied/i.test(message)) {
    const group = groupOf(path) ?? 'dialout';
    const fix =
      platform === 'linux' && group !== 'root'
        ? `Run "sudo usermod -aG ${group} $USER", then log in again.`
        : 'Give your user read and write access to it; docs/boards.md has udev rules.';
    return new PortError('permission', `You have no permission to open ${path}.`, fix);
  }
  if (/Inappropriate ioctl|Is a directory/i.test(message)) {
    return new PortError('other', `${path} is not a serial port.`, 'Run "shiftadd ports" to list those that are.');
  }
  return new PortError(
    'other',
    `Cannot open ${path}: ${message}.`,
    'Replug the board, and check that its bridge can make this baud rate.',
  );
}
