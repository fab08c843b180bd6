import { readFileSync } from 'node:fs';
import type { Row } from './results.ts';

interface PeerFigures {
  readonly luts: number;
  readonly fmaxMHz: number;
  readonly density: number;
}

export interface Peer {
  readonly project: string;
  readonly design: string;
  readonly error: string;
  readonly boards: Readonly<Record<string, PeerFigures>>;
}

export interface Job {
  readonly job: string;
  readonly ours: readonly string[];
  readonly peers: readonly Peer[];
}

export const peerData: {
  readonly projects: Readonly<Record<string, { readonly version: string; readonly caveat?: string }>>;
  readonly jobs: readonly Job[];
} = JSON.parse(readFileSync(new URL('../peers.json', import.meta.url), 'utf8'));

/** The boards whose chips the peers were routed for. */
export const REFERENCE_BOARDS = ['ice40-hx8k', 'ulx3s-25f'];

/** The job of a row that does what a peer does. A row with other parameters does something else. */
export function jobOf(row: Row): Job | undefined {
  return peerData.jobs.find(({ ours }) => ours.includes(row.label));
}

export function bestPeer(row: Row): (PeerFigures & { project: string }) | undefined {
  const rivals = jobOf(row)?.peers.flatMap(({ project, boards }) => {
    const figures = boards[row.board ?? ''];
    return figures ? { project, ...figures } : [];
  });
  return rivals?.sort((first, second) => second.density - first.density)[0];
}

/** What has to be said wherever these projects' figures are quoted. */
export function caveatsOf(projects: readonly string[]): string[] {
  return [...new Set(projects)].flatMap((project) => peerData.projects[project]?.caveat ?? []);
}
