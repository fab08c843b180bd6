import { createReadStream } from 'node:fs';
import { UsageError } from '@shiftadd/golden';

export const LONGEST_LINE = 100_000;

/** By the byte-order mark, or else by the zero bytes that digits and commas have in UTF-16. */
function encodingOf(head: Uint8Array): string {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8';
}

function refuseBinary(head: Buffer, name: string): void {
  const signature = head.subarray(0, 4).toString('hex');
  if (signature === '504b0304' || signature === 'd0cf11e0') {
    throw new UsageError(`${name} is a workbook or an archive, not text.`, 'Save the sheet as CSV.');
  }
  if (signature.startsWith('1f8b'))
    throw new UsageError(`${name} is compressed.`, 'Unpack it, or pipe it in with --input -.');
  if (signature === 'fffe0000' || signature === '0000feff')
    throw new UsageError(`${name} is UTF-32 text.`, 'Save it as UTF-8.');
}

async function* decoded(path: string, name: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head = Buffer.alloc(0);
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      head = Buffer.concat([head, chunk]);
      if (!decoder && head.length < 2) continue;
      if (!decoder) refuseBinary(head, name);
      decoder ??= new TextDecoder(encodingOf(head));
      yield decoder.decode(head, { stream: true });
      head = Buffer.alloc(0);
    }
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
      EACCES: 'permission denied',
    };
    throw new UsageError(
      `Cannot read ${name}: ${causes[code ?? ''] ?? message}.`,
      'Name a CSV, TSV or JSON Lines file, or - for standard input.',
    );
  }
  yield (decoder ?? new TextDecoder()).decode(head);
}

/** The lines of a text file, or of standard input for `-`, a group at a time, whatever its encoding and line ends. */
export async function* textLines(path: string, name: string): AsyncGenerator<string[]> {
  let rest = '';
  let count = 0;
  for await (const text of decoded(path, name)) {
    // A final CR waits, since its LF may come with the next piece.
    const lines = (rest + text).split(/\r*\n|\r(?!\r*$)/);
    const tooLong = lines.findIndex((line) => line.length > LONGEST_LINE);
    if (tooLong >= 0) {
      throw new UsageError(
        `${name}, line ${count + tooLong + 1}: it is longer than ${LONGEST_LINE} characters.`,
        'Put each record on a line of its own.',
      );
    }
    rest = lines.pop() ?? '';
    count += lines.length;
    yield lines;
  }
  if (rest !== '') yield [rest.replace(/\r+$/, '')];
}
