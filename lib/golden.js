// Written by "pnpm lib". Do not edit.
import './register.js';

export const {
  LinkError,
  Precise,
  Random,
  ShiftaddError,
  ToolError,
  UsageError,
  assess,
  atMost,
  below,
  binaryFloat,
  catalogue,
  choice,
  configure,
  defineCore,
  evaluate,
  findCore,
  fixed,
  integer,
  radians,
  signed,
  stimulus,
  take,
  turns,
  unsigned,
} = await import('../src/golden.ts');
