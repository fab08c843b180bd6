import { startTable } from '../../golden/src/cores/decimal/decimal-pow/units.ts';
import { PRECISIONS } from '../../golden/src/cores/decimal/precision.ts';
import {
  atanTable,
  CONSTANTS,
  constant,
  type DigitTable,
  gainTable,
  lnTable,
  log10Table,
} from '../../golden/src/cores/decimal/tables.ts';
import { clog2 } from '../../golden/src/math/bits.ts';
import { lowDigits } from '../../golden/src/math/decimal-digits.ts';

// Constant functions would take Yosys minutes over these tables, so they are written out.
const ORIGIN =
  '// Written by scripts/decimal-tables.ts. To renew it, run `pnpm test decimal/tables -u` in packages/rtl.';

const bcd = (value: bigint, length: number): string =>
  `${4 * length}'h${`${lowDigits(value, length)}`.padStart(length, '0')}`;

function romBody(table: DigitTable): string {
  const { lastRow, length } = table;
  const rowBits = clog2(lastRow + 1);
  const lines = [
    `      wire [${rowBits - 1}:0] stored = row > 7'd${lastRow} ? ${rowBits}'d${lastRow} : row[${rowBits - 1}:0];`,
    '      always @(posedge clk)',
    '        case ({stored, digit})',
  ];
  for (let row = 0; row <= lastRow; row++) {
    for (let digit = -10; digit <= 10; digit++) {
      if (!table.has(row, digit)) continue;
      const address = `${rowBits + 5}'h${(32 * row + (digit & 31)).toString(16).padStart(3, '0')}`;
      lines.push(`          ${address}: word <= ${bcd(table.at(row, digit), length)};`);
    }
  }
  return [...lines, `          default: word <= ${4 * length}'h0;`, '        endcase'].join('\n');
}

function rom(name: string, summary: string, tableOf: (digits: number) => DigitTable): string {
  const { length, fraction } = tableOf(16);
  const variants = PRECISIONS.map(
    (digits) => `    if (DIGITS == ${digits}) begin : g_digits${digits}\n${romBody(tableOf(digits))}\n    end`,
  );
  return `\`default_nettype none
// ${summary}
// A word is BCD in ten's complement with DIGITS + ${fraction - 16} fraction digits. It comes a cycle after its address.
${ORIGIN}
module ${name} #(
    parameter integer DIGITS = 16
) (
    input  wire clk,
    input  wire [6:0] row,
    input  wire [4:0] digit,  // two's complement
    output reg  [4*DIGITS+${4 * (length - 16) - 1}:0] word
);
  generate
${variants.join('\n')}
  endgenerate
endmodule
\`default_nettype wire
`;
}

function constants(): string {
  const names = Object.keys(CONSTANTS) as (keyof typeof CONSTANTS)[];
  return `// Constants below 1, cut to 48 BCD digits. LOG10_2_5 is log10(2.5). Include inside a module.
${ORIGIN}
/* verilator lint_off UNUSEDPARAM */
${names.map((name) => `localparam [191:0] ${name} = ${bcd(constant(name, 48), 48)};`).join('\n')}
/* verilator lint_on UNUSEDPARAM */
`;
}

const ROMS = [
  ['tables', 'sa_decimal_ln_rom', '-10^row * ln(1 + digit * 10^-row).', lnTable],
  ['tables', 'sa_decimal_log10_rom', '-10^row * log10(1 + digit * 10^-row).', log10Table],
  ['tables', 'sa_decimal_atan_rom', '-10^row * atan(digit * 10^-max(row, 1)).', atanTable],
  ['tables', 'sa_decimal_gain_rom', '-ln(1 + digit^2 * 100^-max(row, 1)) / 2.', gainTable],
  ['decimal-pow', 'sa_decimal_pow_start_rom', '10^(row / 10 + digit / 100), for a signed row of 4 bits.', startTable],
] as const;

/** Verilog text by its path under hdl/decimal. */
export function decimalTableFiles(): Record<string, string> {
  return Object.fromEntries([
    ['tables/sa_decimal_constants.vh', constants()],
    ...ROMS.map(([folder, name, summary, tableOf]) => [`${folder}/${name}.v`, rom(name, summary, tableOf)]),
  ]);
}
