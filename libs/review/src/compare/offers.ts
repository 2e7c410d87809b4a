import type { ClauseResult, Design } from '#calc';
import { canonicalJson, sha256 } from '#ledger';
import { resultHash } from '../alerts.js';
import type { CitedResult, RevisionFile } from '../events/index.js';
import type { Attestation } from '../state.js';

/** One run: its revision, its manual results, and every result that those take a figure from. */
export interface Grounds {
  readonly design: Design;
  readonly files: readonly RevisionFile[];
  readonly results: ReadonlyMap<string, ClauseResult>;
}

/** Results of the run under review that an earlier attestation covered, on grounds that have not changed. */
export interface Offer {
  readonly earlier: Attestation;
  readonly results: readonly CitedResult[];
}

function valueAt(design: Design, path: string): unknown {
  const step = (value: unknown, key: string): unknown => (value as Record<string, unknown> | undefined)?.[key];
  return (
    path
      .split(/[.[\]]+/)
      .filter(Boolean)
      .reduce(step, design) ?? null
  );
}

/** Reduces what a person's judgement of a result rests on to hashes. Each is worked out once, for many results. */
class Basis {
  private readonly hashes = new Map<string, string>();

  constructor(private readonly grounds: Grounds) {}

  of(result: ClauseResult, documents: readonly string[] | null): string {
    const named = new Set([
      ...(documents ?? []),
      ...(result.models ?? []),
      ...(result.evidence ?? []).map(({ document }) => document),
    ]);
    const files = this.grounds.files.filter(
      ({ name, role }) => named.has(name) || (documents === null && role === 'attachment'),
    );
    return canonicalJson([this.figures(result), this.building(result), files]);
  }

  /** The result itself, each field that it read, and the same of each result that it drew on. */
  private figures(result: ClauseResult): string {
    return this.once(`result ${result.id}`, () => [
      result,
      result.inputs.map((input) => {
        if (input.origin !== 'computed')
          return this.once(`field ${input.path}`, () => valueAt(this.grounds.design, input.path));
        const source = this.grounds.results.get(input.result);
        if (!source) throw new Error(`The result ${input.result} was not loaded`);
        return this.figures(source);
      }),
    ]);
  }

  /**
   * A document that stands in for a check answers to every figure of its part, read or not. Any other judgement rests
   * at least on the law, the site and the kind of building.
   */
  private building({ subject, evidence }: ClauseResult): string {
    return this.once(`building ${evidence ? 'whole' : 'kind'} ${subject.part ?? ''}`, () => {
      const { codeDate, site, parts } = this.grounds.design;
      const concerned = parts.filter(({ name }) => name === (subject.part ?? name));
      const kinds = concerned.map(({ name, route, heightM, storeys }) => [
        [name, route, heightM],
        storeys.map((storey) => [storey.name, storey.kind, storey.structure]),
      ]);
      return [codeDate, site, evidence ? concerned : kinds];
    });
  }

  private once(key: string, content: () => unknown): string {
    const hash = this.hashes.get(key) ?? sha256(canonicalJson(content()));
    this.hashes.set(key, hash);
    return hash;
  }
}

/** `earlier` holds the grounds of each run that has an attestation. Where several fit a result, the latest is offered. */
export function attestationOffers(
  attestations: readonly Attestation[],
  earlier: ReadonlyMap<string, Grounds>,
  now: Grounds,
  unattestedIds: readonly string[],
): Offer[] {
  const open = new Set(unattestedIds);
  const basisNow = new Basis(now);
  const bases = new Map([...earlier].map(([runId, grounds]) => [runId, new Basis(grounds)]));
  return attestations.toReversed().flatMap((attestation) => {
    const { runId, documents } = attestation;
    const results = attestation.results.flatMap(({ id }): CitedResult[] => {
      const [then, result] = [earlier.get(runId)?.results.get(id), now.results.get(id)];
      if (!then || !result || !open.has(id)) return [];
      if (bases.get(runId)?.of(then, documents) !== basisNow.of(result, documents)) return [];
      open.delete(id);
      return [{ id, status: result.status, hash: resultHash(result) }];
    });
    return results.length > 0 ? [{ earlier: attestation, results }] : [];
  });
}
