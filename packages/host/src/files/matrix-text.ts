import { type Bits, type MatrixPorts, type Port, portBits } from '@shiftadd/golden';

/** A matrix under its name, in columns, with enough digits to tell each entry from its neighbours in the format. */
export function matrixText({ name, rows }: MatrixPorts, ports: readonly Port[], record: Bits): string {
  const cells = rows.map((names) =>
    names.map((entry) => {
      const port = ports.find((candidate) => candidate.name === entry);
      return port ? port.format.show(portBits(port, record)).replace(/ \(raw .*/, '') : '0';
    }),
  );
  const widthOf = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const lines = cells.map((row) => row.map((cell, column) => `  ${cell.padStart(widthOf(column))}`).join(''));
  return [`${name} =`, ...lines].join('\n');
}
