import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheRoot, runProgram } from '@shiftadd/rtl';
import { describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/index.ts';
import { scratch } from '../helpers.ts';
import { withStandIn } from './stand-in.ts';

// As in a user's shell: without the settings and the tools that pnpm passes to its scripts.
const PLAIN_ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|vitest|node_path)/i.test(name))),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};

async function shell(cwd, script, env = {}) {
  const { exitCode, stdout, log } = await runProgram('bash', ['-ec', script], {
    cwd,
    env: { ...PLAIN_ENVIRONMENT, ROOT: PACKAGE_ROOT, ...env },
  });
  expect(exitCode, `${script}\n${log}`).toBe(0);
  return stdout;
}

const TARBALL = '"./$(npm pack --silent "$ROOT")"';
const GIT = '"git+file://$ROOT"';
const USE = `import { evaluate, findCore } from 'shiftadd/golden';
import { openDevice } from 'shiftadd';
const device = await openDevice('atan2');
console.log(evaluate(findCore('atan2'), { x: 0, y: 1 }).out.angle, (await device.compute([{ x: -1, y: 0 }]))[0].out.angle);`;

describe.concurrent('outside the checkout', () => {
  test.for([
    `npm install ${TARBALL}`,
    `npm install ${GIT}`,
    `npx -y pnpm@10 add ${TARBALL}`,
    `npx -y pnpm@10 add ${GIT}`,
  ])('%s', async (install) => {
    const [cwd, elsewhere] = [scratch(), scratch()];
    await shell(cwd, `echo '{}' > package.json; ${install}; touch installed`);
    const confined = {
      HOME: elsewhere,
      TMPDIR: elsewhere,
      XDG_CACHE_HOME: elsewhere,
      SHIFTADD_CACHE: cacheRoot(),
      PATH: `${join(process.execPath, '..')}:/usr/bin:/bin`,
    };
    expect(await shell(cwd, 'node_modules/.bin/shiftadd hil atan2 --count 500', confined)).toContain('PASS');
    expect(await shell(cwd, 'node --input-type=module -e "$USE"', { ...confined, USE })).toBe('0.25 0.5\n');
    expect(await shell(cwd, 'find . -newer installed -type f')).toBe('');
    expect(readdirSync(elsewhere)).toEqual([]);
  });

  test('the tutorial works as written', async () => {
    const folder = scratch();
    symlinkSync(PACKAGE_ROOT, join(folder, 'shiftadd'));
    const page = readFileSync(join(PACKAGE_ROOT, 'docs/tutorial.md'), 'utf8');
    const outputs = [];
    let [cwd, file] = [folder];
    await withStandIn({}, async ({ env, port }) => {
      for (const [, named, language, body] of page.matchAll(/^In `(\S+)`:|^```(\w+)\n([\s\S]*?)\n```/gm)) {
        if (named) file = join(cwd, named);
        if (language === 'diff') {
          const side = (mark) =>
            body
              .split('\n')
              .flatMap((line) => (line[0] === mark ? line.slice(1) : []))
              .join('\n');
          expect(readFileSync(file, 'utf8')).toContain(side('-'));
          writeFileSync(file, readFileSync(file, 'utf8').replace(side('-'), side('+')));
        }
        if (language !== 'sh') continue;
        // The stand-in board is on no USB bus, so its port has to be named.
        outputs.push(await shell(cwd, body.replace(/hil \S+ --board \S+/, `$& --port ${port} --count 200`), env));
        cwd = join(folder, 'my-cores');
      }
    });
    expect(outputs).toEqual(
      [/sum = -3/, /FAIL[\s\S]*as it should/, /6 passed[\s\S]*relu +icebreaker/, /PASS {2}relu/].map((text) =>
        expect.stringMatching(text),
      ),
    );
  });
});

test('a file larger than the heap streams through', async () => {
  const cwd = scratch();
  mkdirSync(join(cwd, 'out'));
  writeFileSync(join(cwd, 'rows.csv'), `x,y,note\n${`3,4,${'n'.repeat(2000)}\n`.repeat(60_000)}`);
  await shell(
    cwd,
    'node --max-old-space-size=96 "$ROOT/bin/shiftadd.js" run atan2 --input rows.csv --output out/angles.csv; rm rows.csv',
  );
  expect(readFileSync(join(cwd, 'out/angles.csv'), 'utf8').split('\n')).toHaveLength(60_002);
});
