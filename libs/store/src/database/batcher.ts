const LANES = 2;
const MOST_ITEMS = 32;
/** So many go without waiting for the end of the tick, so that the database works while we prepare the next. */
const ENOUGH_ITEMS = 8;
/** A batch that takes longer is held up by something, and no longer makes others wait. */
const PATIENCE_MS = 50;

interface Waiting<Item, Outcome> {
  readonly item: Item;
  readonly resolve: (outcome: Outcome | PromiseLike<Outcome>) => void;
  readonly reject: (error: unknown) => void;
}

/** Does together what is asked for together, or while earlier batches are under way. It never waits for company. */
export class Batcher<Item, Outcome> {
  private readonly waiting: Waiting<Item, Outcome>[] = [];
  private busyLanes = 0;
  private scheduled = false;

  /** `run` gives an outcome for each item, in their order. If it fails, they all do. */
  constructor(private readonly run: (items: Item[]) => Promise<readonly (Outcome | Promise<Outcome>)[]>) {}

  add(item: Item): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (this.waiting.length >= ENOUGH_ITEMS) void this.start();
      else this.schedule();
    });
  }

  private schedule(): void {
    if (this.scheduled || !this.canStart()) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      void this.start();
      this.schedule();
    });
  }

  private canStart(): boolean {
    return this.busyLanes < LANES && this.waiting.length > 0;
  }

  private async start(): Promise<void> {
    if (!this.canStart()) return;
    const batch = this.waiting.splice(0, MOST_ITEMS);
    let holdsLane = true;
    const leaveLane = (): void => {
      if (holdsLane) this.busyLanes--;
      holdsLane = false;
      this.schedule();
    };
    this.busyLanes++;
    const timer = setTimeout(leaveLane, PATIENCE_MS);
    try {
      const outcomes = await this.run(batch.map(({ item }) => item));
      for (const [index, outcome] of outcomes.entries()) batch[index]?.resolve(outcome);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    clearTimeout(timer);
    leaveLane();
  }
}
