// An install has no workspace links. And a user's core has to get the running shiftadd, not a second copy.
const SOURCES = new Map([
  ['shiftadd', '../src/index.ts'],
  ['shiftadd/golden', '../src/golden.ts'],
  ...['golden', 'rtl', 'host', 'bench'].map((name) => [`@shiftadd/${name}`, `../packages/${name}/src/index.ts`]),
]);
const PACKAGES = new URL('../packages/', import.meta.url).href;

export function resolve(specifier, context, next) {
  // Our own imports name their files in full. Searching for each of them would take a sixth of a command's start.
  if (context.parentURL?.startsWith(PACKAGES) && /^\.\.?\/.*\.ts$/.test(specifier)) {
    return { url: new URL(specifier, context.parentURL).href, format: 'module', shortCircuit: true };
  }
  const source = SOURCES.get(specifier);
  return next(source ? new URL(source, import.meta.url).href : specifier, context);
}
