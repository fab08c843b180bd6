// The registry: one line per core. A spec.ts exports its spec and nothing else.
export * from './cordic/atan2/spec.ts';
export * from './cordic/cordic/spec.ts';
export * from './cordic/sincos/spec.ts';
export * from './decimal/decimal-cordic/spec.ts';
export * from './decimal/decimal-log/spec.ts';
export * from './decimal/decimal-pow/spec.ts';
