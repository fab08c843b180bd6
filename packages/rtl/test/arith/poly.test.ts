import { findCore } from '@shiftadd/golden';
import { test } from 'vitest';
import { expectExactEverywhere } from './exhaust.ts';

test.each(['textbook-8', 'textbook-atan'])('%s keeps its contract on every bit pattern', (preset) =>
  expectExactEverywhere(findCore(`poly:${preset}`)),
);
