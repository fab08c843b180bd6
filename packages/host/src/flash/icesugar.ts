import { existsSync } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { ToolError } from '@shiftadd/golden';

export const ICESPROG = 'icesprog';

/** Where desktops mount the iCESugar's USB disk. Windows gives it a letter that only the user knows. */
export function findDisk(): string | undefined {
  const { username } = userInfo();
  const parents = [`/media/${username}`, `/run/media/${username}`, '/media', '/Volumes'];
  return parents.map((parent) => join(parent, 'iCELink')).find((path) => existsSync(path));
}

export function noWayToLoad(): ToolError {
  return new ToolError(
    'openFPGALoader cannot program this board, and neither icesprog nor its iCELink disk was found.',
    "Install the vendor's icesprog, or mount the disk and name it with --disk.",
  );
}

/** The probe programs the flash as the file arrives, so the file has to leave the system's write cache. */
export async function copyToDisk(bitstream: string, disk: string): Promise<void> {
  try {
    const file = await open(join(disk, 'shiftadd.bin'), 'w');
    try {
      await file.writeFile(await readFile(bitstream));
      await file.sync();
    } finally {
      await file.close();
    }
  } catch (error) {
    throw new ToolError(
      `Cannot write to ${disk}: ${(error as Error).message}.`,
      'Replug the board, and check that its disk is mounted there.',
    );
  }
}
