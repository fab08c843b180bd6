import { type Core, findOperation } from '@shiftadd/golden';
import { progress } from '@shiftadd/host';
import type { Board, SourceOptions } from '@shiftadd/rtl';
import pLimit from 'p-limit';
import { type Simulated, simulateCore } from './accuracy.ts';
import { measure } from './measure.ts';
import type { Row } from './results.ts';

export interface BenchJob {
  readonly core: Core;
  readonly board: Board;
  readonly seeds: number;
  readonly samples?: number;
}

export interface RunOptions extends SourceOptions {
  readonly operation?: string;
  readonly onRow?: (row: Row) => void;
}

const JOBS_AT_ONCE = 2;

/** Rows in the order of the jobs. Routes are cached, so a run that was interrupted repeats none of them. */
export function runJobs(jobs: readonly BenchJob[], options: RunOptions = {}): Promise<Row[]> {
  const simulations = new Map<string, Promise<Simulated>>();
  const statuses = new Map<BenchJob, string>();
  let done = 0;
  const limit = pLimit(JOBS_AT_ONCE);

  const run = async (job: BenchJob): Promise<Row> => {
    const { core, board, seeds, samples } = job;
    const onStatus = (status: string): void => {
      statuses.set(job, `${core.label} on ${board.name}: ${status}`);
      progress.show([`${done} of ${jobs.length} done`, ...statuses.values()].join('\n'));
    };
    onStatus('simulating');
    const simulation =
      simulations.get(core.label) ?? simulateCore(core, findOperation(core, options.operation), samples, options);
    simulations.set(core.label, simulation);
    const row = await measure(core, board, await simulation, { ...options, seeds, onStatus });
    statuses.delete(job);
    done++;
    options.onRow?.(row);
    return row;
  };
  return Promise.all(jobs.map((job) => limit(run, job))).finally(limit.clearQueue);
}
