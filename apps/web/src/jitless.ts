import { config } from 'zod/v4/core';

// The content policy forbids the eval that zod tries as it makes a schema. So this is imported before any is made.
config({ jitless: true });
