import { Option } from 'commander';
import type { DecimalMark } from '../files/decimal-mark.ts';

export interface InputFlags {
  readonly op?: string;
  readonly input?: string;
  readonly decimal?: DecimalMark;
}

export const inputOptions = (): Option[] => [
  new Option('--op <name>', 'the operation'),
  new Option('--input <file>', 'read operands from CSV, TSV or JSON Lines; - is standard input'),
  new Option('--decimal <mark>', 'the decimal mark of --input, where a value such as 1,234 leaves doubt').choices([
    'point',
    'comma',
  ]),
];
