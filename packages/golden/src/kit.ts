// Everything but the registry: a core's own files can import this, as the registry imports them.
export * from './check/assess.ts';
export * from './check/error-stats.ts';
export * from './check/stimulus.ts';
export * from './errors.ts';
export * from './formats/angle.ts';
export * from './formats/binary-float.ts';
export * from './formats/choice.ts';
export * from './formats/decimal-text.ts';
export * from './formats/fixed.ts';
export * from './formats/format.ts';
export * from './math/bits.ts';
export * from './math/real.ts';
export * from './random.ts';
export * from './spec/core.ts';
export * from './spec/records.ts';
export * from './spec/spec.ts';
export * from './spec/values.ts';
