import { randomBytes } from 'node:crypto';
import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '@shiftadd/golden';

const drafts = new Set<string>();
process.on('exit', () => {
  for (const draft of drafts) rmSync(draft, { force: true });
});

/**
 * A file that replaces the one at its path whole, or not at all. Open it before the work that fills it, so that a
 * bad path is refused at once.
 */
export class OutputFile {
  readonly path: string;
  readonly #target: string;
  /** Undefined for a device or a pipe, which is written directly. */
  readonly #draft: string | undefined;
  readonly #descriptor: number;

  constructor(path: string) {
    this.path = path;
    try {
      const existing = statSync(path, { throwIfNoEntry: false });
      this.#target = existing?.isFile() ? realpathSync(path) : resolve(path);
      if (!existing) mkdirSync(dirname(this.#target), { recursive: true });
      const name = `.${basename(this.#target)}.${randomBytes(4).toString('hex')}.part`;
      this.#draft = existing && !existing.isFile() ? undefined : join(dirname(this.#target), name);
      this.#descriptor = openSync(this.#draft ?? path, 'w', existing?.mode);
      if (this.#draft) drafts.add(this.#draft);
    } catch (error) {
      throw this.#failure(error);
    }
  }

  #failure(error: unknown): UsageError {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EISDIR' ? 'it is a folder' : message.replace(/^\w+: |, \w+( '.*)?$/g, '');
    return new UsageError(
      `Cannot write ${this.path}: ${cause}.`,
      'Name a file in a folder that you can write to, on a disk with room.',
    );
  }

  write(content: string | Uint8Array): void {
    try {
      writeFileSync(this.#descriptor, content);
    } catch (error) {
      throw this.#failure(error);
    }
  }

  commit(content: string | Uint8Array = ''): void {
    this.write(content);
    closeSync(this.#descriptor);
    if (!this.#draft) return;
    try {
      renameSync(this.#draft, this.#target);
    } catch (error) {
      throw this.#failure(error);
    }
    drafts.delete(this.#draft);
  }
}
