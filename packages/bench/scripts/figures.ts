import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Core, catalogue, everyPreset, findCore } from '@shiftadd/golden';
import { notice, OutputFile, runCli } from '@shiftadd/host';
import { loadBoard } from '@shiftadd/rtl';
import type { Command } from 'commander';
import { RESULTS_FILE, ROOT, renderDocs } from '../src/docs/pages.ts';
import { linkFigures } from '../src/link-figures.ts';
import { peerData, REFERENCE_BOARDS } from '../src/peers.ts';
import { selectCores } from '../src/plan.ts';
import { formatResults, mergeRows, type Results, type Row, readResults } from '../src/results.ts';
import { type BenchJob, runJobs } from '../src/run.ts';

const [ICE40 = '', ECP5 = ''] = REFERENCE_BOARDS;
const LARGE_ECP5 = 'ulx3s-85f';
/** About what one ECP5 DSP block turns into on a chip without any. */
const LUTS_PER_DSP = 400;
const HEADLINE_SAMPLES = 1_000_000;
const headline = peerData.jobs.flatMap(({ ours }) => ours);

let results: Results = { rows: [] };

/** Keeps the catalogue's order, and drops the rows of presets that are gone. */
function save(rows: readonly Row[]): void {
  const all = mergeRows(results.rows, rows);
  const ordered = catalogue
    .flatMap(everyPreset)
    .flatMap(({ label }) =>
      [ICE40, ECP5, LARGE_ECP5].flatMap((board) => all.filter((row) => row.label === label && row.board === board)),
    );
  results = { ...results, rows: ordered };
  new OutputFile(RESULTS_FILE).commit(formatResults(results));
}

function run(cores: readonly Core[], boardName: string): Promise<Row[]> {
  const effort = (core: Core): Pick<BenchJob, 'seeds' | 'samples'> =>
    headline.includes(core.id) ? { seeds: 3, samples: HEADLINE_SAMPLES } : { seeds: 1 };
  const onRow = (row: Row): void => {
    notice(`${row.label} on ${row.board}: ${row.luts} LUTs, ${row.fmaxMHz ?? 'no'} MHz, density ${row.density}`);
    save([row]);
  };
  return runJobs(
    cores.map((core) => ({ core, board: loadBoard(boardName), ...effort(core) })),
    { onRow },
  );
}

/** The ECP5-25F first. Its row tells whether an HX8K is worth trying, or a larger chip is needed. */
async function measureAll(cores: readonly Core[]): Promise<void> {
  results = { ...results, rows: results.rows.filter((row) => !cores.some(({ label }) => label === row.label)) };
  const rows = await run(cores, ECP5);
  const where = (test: (row: Row) => boolean): Core[] => cores.filter((_, index) => test(rows[index] as Row));
  const { capacity } = loadBoard(ICE40);
  await run(
    where(({ luts, ffs, dsps }) => Math.max(luts ?? 0, ffs ?? 0) * 1.3 + (dsps ?? 0) * LUTS_PER_DSP < capacity.luts),
    ICE40,
  );
  await run(
    where(({ fits }) => !fits),
    LARGE_ECP5,
  );
}

async function figures(
  ids: string[],
  flags: { missing?: boolean; link?: boolean; docs?: boolean; board?: string },
): Promise<void> {
  if (existsSync(RESULTS_FILE)) results = readResults(RESULTS_FILE);
  const everything = ids.length === 0 && Object.keys(flags).length === 0;
  if (everything || ids.length > 0 || flags.missing || flags.board) {
    const cores = selectCores(catalogue, { ids, allPresets: true, overrides: {}, sweeps: [], onSkip: notice });
    const wanted = cores.filter(
      ({ label }) =>
        !flags.missing || !results.rows.some((row) => row.label === label && (flags.board ?? row.board) === row.board),
    );
    await (flags.board ? run(wanted, flags.board) : measureAll(wanted));
  }
  if (everything || flags.link)
    results = { ...results, link: await linkFigures(findCore(peerData.jobs[0]?.ours.at(-1) ?? ''), loadBoard(ICE40)) };
  save([]);
  for (const [path, text] of Object.entries(renderDocs(results))) new OutputFile(join(ROOT, path)).commit(text);
}

function addFigures(program: Command): void {
  program
    .command('figures')
    .description("renew docs/figures.json, and from it the docs' tables and plots; with no argument, all of it")
    .argument('[cores...]', 'only these')
    .option('--missing', 'only presets without a row')
    .option('--board <name>', `only on ${ICE40}, ${ECP5} or ${LARGE_ECP5}`)
    .option('--link', 'only the link and the host')
    .option('--docs', 'only write the pages')
    .action(figures);
}

await runCli('', [addFigures], ['figures', ...process.argv.slice(2)]);
