import type { Simulator } from './simulator.ts';

/** A waveform is for looking at one fault. This keeps it to a size that a viewer opens. */
export const MOST_TRACED_CYCLES = 100_000;

interface Scope {
  readonly children: Map<string, Scope>;
  readonly variables: string[];
}

function identifier(index: number): string {
  const digit = String.fromCharCode(33 + (index % 94));
  return index < 94 ? digit : identifier(Math.floor(index / 94)) + digit;
}

function declare(name: string, { children, variables }: Scope): string[] {
  const inner = [...children].flatMap(([child, scope]) => declare(child, scope));
  return [`$scope module ${name} $end`, ...variables, ...inner, '$upscope $end'];
}

/** Records a tracing simulator as a Value Change Dump. */
export class Waveform {
  readonly #simulator: Simulator;
  readonly #halfPeriodPs: number;
  readonly #lines: string[];
  readonly #signals: { net: string; code: string; last: string }[] = [];
  #cycles = 0;

  constructor(simulator: Simulator, clockPort: string, clockHz: number) {
    this.#simulator = simulator;
    this.#halfPeriodPs = Math.round(5e11 / clockHz);
    const root: Scope = { children: new Map(), variables: [] };
    // Nets that are one and the same share a code. The clock has the first.
    const codes = new Map([[String(simulator.layout.nets[clockPort]), identifier(0)]]);
    for (const [net, places] of Object.entries(simulator.layout.nets)) {
      let code = codes.get(String(places));
      if (code === undefined) {
        code = identifier(codes.size);
        codes.set(String(places), code);
        this.#signals.push({ net, code, last: '' });
      }
      const path = net
        .replace(/\[(\d+)\]/g, '_$1')
        .replace(/\s/g, '_')
        .split('.');
      const leaf = path.pop();
      let scope = root;
      for (const name of path.filter((part) => !/^genblk\d+$/.test(part))) {
        if (!scope.children.has(name)) scope.children.set(name, { children: new Map(), variables: [] });
        scope = scope.children.get(name) as Scope;
      }
      scope.variables.push(`$var wire ${places.length} ${code} ${leaf} $end`);
    }
    this.#lines = ['$timescale 1ps $end', ...declare('top', root), '$enddefinitions $end'];
  }

  get isFull(): boolean {
    return this.#cycles >= MOST_TRACED_CYCLES;
  }

  /** Call once per cycle, between `settle` and `tick`. */
  sample(): void {
    if (this.isFull) return;
    const time = 2 * this.#halfPeriodPs * this.#cycles++;
    const changes = [`#${time}`, `1${identifier(0)}`];
    for (const signal of this.#signals) {
      const value = this.#simulator.digits(signal.net);
      if (value !== signal.last) changes.push(value.length === 1 ? value + signal.code : `b${value} ${signal.code}`);
      signal.last = value;
    }
    changes.push(`#${time + this.#halfPeriodPs}`, `0${identifier(0)}`);
    this.#lines.push(changes.join('\n'));
  }

  toString(): string {
    return `${this.#lines.join('\n')}\n`;
  }
}
