// An install has no workspace links. And a user's core has to get the running shiftadd, not a second copy.
const SOURCES = new Map([
  ['shiftadd', '../src/index.ts'],
  ['shiftadd/golden', '../src/golden.ts'],
  ...['golden', 'rtl', 'host', 'bench'].map((name) => [`@shiftadd/${name}`, `../packages/${name}/src/index.ts`]),
]);

export function resolve(specifier, context, next) {
  const source = SOURCES.get(specifier);
  return next(source ? new URL(source, import.meta.url).href : specifier, context);
}
