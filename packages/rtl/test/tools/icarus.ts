import { stimulus, take, totalWidth, worstCycles } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { coreDesign, FAMILY_DEFINES, gatherDesign, testBench } from '../../src/index.ts';
import { ecp5Models, inFolder, modulesOf } from './native.ts';

/** Roughly what a result costs an event-driven simulator. */
export const weightOf = (core) => worstCycles(core) * (totalWidth(core.inputs) + totalWidth(core.outputs));

async function icarus(core, parameters, count, define) {
  const top = `${core.spec.module}_tb`;
  const bench = testBench(core, [...take(stimulus(core, 1), count)], core.spec.module, parameters);
  const files = { ...gatherDesign(top, { [`${top}.v`]: bench }).files, ...(await ecp5Models()) };
  const compile = [
    'iverilog',
    '-g2005',
    ...(define ? [`-D${define}`] : []),
    '-s',
    top,
    '-o',
    'bench',
    ...modulesOf(files),
  ];
  return (await inFolder(files, compile, ['vvp', '-n', 'bench'])).log;
}

/** Only the preset's own parameters are given, so the Verilog's defaults have to agree with the spec's. */
export function testInIcarus(core, count) {
  test.concurrent(`${core.id} gives the right results in Icarus, with no X`, async () => {
    expect(await icarus(core, core.spec.presets[core.id.split(':')[1]]?.parameters ?? {}, count)).toMatch(/^PASS/);
  });
}

export function testFamilyForms(core, count) {
  const texts = Object.values(coreDesign(core).files);
  for (const define of Object.values(FAMILY_DEFINES).filter((name) => texts.some((text) => text.includes(name)))) {
    test.concurrent(`${core.id} gives the same results with ${define}`, async () => {
      expect(await icarus(core, core.parameters, count, define)).toMatch(/^PASS/);
    });
  }
}
