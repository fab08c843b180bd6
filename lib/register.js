// shiftadd runs from its TypeScript sources, so that neither a checkout nor an install from git needs a build step.
import { mkdirSync } from 'node:fs';
import { register as registerHooks } from 'node:module';
import { resolve } from 'node:path';
import envPaths from 'env-paths';

// tsx keeps what it has compiled in the temporary folder, which it looks up once, while it loads.
const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
const temporary = process.env[variable];
try {
  const cache = resolve(process.env.SHIFTADD_CACHE || envPaths('shiftadd', { suffix: '' }).cache);
  mkdirSync(cache, { recursive: true });
  process.env[variable] = cache;
} catch {
  // The first command that needs the cache says what is wrong with it.
}

(await import('tsx/esm/api')).register({ tsconfig: false });
registerHooks('./resolve.js', import.meta.url);

if (temporary === undefined) delete process.env[variable];
else process.env[variable] = temporary;
