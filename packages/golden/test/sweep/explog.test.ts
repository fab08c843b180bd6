import { expect, test } from 'vitest';
import { findCore, stimulus, take } from '../../src/index.ts';
import { mixedOperands } from '../explog/root-power.ts';
import { cellEnds, everyFraction, logOperands } from '../explog/significands.ts';
import { worstError } from '../helpers.ts';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const holds = (core, records) => expect(() => worstError(core, records), core.label).not.toThrow();
const holdsOnStimulus = (core, count) => holds(core, take(stimulus(core, 11), count));

test.each(range(0, 8))('pow-expanded with M=%i, across formats, steps and guard bits', (M) => {
  for (const [FW, N] of [
    [8, 8],
    [16, 12],
    [16, 16],
    [24, 20],
    [32, 32],
    [32, 12],
    [48, 39],
    [48, 48],
  ]) {
    for (const G of [0, 6, 12]) holdsOnStimulus(findCore('pow-expanded', { FW, N, M, G }), 600);
  }
});

test.each(range(13, 26))('root-power-binary with N=%i', (N) => {
  for (const POWER of [0, 1]) {
    for (const F of [N + 5, N + 7]) {
      const core = findCore('root-power-binary', { POWER, N, F });
      holds(core, mixedOperands(core, 5000));
    }
  }
});

test.each(range(6, 13))('root-power-radix4 with N=%i', (N) => {
  for (const POWER of [0, 1]) {
    const core = findCore('root-power-radix4', { POWER, N });
    holds(core, mixedOperands(core, 20_000));
  }
});

test.each(range(3, 10))('highradix-log with B=%i: every operand up to 16 bits, and the cell ends beyond', (B) => {
  for (const W of range(12, 40)) {
    const core = findCore('highradix-log', { W, B, YI: 1 });
    holds(core, logOperands(core, W <= 16 ? everyFraction(W) : cellEnds(W, B)));
    holdsOnStimulus(core, 1000);
  }
});

test.each(range(5, 8))('highradix-pow with B=%i, at the widths that fill their digits', (B) => {
  for (const FW of range(10, 52).filter((width) => (width + 4) % B === 0)) {
    for (const GAMMA of [1, 2]) holdsOnStimulus(findCore('highradix-pow', { FW, B, GAMMA }), 1500);
  }
});
