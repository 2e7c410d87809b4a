import { z } from 'zod';
import { BrowserBuffer } from './browser-buffer.js';

// Before any schema is made, or zod tries `eval`, which the content policy forbids.
z.config({ jitless: true });

Object.assign(globalThis, { Buffer: BrowserBuffer });
