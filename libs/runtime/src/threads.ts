/**
 * The `execArgv` of every thread pool. Piscina loads a thread's code with `require`, and Node 20 aborts the whole
 * process if the thread is ended while it so links an ES module. This makes Piscina fall back on `import`.
 */
export const THREAD_ARGUMENTS = ['--no-experimental-require-module'];

/** For threads that work on a large design, so that requests come first. Elsewhere it would lower the whole process. */
export const THREAD_NICENESS = process.platform === 'linux' ? 5 : 0;
