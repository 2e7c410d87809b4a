import { isModelName } from '#intake';

export type Use = 'design' | 'tables' | 'files';

const WHOLE_DESIGNS = [/\.(ya?ml|json)$/i, /\.xls[xm]?$/i];
const TABLE = /\.([ct]sv|xls[xm]?)$/i;

/** A model or a single table cannot hold all that a design needs. */
export const givesOnlyPart = (name: string): boolean => isModelName(name) || /\.[ct]sv$/i.test(name);

/**
 * What each file is taken as, where the user has not `chosen`. With `hasBase`, an earlier design is there to carry
 * over, so a model or a table adds to it and does not replace it.
 */
export function usesOf(names: readonly string[], chosen: ReadonlyMap<string, Use>, hasBase: boolean): Map<string, Use> {
  const open = names.filter((name) => !chosen.has(name));
  const candidates = [
    names.filter((name) => chosen.get(name) === 'design'),
    ...WHOLE_DESIGNS.map((pattern) => open.filter((name) => pattern.test(name))),
    ...(hasBase ? [] : [open.filter(isModelName), open.filter(givesOnlyPart)]),
  ];
  const [design] = candidates.flat();
  const useOf = (name: string): Use => {
    if (name === design) return 'design';
    const use = chosen.get(name);
    if (use && use !== 'design') return use;
    return TABLE.test(name) ? 'tables' : 'files';
  };
  return new Map(names.map((name) => [name, useOf(name)]));
}

/** There is one design, so naming another frees the one before. */
export const withUse = (chosen: ReadonlyMap<string, Use>, name: string, use: Use): Map<string, Use> =>
  new Map([...[...chosen].filter(([, other]) => use !== 'design' || other !== 'design'), [name, use]]);
