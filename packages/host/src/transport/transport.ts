/** A byte pipe to a board. Time is the board's: simulated for the virtual board, the wall clock otherwise. */
export interface Transport {
  /** For messages. */
  readonly name: string;
  readonly baud: number;
  /** Known to end in a simulator. A board behind a real port says so in its identity. */
  readonly simulated: boolean;
  /** The longest that bytes should spend in bridges and drivers, there and back. */
  readonly latencyMs: number;
  /** A silence that no hiccup of the host or the bridge explains. Zero where there can be none. */
  readonly patienceMs: number;
  now(): number;
  /** Never blocks or throws: a failure shows in the next `read`. */
  write(bytes: Uint8Array): void;
  /** Whatever has arrived, or nothing once the time is up. Throws a `LinkError` if the board is gone. */
  read(timeoutMs: number): Promise<Uint8Array>;
  close(): Promise<void>;
}
