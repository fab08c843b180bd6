// Written by "pnpm lib". Do not edit.
import { Decimal } from 'decimal.js';

/** High-precision numbers for references. 80 digits leave ample room above 128-bit and 34-digit results. */
declare const Precise: typeof Decimal;
type Precise = Decimal;
/** A reference value. A `number` is fast, and serves results of up to about 40 bits. */
type Real = number | bigint | Precise;
/** `mantissa * 2^exponent` with no rounding, however many digits that takes. */
declare function dyadic(mantissa: bigint, exponent: number): Precise;

/** Seeded random numbers: the same seed gives the same operands on every machine. */
declare class Random {
    #private;
    constructor(seed: number);
    /** Uniform in [0, 1). */
    fraction(): number;
    /** Uniform over the integers from `min` to `max`, both included. */
    between(min: number, max: number): number;
    chance(probability: number): boolean;
    pick<T>(choices: readonly T[]): T;
    /** A uniform pattern of `width` bits. */
    bits(width: number): bigint;
}

/** What the bits on a port mean. Every `bits` here is an unsigned pattern of `width` bits. */
interface Format {
    readonly width: number;
    /** For people, e.g. "signed, 16 bits, 14 fraction". */
    readonly description: string;
    /** The values that `parse` accepts, e.g. "-2 to 1.99994". */
    readonly range: string;
    /** Its text is several numbers, so a comma in it is never a decimal mark. */
    readonly isList?: boolean;
    /** The patterns most likely to expose a fault: zero, the extremes, special values. */
    readonly edges: readonly bigint[];
    /** Rounds text to the nearest value of the format. Throws a `UsageError` on bad or out-of-range text. */
    parse(text: string): bigint;
    /** The exact decimal value, or `NaN`, `Infinity`, `-0`. */
    exact(bits: bigint): string;
    /** A short form for people, with the unit and the raw code. */
    show(bits: bigint): string;
    /** The nearest double. */
    toNumber(bits: bigint): number;
    /** Value minus `reference`, in units of the last place. */
    errorUlp(bits: bigint, reference: Real): number;
    /** A random pattern, weighted towards the edges. */
    sample(random: Random): bigint;
}

