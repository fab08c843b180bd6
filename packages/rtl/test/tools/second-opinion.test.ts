import { catalogue, everyPreset, stimulus, take, worstCycles } from '@shiftadd/golden';
import { describe, expect, test } from 'vitest';
import { coreDesign, FAMILY_DEFINES, gatherDesign, testBench } from '../../src/index.ts';
import { ecp5Models, inFolder, lint, modulesOf } from './native.ts';

const vectorsFor = (core) => [
  ...take(stimulus(core, 1), Math.max(12, Math.min(200, Math.floor(6000 / worstCycles(core))))),
];

async function icarus(core, parameters, define) {
  const top = `${core.spec.module}_tb`;
  const { files } = gatherDesign(top, {
    [`${top}.v`]: testBench(core, vectorsFor(core), core.spec.module, parameters),
  });
  const all = { ...files, ...(await ecp5Models()) };
  const compile = [
    'iverilog',
    '-g2005',
    ...(define ? [`-D${define}`] : []),
    '-s',
    top,
    '-o',
    'bench',
    ...modulesOf(all),
  ];
  return (await inFolder(all, compile, ['vvp', '-n', 'bench'])).log;
}

describe.concurrent.each(catalogue.flatMap(everyPreset).map((core) => [core.id, core]))('%s', (id, core) => {
  const design = coreDesign(core);

  test('passes Verilator lint', async () => {
    expect(await lint(design)).toMatchObject({ log: '', exitCode: 0 });
  });

  // Only the preset's own parameters are given, so the Verilog's defaults have to agree with the spec's.
  test('gives the right results in Icarus, with no X', async () => {
    expect(await icarus(core, core.spec.presets[id.split(':')[1]]?.parameters ?? {})).toMatch(/^PASS/);
  });

  for (const define of Object.values(FAMILY_DEFINES)) {
    if (!Object.values(design.files).some((text) => text.includes(define))) continue;
    test(`gives the same results with ${define}`, async () => {
      expect(await icarus(core, core.parameters, define)).toMatch(/^PASS/);
    });
  }
});
