import { testEveryOtherCore } from './suite.ts';

testEveryOtherCore(1);
