import { withDeadline, type Log } from '#runtime';

/** Kept back for each part that has yet to stop, and for the process's own exit. */
const RESERVE_MS = { part: 500, exit: 1500 };

/** What a process has started, to be stopped in reverse order whatever happens, and all within one deadline. */
export class Lifetime {
  private readonly stops: { what: string; stop: () => unknown }[] = [];
  private deadline: number | undefined;
  private ended = false;

  constructor(
    private readonly log: Log,
    private readonly timeoutMs: number,
  ) {}

  onEnd(what: string, stop: () => unknown): void {
    this.stops.unshift({ what, stop });
  }

  /** The deadline runs from the signal, even in mid-start. A second signal is ignored: under npm, Ctrl-C arrives twice. */
  untilSignalled(): Promise<void> {
    return new Promise((resolve) => {
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.on(signal, () => {
          if (this.deadline === undefined) this.log.info({ signal }, 'stopping');
          this.deadline ??= this.startDeadline();
          resolve();
        });
    });
  }

  /** A part that overruns is left behind. That loses nothing: it is no worse than `kill -9`. */
  async end(): Promise<void> {
    const deadline = (this.deadline ??= performance.now() + this.timeoutMs);
    for (let part = this.stops.shift(); part; part = this.stops.shift()) {
      const left = deadline - performance.now() - RESERVE_MS.exit - RESERVE_MS.part * this.stops.length;
      const stopping = Promise.resolve().then(part.stop);
      await withDeadline(Math.max(Math.round(left), 0), `Stopping ${part.what}`, stopping).catch((err: unknown) => {
        this.log.warn({ err }, 'a part did not stop cleanly');
      });
    }
    this.ended = true;
  }

  private startDeadline(): number {
    setTimeout(() => {
      if (this.ended) process.exit();
      this.log.error('the deadline for stopping has passed');
      process.exit(1);
    }, this.timeoutMs).unref();
    return performance.now() + this.timeoutMs;
  }
}
