import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { catalogue, everyPreset, findCore, findSpec } from '@shiftadd/golden';
import { allBoards } from '@shiftadd/rtl';
import { bestPeer, caveatsOf, jobOf, REFERENCE_BOARDS } from '../peers.ts';
import { COLUMNS, type ColumnName, cells, figure, peerRatio } from '../report/columns.ts';
import { peerTable } from '../report/html.ts';
import { accuracyAgainstArea, areaAgainstClock, errorAgainstInput, errorHistogram } from '../report/plots.ts';
import type { Results, Row } from '../results.ts';
import { code, fillBlocks, markdownTable } from './markdown.ts';
import { specBlock } from './spec-block.ts';

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));
export const RESULTS_FILE = join(ROOT, 'docs', 'figures.json');

const FIGURE_COLUMNS: ColumnName[] = [
  'Core',
  'Board',
  'Worst ulp',
  'RMS ulp',
  'Latency',
  'Cycles/result',
  'LUTs',
  'FFs',
  'DSPs',
  'RAMs',
  'MHz',
  'Density',
];
const LEGEND = 'Errors and cycles are simulated; area and MHz are post-route.';
const NOT_ROUTED = 'Not routed here. `shiftadd bench` gives the figures.';
const [, ECP5_BOARD] = REFERENCE_BOARDS;

/** A bare name stands for all its presets. */
function labelsOf(ids: readonly string[]): string[] {
  return ids.flatMap((id) => (id.includes(':') ? findCore(id) : everyPreset(findSpec(id)))).map(({ label }) => label);
}

/** Area with any hard blocks, clock rate and density. */
function costCells(row: Row | undefined): string[] {
  if (!row) return ['-', '-', '-'];
  const blocks = [row.dsps ? ` + ${row.dsps} DSP` : '', row.brams ? ` + ${row.brams} RAM` : ''];
  return [`${figure(row.luts)}${blocks.join('')}`, COLUMNS.MHz(row), COLUMNS.Density(row)];
}

/** The marked blocks of the docs, from the specs and one results file. */
class Blocks {
  /** SVG by path from the root. */
  readonly plots: Record<string, string> = {};
  readonly #results: Results;

  constructor(results: Results) {
    this.#results = results;
  }

