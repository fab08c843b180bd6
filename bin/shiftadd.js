#!/usr/bin/env node
// shiftadd runs from its TypeScript sources, so neither a checkout nor an install needs a build step.
import { register } from 'tsx/esm/api';

register();
await import('../src/main.ts');
