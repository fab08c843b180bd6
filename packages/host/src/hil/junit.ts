import type { HilReport } from './hil.ts';
import { describeFailure } from './summary.ts';

interface Case {
  readonly name: string;
  readonly problem?: {
    readonly element: 'failure' | 'error' | 'skipped';
    readonly message: string;
    readonly detail?: string;
  };
}

async function suite(
  name: string,
  cases: readonly Case[],
  seconds: number,
  properties: Record<string, string | number>,
): Promise<string> {
  // Loaded on demand: it would add a tenth of a second to every command.
  const { create } = await import('xmlbuilder2');
  const count = (element: string): number => cases.filter(({ problem }) => problem?.element === element).length;
  const totals = {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
    time: seconds.toFixed(3),
  };
  const document = create({ version: '1.0', encoding: 'UTF-8', invalidCharReplacement: '?' });
  const root = document.ele('testsuites', totals).ele('testsuite', { name, ...totals });
  const list = root.ele('properties');
  for (const [key, value] of Object.entries(properties)) list.ele('property', { name: key, value });
  for (const { name: title, problem } of cases) {
    const element = root.ele('testcase', { classname: name, name: title });
    if (problem) element.ele(problem.element, { message: problem.message }).txt(problem.detail ?? '');
  }
  return `${document.end({ prettyPrint: true })}\n`;
}

const RAN_TO_THE_END = 'the run reaches its end';

export function junitReport(report: HilReport, label: string, replay = ''): Promise<string> {
  const failure = (count: number, what: string, shown: HilReport['failures']): Case['problem'] =>
    count === 0
      ? undefined
      : {
          element: 'failure',
          message: `${count} of ${report.checked} results ${what}`,
          detail: [...shown.map(describeFailure), replay].join('\n'),
        };
  const { error, failures, outcome, source, board, build, seed, checked, linkRetries, maxErrorUlp } = report;
  const interrupted =
    outcome === 'interrupted'
      ? ({ element: 'skipped', message: `interrupted after ${checked} results` } as const)
      : undefined;
  const cases: Case[] = [
    {
      name: 'results equal the model',
      problem: failure(
        report.mismatches,
        'differ from the model',
        failures.filter(({ kind }) => kind === 'mismatch'),
      ),
    },
    {
      name: 'results keep the contract',
      problem: failure(
        report.contractViolations,
        'break the contract',
        failures.filter(({ violation }) => violation),
      ),
    },
    {
      name: RAN_TO_THE_END,
      problem: error ? { element: 'error', message: error.message, detail: error.fix } : interrupted,
    },
  ];
  return suite(`shiftadd hil ${label}`, cases, report.seconds, {
    source,
    board,
    build,
    seed,
    checked,
    linkRetries,
    maxErrorUlp,
  });
}

/** For a run that never reached a board. Without it, CI would show an older run's file, or none. */
export function junitError(label: string, message: string, fix: string): Promise<string> {
  return suite(
    `shiftadd hil ${label}`,
    [{ name: RAN_TO_THE_END, problem: { element: 'error', message, detail: fix } }],
    0,
    {},
  );
}
