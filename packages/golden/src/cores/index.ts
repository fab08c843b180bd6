// The registry: one line per core. A spec.ts exports its spec and nothing else.
export * from './cordic/atan2/spec.ts';
export * from './cordic/cordic/spec.ts';
export * from './cordic/fp-div/spec.ts';
export * from './cordic/magnitude/spec.ts';
export * from './cordic/radix4-pipeline/spec.ts';
export * from './cordic/radix4-vectoring/spec.ts';
export * from './cordic/sincos/spec.ts';
export * from './cordic/varprec/spec.ts';
export * from './explog/highradix-log/spec.ts';
export * from './explog/highradix-pow/spec.ts';
export * from './explog/pow-expanded/spec.ts';
export * from './explog/root-power-binary/spec.ts';
export * from './explog/root-power-radix4/spec.ts';
export * from './matrix/fp-givens/spec.ts';
export * from './matrix/qr-mimo/spec.ts';
export * from './matrix/svd/spec.ts';
