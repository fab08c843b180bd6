// `shiftadd`: hardware in the loop from a program or a test.
export type { Hardware, HilOptions, HilReport, OpenOptions } from '../packages/host/src/index.ts';
export { checkConformance, openDevice } from '../packages/host/src/index.ts';
export * from './golden.ts';