/** Bit patterns by wire name: one operand record, or one result record with its flags. */
type Bits<Name extends string = string> = Readonly<Record<Name, bigint>>;
type ParameterValues<Name extends string = string> = Readonly<Record<Name, number>>;
interface ParameterSpec<Name extends string = string> {
    readonly summary: string;
    readonly min: number;
    readonly max: number;
    /** A function may read the parameters declared before this one. It must agree with the Verilog's default. */
    readonly default: number | ((earlier: ParameterValues<Name>) => number);
}
interface Preset<Name extends string = string> {
    readonly summary: string;
    readonly parameters: Partial<ParameterValues<Name>>;
}
/** An operand or result of one operation, as users see it. */
interface Port {
    readonly name: string;
    readonly format: Format;
    readonly summary: string;
    /** The wire that carries it, where that has another name. The format covers the whole wire. */
    readonly wire?: string;
    /** Text for an operand that users may leave out. Such operands come last. */
    readonly default?: string;
}
interface Bound {
    readonly limit: number;
    /** Whether an error of exactly `limit` is allowed. */
    readonly inclusive: boolean;
}
declare const below: (limit: number) => Bound;
declare const atMost: (limit: number) => Bound;
/** What the mathematics demands of one result. An output that it does not mention is outside the contract. */
interface Expectation {
    /** Flags that must be raised. All others must be clear, apart from `optionalFlags`. */
    readonly flags?: readonly string[];
    readonly optionalFlags?: readonly string[];
    /** True values by output port, in the port's units. */
    readonly values?: Readonly<Record<string, Real>>;
    /** The only right patterns by output port: special values, correctly rounded results. */
    readonly patterns?: Bits;
    /** Errors that the reference works out itself, by the name of their bound: residuals, relative errors. */
    readonly errors?: Readonly<Record<string, number>>;
    /** Bounds that replace the operation's for this result. */
    readonly bounds?: Readonly<Record<string, Bound>>;
}
interface Cycles {
    readonly min: number;
    readonly max: number;
}
interface Timing {
    /** Clock edges from the one that takes an operand to the one that can take its result. */
    readonly latency: number | Cycles;
    /** Clock edges between operands when both streams are always willing. */
    readonly cyclesPerResult: number | Cycles;
}
/** Ports that form a matrix, by rows. An entry without a port is zero. */
interface MatrixPorts {
    readonly name: string;
    readonly rows: readonly (readonly (string | undefined)[])[];
}
interface Operation<In extends string = string> {
    readonly name: string;
    readonly summary: string;
    /** Wire values that choose this operation at run time. */
    readonly select?: Partial<Bits<In>>;
    readonly inputs: readonly Port[];
    readonly outputs: readonly Port[];
    /** Where the operands are one matrix and the results some more: `run` then reads and prints them in that shape. */
    readonly matrices?: {
        readonly input: MatrixPorts;
        readonly outputs: readonly MatrixPorts[];
    };
    /** In words. */
    readonly domain: string;
    readonly contract: string;
    /** In ulp, by output port or by the name of an entry of `Expectation.errors`. */
    readonly bounds: Readonly<Record<string, Bound>>;
    /** Where it differs from the core's. */
    readonly timing?: Timing;
    /** Operands worth testing beyond the edges of the formats, by wire. Negative values are fine. */
    readonly corners?: readonly Partial<Bits<In>>[];
    /** Random operands by wire, where drawing each port on its own would rarely hit the domain or its hard cases. */
    sample?(random: Random): Partial<Bits<In>>;
    /** Must take every bit pattern, and share no code and no table with the model. */
    reference(operands: Bits<In>, results: Bits): Expectation;
}
/** Choices that suit one core and not another. Each has the default that is smaller for most. */
interface SynthesisHints {
    /** Let ECP5 synthesis join LUTs into wider ones, which is faster and larger. Off by default. */
    readonly wideLuts?: boolean;
    /** Put products into DSP blocks where the chip has them. On by default. */
    readonly dsps?: boolean;
}
/** A core at one setting of its parameters. */
interface Behaviour<In extends string = string> {
    /** Widths by wire name. The Verilog ports are `in_<name>` and `out_<name>`; order fixes the record on the link. */
    readonly inputs: Readonly<Record<In, number>>;
    readonly outputs: Readonly<Record<string, number>>;
    /** One-bit outputs `out_<name>`, with their meaning. */
    readonly flags: Readonly<Record<string, string>>;
    /** The first is the default. */
    readonly operations: readonly Operation<In>[];
    readonly timing: Timing;
    readonly synthesis?: SynthesisHints;
    /** Equals the Verilog on every input pattern. Takes unsigned patterns; results are cut to their wires' widths. */
    model(operands: Bits<In>): Bits;
}
interface CoreSpec<Name extends string = string> {
    readonly name: string;
    readonly family: string;
    readonly summary: string;
    /** The paper or book that it follows. */
    readonly source: string;
    /** Something that every user has to know, shown by `info`. */
    readonly notice?: string;
    readonly module: string;
    /** Goes up when any result bit changes, so that an older bitstream is never checked against a newer model. */
    readonly revision: number;
    readonly parameters: Readonly<Record<Name, ParameterSpec<NoInfer<Name>>>>;
    /** Besides `default`, which every core has. */
    readonly presets: Readonly<Record<string, Preset<NoInfer<Name>>>>;
    /** Names a rule between parameters that these values break, if any. */
    conflict?(parameters: ParameterValues<Name>): string | undefined;
    configure(parameters: ParameterValues<Name>): Behaviour;
}
/** Gives a spec's callbacks the names of its parameters as types. */
declare function defineCore<Name extends string>(spec: CoreSpec<Name>): CoreSpec;

interface Wire {
    readonly name: string;
    readonly width: number;
}
/** A spec with its parameters settled: what every generic tool works on. */
interface Core {
    readonly spec: CoreSpec;
    /** As typed on the command line: `name` or `name:preset`. */
    readonly id: string;
    /** The parameters that differ from the preset's. */
    readonly overrides: ParameterValues;
    /** `id`, followed by `-P NAME=VALUE` for each override. */
    readonly label: string;
    readonly parameters: ParameterValues;
    readonly inputs: readonly Wire[];
    /** Results first, then one wire per flag. */
    readonly outputs: readonly Wire[];
    readonly flags: Readonly<Record<string, string>>;
    readonly operations: readonly Operation[];
    readonly timing: Timing;
    readonly synthesis: SynthesisHints;
    /** The patterns that the Verilog must give. */
    model(operands: Bits): Bits;
}
declare function configure(spec: CoreSpec, presetName?: string, overrides?: ParameterValues): Core;

