// The registry: one line per core, and nothing else.
export { atan2 } from './cordic/atan2/spec.ts';
