import { readFileSync } from 'node:fs';
import { addBench } from '../packages/bench/src/index.ts';
import { hostCommands, runCli } from '../packages/host/src/index.ts';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

await runCli(version, [...hostCommands, addBench], process.argv.slice(2));
