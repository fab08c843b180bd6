import { caveatsOf, jobOf, peerData } from '../peers.ts';
import type { Row } from '../results.ts';
import { cells, errorFigure, figure, SOURCES_NOTE } from './columns.ts';
import { accuracyAgainstArea, areaAgainstClock, errorAgainstInput, errorHistogram } from './plots.ts';
import { remarksOn } from './text.ts';

const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: white; max-width: 1180px; margin: 2em auto; padding: 0 1em; }
h2 { margin-top: 1.8em; } h3 { margin-bottom: .3em; font-size: 1em; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 9px; text-align: right; border-bottom: 1px solid #ddd; white-space: nowrap; }
th:nth-child(-n+2), td:nth-child(-n+2) { text-align: left; } .pair { display: flex; flex-wrap: wrap; gap: 1em; }`;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const element = (tag: string, text: string): string => `<${tag}>${escaped(text)}</${tag}>`;

function htmlTable([header = [], ...body]: readonly (readonly string[])[]): string {
  const line = (tag: string, row: readonly string[]): string =>
    `<tr>${row.map((cell) => element(tag, cell)).join('')}</tr>`;
  return `<div class="scroll"><table>${line('th', header)}\n${body.map((row) => line('td', row)).join('\n')}</table></div>`;
}

export function groupBy(rows: readonly Row[], key: (row: Row) => string): [string, Row[]][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(key(row), [...(groups.get(key(row)) ?? []), row]);
  return [...groups];
}

/** Our rows and the peers' quoted ones, job by job. */
export function peerTable(rows: readonly Row[]): { table: string[][]; notes: string[] } {
  const lines: string[][] = [];
  const projects = new Set<string>();
  for (const job of peerData.jobs) {
    for (const [board, ours] of groupBy(
      rows.filter((row) => row.fits && jobOf(row) === job),
      (row) => row.board ?? '',
    )) {
      const theirs = job.peers.flatMap(({ boards, ...peer }) => (boards[board] ? { ...peer, ...boards[board] } : []));
      if (theirs.length === 0) continue;
      const line = (
        name: string,
        error: string,
        { luts, fmaxMHz, density }: Pick<Row, 'luts' | 'fmaxMHz' | 'density'>,
      ): void => void lines.push([job.job, name, board, error, figure(luts), figure(fmaxMHz), figure(density)]);
      for (const row of ours) line(`shiftadd ${row.label}`, errorFigure(row.maxErrorUlp), row);
      for (const peer of theirs) {
        line(`${peer.project}: ${peer.design}`, peer.error, peer);
        projects.add(peer.project);
      }
    }
  }
  const versions = [...projects].map((project) => `${project} (${peerData.projects[project]?.version})`);
  return {
    table: [['Job', 'Design', 'Board', 'Worst ulp', 'LUTs', 'MHz', 'Density'], ...lines],
    notes: [
      `The figures of ${versions.join(', ')} are post-route by the same method, and quoted, not rebuilt.`,
      ...caveatsOf([...projects]),
    ],
  };
}

/** One page that needs nothing else: no scripts, fonts or images from anywhere. */
export function htmlReport(rows: readonly Row[]): string {
  const routed = rows.filter(({ fits }) => fits);
  const peers = peerTable(rows);
  const section = (title: string, parts: readonly string[]): string[] =>
    parts.length > 0 ? [element('h2', title), ...parts] : [];
  const variants = groupBy(routed, ({ core, board }) => `${core.split(':')[0]} on ${board}`).filter(
    ([, group]) => group.length > 1 && group.some((row) => row.maxErrorUlp > 0),
  );
  const inexact = groupBy(rows, ({ label }) => label).flatMap(([, [row]]) => (row && row.maxErrorUlp > 0 ? row : []));

  const body = [
    element('h1', 'shiftadd benchmark'),
    element('p', SOURCES_NOTE),
    htmlTable(cells(rows)),
    ...[...new Set(rows.flatMap(remarksOn))].map((remark) => element('p', remark)),
    ...section(
      'Beside the peers',
      peers.table.length > 1 ? [htmlTable(peers.table), element('p', peers.notes.join(' '))] : [],
    ),
    ...section(
      'Area against clock rate',
      groupBy(routed, ({ board }) => board ?? '').flatMap(([board, group]) => [
        element('h3', `${board}: the Pareto front in blue, peers in orange`),
        areaAgainstClock(group),
      ]),
    ),
    ...section(
      'Accuracy against area',
      variants.flatMap(([title, group]) => [
        element('h3', `${title}: the Pareto front in blue`),
        accuracyAgainstArea(group),
      ]),
    ),
    ...section(
      'Errors',
      inexact.flatMap((row) => [
        element('h3', `${row.label}: ${figure(row.samples)} operands, simulated`),
        `<div class="pair">${errorAgainstInput(row)}${errorHistogram(row)}</div>`,
      ]),
    ),
    element('p', `Tools: ${[...new Set(rows.flatMap(({ tools }) => tools))].join(', ') || 'the simulator alone'}.`),
  ];
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>shiftadd benchmark</title><style>${STYLE}</style>`;
  return `<!doctype html>\n<html lang="en"><head>${head}</head><body>\n${body.join('\n')}\n</body></html>\n`;
}
