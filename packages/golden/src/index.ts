export * from './kit.ts';
export * from './registry.ts';