  /** Rows of a chip that is too small are left out. */
  #rows(ids: readonly string[]): Row[] {
    return labelsOf(ids).flatMap((label) => {
      const rows = this.#results.rows.filter((row) => row.label === label);
      return rows.some(({ fits }) => fits) ? rows.filter(({ fits }) => fits) : rows.slice(-1);
    });
  }

  #image(name: string, svg: string, title: string, folder: string): string {
    this.plots[`docs/plots/${name}.svg`] = `${svg}\n`;
    return `![${title}](${folder}/${name}.svg)`;
  }

  readonly kinds: Record<string, (args: string[]) => string> = {
    spec: ([id = '']) => specBlock(id),

    figures: (ids) => {
      const rows = this.#rows(ids);
      const unrouted = labelsOf(ids).filter((label) => !rows.some((row) => row.label === label));
      const gap = unrouted.length > 0 ? ` Not routed here: ${unrouted.map(code).join(', ')}.` : '';
      if (rows.length === 0) return NOT_ROUTED;
      return `${markdownTable(cells(rows, FIGURE_COLUMNS))}\n\n${LEGEND} [Method](../benchmarks.md).${gap}`;
    },

    variants: (ids) => {
      const lines = labelsOf(ids).map((label) => {
        const rows = REFERENCE_BOARDS.map((board) =>
          this.#results.rows.find((row) => row.label === label && row.board === board),
        );
        const { latency, cyclesPerResult } = rows.find((row) => row) ?? {};
        return [code(label), figure(latency), figure(cyclesPerResult), ...rows.flatMap(costCells)];
      });
      const header = [
        'Variant',
        'Latency',
        'Cycles/result',
        'HX8K cells',
        'MHz',
        'Density',
        'ECP5 LUTs',
        'MHz',
        'Density',
      ];
      return markdownTable([header, ...lines]);
    },

    compare: ([first = '', second = '']) => {
      const others = this.#rows([second]);
      const lines = this.#rows([first]).flatMap((row) => {
        const other = others.find(({ board }) => board === row.board);
        const ratio = (key: 'luts' | 'ffs' | 'dsps' | 'fmaxMHz' | 'latency' | 'cyclesPerResult'): string =>
          other?.[key] ? `${Math.round((100 * (row[key] ?? 0)) / other[key])}%` : '-';
        return other
          ? [
              [
                row.board ?? '',
                ...(['luts', 'ffs', 'dsps', 'fmaxMHz', 'latency', 'cyclesPerResult'] as const).map(ratio),
              ],
            ]
          : [];
      });
      if (lines.length === 0) return NOT_ROUTED;
      const title = `${code(findCore(first).label)} against ${code(findCore(second).label)}, post-route`;
      return markdownTable([[title, 'LUTs', 'FFs', 'DSPs', 'MHz', 'Latency', 'Cycles/result'], ...lines]);
    },

    pareto: ([name = '']) => {
      const rows = this.#rows([name]).filter(({ board, fits }) => fits && board === ECP5_BOARD);
      return this.#image(
        `${name}-pareto`,
        accuracyAgainstArea(rows),
        `Accuracy against area for ${name} on the ECP5-25F`,
        '../plots',
      );
    },

    errors: ([id = '']) => {
      const row = this.#rows([id])[0] as Row;
      const name = row.label.replace(':', '-');
      const against = this.#image(`${name}-error`, errorAgainstInput(row), 'Worst error against input', '../plots');
      return `${against} ${this.#image(`${name}-histogram`, errorHistogram(row), 'Histogram of errors', '../plots')}`;
    },

    headline: () => {
      const rows = this.#results.rows.filter((row) => row.fits && jobOf(row));
      const lines = [...new Set(rows.map(({ label }) => label))].map((label) => {
        const onBoards = REFERENCE_BOARDS.map((board) =>
          rows.find((row) => row.label === label && row.board === board),
        );
        const figures = onBoards.flatMap((row) =>
          row
            ? [`${figure(row.luts)} at ${figure(row.fmaxMHz)} MHz`, `${figure(row.density)} (${peerRatio(row)})`]
            : ['-', '-'],
        );
        return [code(label), COLUMNS['Worst ulp'](rows.find((row) => row.label === label) as Row), ...figures];
      });
      const caveats = caveatsOf(rows.flatMap((row) => bestPeer(row)?.project ?? []));
      const header = [
        'Core',
        'Worst ulp (simulated)',
        'HX8K cells (post-route)',
        'Density (over best peer)',
        'ECP5-25F LUTs (post-route)',
        'Density (over best peer)',
      ];
      return [markdownTable([header, ...lines]), ...caveats].join('\n\n');
    },

    peers: () => {
      const { table, notes } = peerTable(this.#results.rows);
      const plots = REFERENCE_BOARDS.map((board) => {
        const rows = this.#results.rows.filter((row) => row.fits && row.board === board && jobOf(row));
        return this.#image(
          `area-clock-${board}`,
          areaAgainstClock(rows),
          `Area against clock rate on ${board}, with the peers in orange`,
          'plots',
        );
      });
      return [markdownTable(table), notes.join(' '), ...plots].join('\n\n');
    },

    link: () => {
      const { link } = this.#results;
      if (!link) throw new Error('There are no link figures. Run "pnpm figures --link".');
      const { early, late } = link.heapMegabytes;
      return markdownTable([
        ['Figure', 'Value', 'Source'],
        ['Harness alone, for 32-bit operands and 17-bit results', `${link.harnessCells} iCE40 cells`, 'post-route'],
        [
          "Payload's share of a 3 Mbaud line with 16 ms of latency",
          `${(100 * link.payloadShare).toFixed(1)}%`,
          'simulated time',
        ],
        ['Results that the host checks per second', figure(link.hostResultsPerSecond), link.machine],
        ['Heap in use after 100,000 and after 10 million results', `${early} MB, ${late} MB`, link.machine],
      ]);
    },

    catalogue: () =>
      markdownTable([
        ['Family', 'Core', 'What it is'],
        ...catalogue.map(({ family, name, summary }) => [family, `[${code(name)}](docs/cores/${name}.md)`, summary]),
      ]),

    boards: () =>
      markdownTable([
        ['Board', 'FPGA', 'LUTs', 'Baud', 'Loads', 'Know this'],
        ...allBoards().map(({ name, fpga, capacity, link, loader, caveats }, index, boards) => [
          code(name),
          fpga.device,
          figure(capacity.luts),
          figure(Math.max(...link.bauds)),
          loader.sram ? 'SRAM, flash' : 'flash',
          `${caveats}` === `${boards[index - 1]?.caveats}` ? 'As above.' : caveats.join(' '),
        ]),
      ]),
  };
}

/** Every page and plot as it should be, by path from the root. */
export function renderDocs(results: Results): Record<string, string> {
  const blocks = new Blocks(results);
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  );
  const render = (kind: string, args: string[]): string => {
    const make = blocks.kinds[kind];
    if (!make) throw new Error(`There is no kind of block called ${kind}.`);
    return make(args);
  };
  const texts = ['README.md', ...pages.map((name) => join('docs', name))].map((path) => [
    path,
    fillBlocks(readFileSync(join(ROOT, path), 'utf8'), render),
  ]);
  return { ...Object.fromEntries(texts), ...blocks.plots };
}
