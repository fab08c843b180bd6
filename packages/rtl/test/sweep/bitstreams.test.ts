import { catalogue, configure, findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { allBoards, buildBitstream, loadBoard, NoRoomError } from '../../src/index.ts';

test.concurrent.for(allBoards().map((board) => [board.name, board]))('%s meets timing', async ([, board]) => {
  const build = await buildBitstream(findCore('atan2'), board);
  expect(build.fmaxMHz).toBeGreaterThanOrEqual(build.clock.mhz);
});

const SMALLEST_FIRST = ['icebreaker', 'ice40-hx8k', 'ulx3s-25f', 'ulx3s-45f', 'ulx3s-85f'].map((name) =>
  loadBoard(name),
);

test.concurrent.for(catalogue.map((spec) => [spec.name, spec]))(
  '%s meets timing on the smallest board that holds it',
  async ([, spec]) => {
    let build;
    for (const board of SMALLEST_FIRST) {
      build ??= await buildBitstream(configure(spec), board).catch((error) =>
        error instanceof NoRoomError ? undefined : Promise.reject(error),
      );
    }
    expect(build.fmaxMHz).toBeGreaterThanOrEqual(build.clock.mhz);
  },
);

test('varprec fits the iCEBreaker with its harness', async () => {
  const build = await buildBitstream(findCore('varprec'), loadBoard('icebreaker'));
  expect(build.fmaxMHz).toBeGreaterThanOrEqual(build.clock.mhz);
});
