import { type CoreSpec, catalogue } from '@shiftadd/golden';

/** The cores that commands can name, and where their Verilog is. */
export interface Project {
  readonly specs: readonly CoreSpec[];
  readonly hdl: readonly string[];
}

export async function loadProject(): Promise<Project> {
  return { specs: catalogue, hdl: [] };
}
