export * from './log.js';
export * from './package-root.js';
export * from './plain-error.js';
export * from './routine.js';
export * from './settings.js';
export * from './telemetry.js';
export * from './threads.js';
export * from './zip.js';
