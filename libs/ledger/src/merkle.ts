import { digest } from './node-crypto.js';

const LEAF = Uint8Array.of(0);
const NODE = Uint8Array.of(1);

export function leafHash(content: string | Uint8Array): Buffer {
  return digest(typeof content === 'string' ? `\0${content}` : Buffer.concat([LEAF, content]));
}

export function nodeHash(left: Uint8Array, right: Uint8Array): Buffer {
  return digest(Buffer.concat([NODE, left, right]));
}

/** The Merkle tree hash of RFC 9162, section 2.1.1, from the leaves' hashes. */
export function merkleRoot(leafHashes: readonly Buffer[]): Buffer {
  let level = leafHashes;
  while (level.length > 1) {
    const above: Buffer[] = [];
    for (let index = 0; index < level.length; index += 2) {
      const [left, right] = [level[index] as Buffer, level[index + 1]];
      above.push(right ? nodeHash(left, right) : left);
    }
    level = above;
  }
  return level[0] ?? digest('');
}

/** The hash of a run of leaves, from those of the perfect subtrees that it falls into, the largest first. */
export function joinSubtrees(hashes: readonly Buffer[]): Buffer {
  return hashes.length === 0 ? merkleRoot([]) : hashes.reduceRight((right, left) => nodeHash(left, right));
}

/** The right edge of a growing tree: all that is needed to add leaves and to know the root. */
export class Frontier {
  constructor(
    private count = 0,
    private readonly edge: Buffer[] = [],
  ) {}

  get size(): number {
    return this.count;
  }

  /** Gives the hashes of the perfect subtrees that this leaf completes, from its own upwards. */
  add(leaf: Buffer): Buffer[] {
    const completed = [leaf];
    let top = leaf;
    for (let index = this.count++; index % 2 === 1; index = (index - 1) / 2) {
      const left = this.edge.pop();
      if (!left) throw new RangeError('The edge does not fit the size of the tree');
      top = nodeHash(left, top);
      completed.push(top);
    }
    this.edge.push(top);
    return completed;
  }

  root(): Buffer {
    return joinSubtrees(this.edge);
  }
}
