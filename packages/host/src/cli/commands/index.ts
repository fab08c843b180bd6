import type { AddCommand } from '../program.ts';
import { addBoards } from './boards.ts';
import { addBuild } from './build.ts';
import { addDoctor } from './doctor.ts';
import { addExport } from './export.ts';
import { addFlash } from './flash.ts';
import { addHil } from './hil.ts';
import { addInfo } from './info.ts';
import { addList } from './list.ts';
import { addPorts } from './ports.ts';
import { addRun } from './run.ts';
import { addInit, addNew } from './scaffold.ts';
import { addSim } from './sim.ts';

export const hostCommands: readonly AddCommand[] = [
  addList,
  addInfo,
  addRun,
  addHil,
  addBuild,
  addFlash,
  addSim,
  addBoards,
  addPorts,
  addDoctor,
  addExport,
  addInit,
  addNew,
];
