import { Socket } from 'node:net';
import pg from 'pg';
import { withDeadline, type Log } from '#runtime';

// Silence is counted in ticks, so that time in which this process itself was held up does not count.
const TICK_MS = 1000;
const TICKS_BEFORE_ASKING = 2;
const TICKS_BEFORE_CUTTING = 8;
const CONNECT_TIMEOUT_MS = 10_000;
const FAREWELL_MS = 300;

/**
 * Turns a database that hangs into one that refuses. A time limit on statements cannot, since an audit or a wait for
 * a lock may rightly be long. But a server that is only busy still greets a new connection. If it does not, every
 * connection is cut, and new ones fail at once until it is heard again.
 */
export class Watchdog {
  /** For every client and pool that is to be watched. */
  readonly connection: pg.ClientConfig;
  private readonly sockets = new Set<Socket>();
  private readonly timer: NodeJS.Timeout;
  private bytesOfClosedSockets = 0;
  private bytesAtLastTick = 0;
  private silentTicks = 0;
  private asking = false;
  private refusing = false;

  constructor(
    url: string,
    private readonly log: Log,
    private readonly isWaiting: () => boolean,
  ) {
    this.connection = {
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_TIMEOUT_MS,
      stream: () => {
        const socket = this.newSocket();
        // Not at once: connecting would bring it back to life.
        if (this.refusing) setImmediate(() => socket.destroy());
        return socket;
      },
    };
    this.timer = setInterval(this.tick.bind(this), TICK_MS).unref();
  }

  /** Gives connections a moment to end, and cuts those that do not. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    const closed = [...this.sockets].map((socket) => new Promise((resolve) => socket.once('close', resolve)));
    await withDeadline(FAREWELL_MS, 'Closing', Promise.all(closed)).catch(() => undefined);
    this.cut();
  }

  private newSocket(): Socket {
    const socket = new Socket();
    this.sockets.add(socket);
    return socket.once('close', () => {
      this.sockets.delete(socket);
      this.bytesOfClosedSockets += socket.bytesRead;
    });
  }

  private tick(): void {
    const bytes = [...this.sockets].reduce((sum, { bytesRead }) => sum + bytesRead, this.bytesOfClosedSockets);
    const heard = bytes !== this.bytesAtLastTick;
    this.bytesAtLastTick = bytes;
    if (heard && this.refusing) this.log.info('the database answers again');
    if (heard) this.refusing = false;
    this.silentTicks = !heard && (this.refusing || this.isWaiting()) ? this.silentTicks + 1 : 0;
    if (this.silentTicks >= TICKS_BEFORE_ASKING && !this.asking) void this.ask();
    if (this.silentTicks !== TICKS_BEFORE_CUTTING) return;
    this.log.error('the database does not answer; its connections are cut');
    this.cut();
  }

  /** Only the bytes that come back matter: even a refusal shows that the server runs. */
  private async ask(): Promise<void> {
    this.asking = true;
    const client = new pg.Client({ ...this.connection, stream: () => this.newSocket() }).on('error', () => undefined);
    await client.connect().catch(() => undefined);
    client.connection.stream.destroy();
    this.asking = false;
  }

  private cut(): void {
    this.refusing = true;
    for (const socket of this.sockets) socket.destroy();
  }
}
