import type { Bits } from '@shiftadd/golden';

export type Operands = Iterable<Bits> | AsyncIterable<Bits>;

/** Operands on demand, without waiting: a slow source must not hold up results that are already on their way. */
export interface OperandSource {
  /** Up to `count` of those that are at hand. */
  take(count: number): Bits[];
  /** Resolves to false at the end. An error of the source is thrown here, after the operands ahead of it. */
  more(): Promise<boolean>;
  close(): void;
}

const READ_AHEAD = 4096;

function syncSource(operands: Iterable<Bits>): OperandSource {
  const iterator = operands[Symbol.iterator]();
  let isDone = false;
  return {
    take(count: number): Bits[] {
      const taken: Bits[] = [];
      while (!isDone && taken.length < count) {
        const next = iterator.next();
        if (next.done) isDone = true;
        else taken.push(next.value);
      }
      return taken;
    },
    more: async (): Promise<boolean> => !isDone,
    close: (): void => void iterator.return?.(),
  };
}

function asyncSource(operands: AsyncIterable<Bits>): OperandSource {
  const queue: Bits[] = [];
  let end: { error?: unknown } | undefined;
  // The reader waits only on a full queue and the taker only on an empty one, so never both at once.
  let wake = (): void => {};
  const change = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
    });

  void (async (): Promise<void> => {
    try {
      for await (const record of operands) {
        queue.push(record);
        wake();
        while (queue.length >= READ_AHEAD && !end) await change();
        if (end) break;
      }
      end = {};
    } catch (error) {
      end = { error };
    }
    wake();
  })();

  return {
    take(count: number): Bits[] {
      wake();
      return queue.splice(0, count);
    },
    async more(): Promise<boolean> {
      while (queue.length === 0 && !end) await change();
      if (queue.length === 0 && end?.error) throw end.error;
      return queue.length > 0;
    },
    close(): void {
      end ??= {};
      wake();
    },
  };
}

export function operandSource(operands: Operands): OperandSource {
  return Symbol.asyncIterator in operands ? asyncSource(operands) : syncSource(operands);
}
