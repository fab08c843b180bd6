import { type Bits, type Core, packRecord, type Random, ToolError, unpackRecord, worstCycles } from '@shiftadd/golden';
import type { SourceOptions } from '../hdl/sources.ts';
import { simulateAround } from '../sim/around-core.ts';
import type { Simulator } from '../sim/simulator.ts';

export interface Transfer {
  readonly operands: Bits;
  readonly results: Bits;
  /** The clock edges at which the operand went in and the result came out. */
  readonly takenAt: number;
  readonly givenAt: number;
}

export interface Stalls {
  readonly random: Random;
  /** The chance, on each cycle, that no new operand is offered, and that no result is accepted. */
  readonly input: number;
  readonly output: number;
}

export class ConformanceError extends ToolError {
  constructor(core: Core, problem: string) {
    super(`${core.label}: ${problem}.`, 'Correct the Verilog or the spec.');
  }
}

/** A core alone in the simulator, driven at its streams. It watches the handshake rules as it goes. */
export class CoreBench {
  readonly core: Core;
  readonly simulator: Simulator;

  private constructor(core: Core, simulator: Simulator) {
    this.core = core;
    this.simulator = simulator;
    this.reset();
  }

  static async open(core: Core, options: SourceOptions = {}): Promise<CoreBench> {
    return new CoreBench(core, await simulateAround(core, options));
  }

  /** One cycle of reset must be enough. */
  reset(): void {
    const { simulator } = this;
    simulator.set('in_valid', 0n);
    simulator.set('rst', 1n);
    simulator.cycle();
    simulator.set('rst', 0n);
  }

  /** Offers `operands` for some cycles and takes no result, which leaves the core busy or full. */
  fill(operands: Bits, cycles: number): void {
    const { simulator, core } = this;
    simulator.set('in_data', packRecord(core.inputs, operands));
    simulator.set('in_valid', 1n);
    simulator.set('out_ready', 0n);
    for (let cycle = 0; cycle < cycles; cycle++) simulator.cycle();
  }

  /** Waits for longer than any operation takes, and fails if a result appears. */
  expectSilence(): void {
    const { simulator, core } = this;
    simulator.set('in_valid', 0n);
    simulator.set('out_ready', 1n);
    for (let cycle = worstCycles(core) + 4; cycle > 0; cycle--) {
      simulator.cycle();
      if (simulator.get('out_valid')) throw new ConformanceError(core, 'it gave a result that no operand asked for');
    }
  }

  /** Sends the operands through, and yields each result in turn. */
  *stream(operands: Iterable<Bits>, stalls?: Stalls): Generator<Transfer> {
    const { simulator, core } = this;
    const { pins } = simulator;
    const [inValid, inReady, outValid, outReady] = ['in_valid', 'in_ready', 'out_valid', 'out_ready'].map((name) =>
      simulator.pinIndex(name),
    ) as [number, number, number, number];
    const source = operands[Symbol.iterator]();
    const inside: { operands: Bits; takenAt: number }[] = [];
    const patience = 2 * worstCycles(core) + 16;
    const inputWidth = simulator.layout.ports.in_data?.width ?? 0;
    let upcoming = source.next();
    let waiting: bigint | undefined;
    let idleCycles = 0;
    pins[inValid] = 0;

    for (let cycle = 0; !upcoming.done || inside.length > 0; cycle++) {
      if (!pins[inValid]) {
        if (!upcoming.done && !stalls?.random.chance(stalls.input)) {
          pins[inValid] = 1;
          simulator.set('in_data', packRecord(core.inputs, upcoming.value));
        } else {
          // An operand is only there while it is offered: a core that reads it later must fail.
          simulator.set('in_data', stalls ? stalls.random.bits(inputWidth) : -1n);
        }
      }
      pins[outReady] = stalls?.random.chance(stalls.output) ? 0 : 1;
      simulator.cycle();

      if (pins[inValid] && pins[inReady]) {
        inside.push({ operands: upcoming.value, takenAt: cycle });
        upcoming = source.next();
        pins[inValid] = 0;
        idleCycles = 0;
      }
      const offered = pins[outValid] ? simulator.get('out_data') : undefined;
      if (waiting !== undefined && offered !== waiting) {
        throw new ConformanceError(core, 'it changed or withdrew a result while out_ready was low');
      }
      waiting = pins[outReady] ? undefined : offered;
      if (offered !== undefined && pins[outReady]) {
        const oldest = inside.shift();
        if (!oldest) throw new ConformanceError(core, 'it gave a result that no operand asked for');
        idleCycles = 0;
        yield {
          operands: oldest.operands,
          takenAt: oldest.takenAt,
          results: unpackRecord(core.outputs, offered),
          givenAt: cycle,
        };
      }
      // out_valid may not wait for out_ready, so stalled cycles count too.
      if (offered === undefined && (pins[inValid] || inside.length > 0) && ++idleCycles > patience) {
        throw new ConformanceError(core, `it made no progress in ${patience} cycles`);
      }
    }
  }
}
