import { catalogue, everyPreset, findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { MODEL_MODULES } from '../../src/harness/vendor-cells.ts';
import {
  coreDesign,
  gatherDesign,
  indexSources,
  loadBoard,
  nearestClock,
  topDesign,
  virtualTop,
} from '../../src/index.ts';
import { lint } from './native.ts';

function onBoard(name) {
  const carrier = loadBoard(name);
  const request = { carrier, clock: nearestClock(carrier, 50), bufferBits: 11, simulated: false, defines: [] };
  return topDesign(findCore('atan2:w24'), request).design;
}

const designs = {
  'the virtual board': virtualTop(findCore('atan2')).design,
  ...Object.fromEntries(['icebreaker', 'colorlight-i5'].map((name) => [name, onBoard(name)])),
  ...Object.fromEntries(MODEL_MODULES.map((module) => [module, gatherDesign(module)])),
};

test.concurrent.for(Object.entries(designs))('%s passes Verilator lint', async ([, design]) => {
  expect(await lint(design)).toMatchObject({ log: '', exitCode: 0 });
});

test('every Verilog file is part of a design that is linted', () => {
  const linted = [...Object.values(designs), ...catalogue.flatMap(everyPreset).map((core) => coreDesign(core))];
  const used = new Set(linted.flatMap(({ files }) => Object.keys(files)));
  expect([...indexSources().keys()].filter((name) => !used.has(name))).toEqual([]);
});
