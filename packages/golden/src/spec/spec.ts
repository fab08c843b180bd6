import type { Format } from '../formats/format.ts';
import type { Real } from '../math/real.ts';
import type { Random } from '../random.ts';

/** Bit patterns by wire name: one operand record, or one result record with its flags. */
export type Bits<Name extends string = string> = Readonly<Record<Name, bigint>>;

export type ParameterValues<Name extends string = string> = Readonly<Record<Name, number>>;

export interface ParameterSpec<Name extends string = string> {
  readonly summary: string;
  readonly min: number;
  readonly max: number;
  /** A function may read the parameters declared before this one. It must agree with the Verilog's default. */
  readonly default: number | ((earlier: ParameterValues<Name>) => number);
}

export interface Preset<Name extends string = string> {
  readonly summary: string;
  readonly parameters: Partial<ParameterValues<Name>>;
}

/** An operand or result of one operation, as users see it. */
export interface Port {
  readonly name: string;
  readonly format: Format;
  readonly summary: string;
  /** The wire that carries it, where that has another name. The format covers the whole wire. */
  readonly wire?: string;
  /** Text for an operand that users may leave out. Such operands come last. */
  readonly default?: string;
}

export interface Bound {
  readonly limit: number;
  /** Whether an error of exactly `limit` is allowed. */
  readonly inclusive: boolean;
}

export const below = (limit: number): Bound => ({ limit, inclusive: false });
export const atMost = (limit: number): Bound => ({ limit, inclusive: true });

/** What the mathematics demands of one result. An output that it does not mention is outside the contract. */
export interface Expectation {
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

export interface Cycles {
  readonly min: number;
  readonly max: number;
}

export interface Timing {
  /** Clock edges from the one that takes an operand to the one that can take its result. */
  readonly latency: number | Cycles;
  /** Clock edges between operands when both streams are always willing. */
  readonly cyclesPerResult: number | Cycles;
}

/** Ports that form a matrix, by rows. An entry without a port is zero. */
export interface MatrixPorts {
  readonly name: string;
  readonly rows: readonly (readonly (string | undefined)[])[];
}

export interface Operation<In extends string = string> {
  readonly name: string;
  readonly summary: string;
  /** Wire values that choose this operation at run time. */
  readonly select?: Partial<Bits<In>>;
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  /** Where the operands are one matrix and the results some more: `run` then reads and prints them in that shape. */
  readonly matrices?: { readonly input: MatrixPorts; readonly outputs: readonly MatrixPorts[] };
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
export interface SynthesisHints {
  /** Let ECP5 synthesis join LUTs into wider ones, which is faster and larger. Off by default. */
  readonly wideLuts?: boolean;
  /** Put products into DSP blocks where the chip has them. On by default. */
  readonly dsps?: boolean;
}

/** A core at one setting of its parameters. */
export interface Behaviour<In extends string = string> {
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

export interface CoreSpec<Name extends string = string> {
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
export function defineCore<Name extends string>(spec: CoreSpec<Name>): CoreSpec {
  return spec as CoreSpec;
}
