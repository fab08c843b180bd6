// Written by "pnpm lib". Do not edit.
import { Core, Bits, Operation, ParameterValues, Values, Outcome, CoreSpec } from './golden.js';
export { Assessment, Behaviour, Bound, Expectation, FixedFormat, Format, LinkError, Port, Precise, Random, ShiftaddError, ToolError, UsageError, assess, atMost, below, binaryFloat, catalogue, choice, configure, defineCore, evaluate, findCore, fixed, integer, radians, signed, stimulus, take, turns, unsigned } from './golden.js';
import 'decimal.js';

interface HistogramBin {
    readonly fromUlp: number;
    /** Null on the last bin, which holds everything beyond the contract's largest bound. */
    readonly toUlp: number | null;
    readonly count: number;
}
/** The worst, the RMS and a histogram of errors, in constant memory. */
declare class ErrorStats {
    #private;
    count: number;
    maxUlp: number;
    constructor(core: Core);
    add(errorUlp: number): void;
    get rmsUlp(): number;
    get histogram(): HistogramBin[];
}

type Operands = Iterable<Bits> | AsyncIterable<Bits>;

interface Failure {
    /** The position in the stream, from 0. */
    readonly index: number;
    readonly kind: 'mismatch' | 'contract';
    readonly operands: Bits;
    readonly expected: Bits;
    readonly received: Bits;
    /** How the received result breaks the contract, if it does. */
    readonly violation: string | undefined;
}
/** Holds results against the model, bit for bit, and against the contract, in constant memory. */
declare class Checker {
    readonly core: Core;
    readonly errors: ErrorStats;
    readonly failures: Failure[];
    checked: number;
    mismatches: number;
    contractViolations: number;
    constructor(core: Core);
    get hasFailed(): boolean;
    /** Returns the error in ulp, where the contract covers the result. */
    check(operands: Bits, received: Bits): number | undefined;
}

interface HilOptions {
    /** Without them, corner cases and seeded random operands. */
    readonly operands?: Operands;
    readonly operation?: Operation;
    readonly seed?: number;
    readonly count?: number;
    readonly seconds?: number;
    /** Ends the run early, with a report of what was checked. */
    readonly signal?: AbortSignal;
    /** Called after every frame. */
    readonly onProgress?: (checker: Checker, seconds: number) => void;
}
interface RecordReport {
    readonly hex: string;
    readonly values: Readonly<Record<string, string>>;
    readonly flags?: readonly string[];
}
interface FailureReport extends Pick<Failure, 'index' | 'kind' | 'violation'> {
    readonly operation: string | undefined;
    readonly operands: RecordReport;
    readonly expected: RecordReport;
    readonly received: RecordReport;
}
interface HilReport {
    readonly formatVersion: number;
    readonly core: string;
    readonly parameters: ParameterValues;
    readonly source: 'simulated' | 'measured';
    readonly board: string;
    readonly build: string;
    /** `failed` if any result was wrong, whatever ended the run. */
    readonly outcome: 'passed' | 'failed' | 'interrupted' | 'error';
    readonly checked: number;
    readonly mismatches: number;
    readonly contractViolations: number;
    readonly linkRetries: number;
    readonly boardResets: number;
    readonly seed: number;
    /** By the host's clock. */
    readonly seconds: number;
    readonly resultsPerSecond: number;
    readonly maxErrorUlp: number;
    readonly rmsErrorUlp: number;
    readonly histogram: readonly HistogramBin[];
    /** The first few. */
    readonly failures: readonly FailureReport[];
    /** What ended the run early. */
    readonly error?: {
        readonly message: string;
        readonly fix: string;
        readonly exitCode: number;
    };
}

interface OpenOptions {
    readonly parameters?: ParameterValues;
    /** A serial port or `tcp://host:port` with a board that is loaded. Without it, the virtual board. */
    readonly port?: string;
    /** Only for a board file with a rate of its own. */
    readonly baud?: number;
    /** Folders of Verilog besides the project's. */
    readonly hdl?: readonly string[];
}
/** A core on a board, real or virtual. Calls are served one after another. */
interface Hardware {
    readonly core: Core;
    readonly source: 'simulated' | 'measured';
    /** The hardware's results, unchecked. */
    compute(values: readonly Values[], operation?: string): Promise<Outcome[]>;
    /** Streams operands, and holds each result against the model and the contract. Look at `outcome`. */
    check(options?: Pick<HilOptions, 'count' | 'seconds' | 'seed' | 'signal' | 'operands'> & {
        readonly operation?: string;
    }): Promise<HilReport>;
    close(): Promise<void>;
}
/** Opens a core, by `name`, `name:preset` or spec. With a port and no core, opens whatever the board runs. */
declare function openDevice(wanted: string | CoreSpec | Core | undefined, options?: OpenOptions): Promise<Hardware>;
/** Puts a core's Verilog through the conformance suite. Rejects with the first fault, and resolves to the checks' names. */
declare function checkConformance(wanted: string | CoreSpec | Core, { parameters, hdl, count, seed, }?: Pick<OpenOptions, 'parameters' | 'hdl'> & {
    readonly count?: number;
    readonly seed?: number;
}): Promise<string[]>;

export { Bits, Core, CoreSpec, Operation, Outcome, ParameterValues, Values, checkConformance, openDevice };
export type { Hardware, HilOptions, HilReport, OpenOptions };
