import { assess, type Bits, type Core, ErrorStats, sameRecord } from '@shiftadd/golden';

export interface Failure {
  /** The position in the stream, from 0. */
  readonly index: number;
  readonly kind: 'mismatch' | 'contract';
  readonly operands: Bits;
  readonly expected: Bits;
  readonly received: Bits;
  /** How the received result breaks the contract, if it does. */
  readonly violation: string | undefined;
}

/** One fault tends to spoil thousands of results, and the first few tell the story. */
const KEPT_FAILURES = 10;

/** Holds results against the model, bit for bit, and against the contract, in constant memory. */
export class Checker {
  readonly core: Core;
  readonly errors: ErrorStats;
  readonly failures: Failure[] = [];
  checked = 0;
  mismatches = 0;
  contractViolations = 0;

  constructor(core: Core) {
    this.core = core;
    this.errors = new ErrorStats(core);
  }

  get hasFailed(): boolean {
    return this.mismatches + this.contractViolations > 0;
  }

  /** Returns the error in ulp, where the contract covers the result. */
  check(operands: Bits, received: Bits): number | undefined {
    const { core } = this;
    const index = this.checked++;
    const expected = core.model(operands);
    const matches = sameRecord(core.outputs, received, expected);
    const { errorUlp, violation } = assess(core, operands, received);
    if (errorUlp !== undefined) this.errors.add(errorUlp);
    if (matches && !violation) return errorUlp;
    if (!matches) this.mismatches++;
    if (violation) this.contractViolations++;
    if (this.failures.length < KEPT_FAILURES) {
      this.failures.push({ index, kind: matches ? 'contract' : 'mismatch', operands, expected, received, violation });
    }
    return errorUlp;
  }
}