interface Assessment {
    /** The largest error of the record, without its sign. Undefined where the contract covers no output. */
    readonly errorUlp: number | undefined;
    /** How the record breaks the contract, if it does. */
    readonly violation: string | undefined;
}
/** Holds a result against the reference and the error contract. */
declare function assess(core: Core, operands: Bits, results: Bits): Assessment;

/** Endless test operands: corners and random records in turn until the corners run out, so a short run sees both. */
declare function stimulus(core: Core, seed: number, only?: Operation): Generator<Bits, never>;
declare function take<T>(items: Iterable<T>, count: number): Generator<T>;

/** A failure that a user can act on: `message` names the cause and `fix` the next step. */
declare abstract class ShiftaddError extends Error {
    abstract readonly exitCode: number;
    readonly fix: string;
    constructor(message: string, fix: string);
}
/** Bad usage or input. */
declare class UsageError extends ShiftaddError {
    readonly exitCode = 2;
}
/** A synthesis tool, the simulator or the loader failed. */
declare class ToolError extends ShiftaddError {
    readonly exitCode = 3;
}
/** The board or the link to it failed. */
declare class LinkError extends ShiftaddError {
    readonly exitCode = 3;
}

interface FixedLayout {
    readonly width: number;
    /** One unit in the last place is 2^-fraction. */
    readonly fraction: number;
    readonly signed: boolean;
}
interface FixedFormat extends Format, FixedLayout {
    /** The smallest and largest raw integers. */
    readonly min: bigint;
    readonly max: bigint;
    /** The raw integer that the bits stand for. */
    raw(bits: bigint): bigint;
    /** The value with no rounding, for references. */
    toPrecise(bits: bigint): ReturnType<typeof dyadic>;
}
/** Fixed point, two's complement when signed. */
declare function fixed(layout: FixedLayout): FixedFormat;
declare function integer(width: number, isSigned: boolean): FixedFormat;

/** A binary angle: 2^width is one turn, so it wraps for free, and errors are taken the short way round. */
declare function turns(width: number, isSigned?: boolean): FixedFormat;
/** A fixed-point angle in radians. It does not wrap. */
declare function radians(layout: FixedLayout): FixedFormat;

interface FloatFields {
    readonly negative: boolean;
    /** Biased. */
    readonly exponent: number;
    /** Without the hidden bit. */
    readonly fraction: bigint;
}
interface BinaryFloatFormat extends Format {
    readonly exponentBits: number;
    readonly fractionBits: number;
    readonly bias: number;
    /** Positive infinity, and the quiet NaN with no payload. */
    readonly infinity: bigint;
    readonly nan: bigint;
    fields(bits: bigint): FloatFields;
    join(fields: FloatFields): bigint;
    /** The value with no rounding, for references. */
    toPrecise(bits: bigint): Precise;
}
/** An IEEE 754 binary interchange format, with subnormals, infinities and NaNs. */
declare function binaryFloat(exponentBits: number, fractionBits: number): BinaryFloatFormat;

/** One of a few named settings, such as a rounding mode. The code of a name is its position. */
declare function choice(names: readonly string[], width: number): Format;

/** The two's complement value of the low `width` bits. */
declare function signed(bits: bigint, width: number): bigint;
/** The low `width` bits, as a wire of that width would carry them. */
declare function unsigned(value: bigint, width: number): bigint;

/** Operands by port name, in real units. Text is read exactly, and may be a raw pattern or an angle with its unit. */
type Values = Readonly<Record<string, string | number | bigint>>;
/** One operation in real units. Each value is its exact decimal text, the operands' after rounding to their format. */
interface Outcome {
    readonly in: Readonly<Record<string, string>>;
    readonly out: Readonly<Record<string, string>>;
    readonly flags: readonly string[];
}
/** What the core gives, by its golden model alone. */
declare function evaluate(core: Core, values: Values, operationName?: string): Outcome;

/** Every core that ships with shiftadd, by family and name. */
declare const catalogue: readonly CoreSpec[];
/** Resolves `name` or `name:preset`, with parameters overridden. */
declare function findCore(id: string, overrides?: ParameterValues, specs?: readonly CoreSpec<string>[]): Core;

export { LinkError, Precise, Random, ShiftaddError, ToolError, UsageError, assess, atMost, below, binaryFloat, catalogue, choice, configure, defineCore, evaluate, findCore, fixed, integer, radians, signed, stimulus, take, turns, unsigned };
export type { Assessment, Behaviour, Bits, Bound, Core, CoreSpec, Expectation, FixedFormat, Format, Operation, Outcome, ParameterValues, Port, Values };
