// The registry: one line per core. A spec.ts exports its spec and nothing else.
export * from './cordic/atan2/spec.ts';
export * from './cordic/cordic/spec.ts';
export * from './cordic/sincos/spec.ts';
export * from './matrix/fp-givens/spec.ts';
export * from './matrix/qr-mimo/spec.ts';
export * from './matrix/svd/spec.ts';
