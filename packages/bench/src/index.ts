export * from './command.ts';
export * from './results.ts';
