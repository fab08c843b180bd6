import { findCore } from '@shiftadd/golden';
import { test } from 'vitest';
import { expectExactEverywhere } from './exhaust.ts';

const { presets } = findCore('multiplier').spec;
const variants = Object.keys(presets).filter((name) => Object.keys(presets[name].parameters).join() === 'VARIANT');

// The conformance suite has the signed forms at an even width, and the sweep has every combination.
test.each(['default', ...variants].flatMap((name) => [[name, 5, 1] as const, [name, 4, 0] as const]))(
  'multiplier:%s is exact on every pair of %d bits with SIGNED=%d',
  (name, W, SIGNED) => expectExactEverywhere(findCore(`multiplier:${name}`, { W, SIGNED })),
);
