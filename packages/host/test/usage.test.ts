import { expect, test, vi } from 'vitest';
import { addBench } from '../../bench/src/index.ts';
import { execute, hostCommands } from '../src/index.ts';

/** The command line within this process, as starting one for each case would take most of the time. */
async function shiftadd(args) {
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      output[name] += text;
      return true;
    }),
  );
  try {
    await execute('0.0.0', [...hostCommands, addBench], args.split(' '));
    return { code: process.exitCode, ...output };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

test.for([
  ['run atan2 3', /takes x, y, but got 1 value/],
  ['run atan2 3 40000', /y: "40000" is out of range/],
  ['hil', /No core was named/],
  ['hil atan2 --count -5', /--count "-5" is not legal/],
  ['hil atan2 --fault nois', /Did you mean noise/],
  ['hil atan2 --level netlist', /needs a board/],
  ['hil atan2 --port x --vcd x.vcd', /--vcd needs the virtual board/],
  ['hil atan2 --junit .', /it is a folder/],
  ['hil atan2 --cuont 5', /Did you mean --count/],
  ['build atan2 --board icebraker', /Did you mean icebreaker/],
  ['build atan2 --board icebreaker -P W=x', /not a parameter setting/],
  ['flash atan2 --board orangecrab-25f', /Name its port with --port/],
])('"%s" is bad usage', async ([args, message]) => {
  const { code, stdout, stderr } = await shiftadd(args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('the help of every command has examples', async () => {
  const commands = [...(await shiftadd('--help')).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(commands.length).toBeGreaterThan(10);
  for (const name of commands)
    expect((await shiftadd(`${name} --help`)).stdout).toContain(`Examples:\n  shiftadd ${name}`);
});
