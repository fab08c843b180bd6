#!/usr/bin/env node
import '../lib/register.js';

await import('../src/main.ts');
