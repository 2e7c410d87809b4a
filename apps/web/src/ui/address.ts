import { useLocation, useNavigate, useParams } from 'react-router';

/** A part of the path that the route names, as in `reviews/:id`. */
export function usePathPart(name = 'id'): string {
  return useParams()[name] ?? '';
}

export interface Address {
  readonly get: (name: string) => string | undefined;
  /** The value, provided that it is one of these names' keys. */
  readonly oneOf: <Value extends string>(name: string, names: Readonly<Record<Value, unknown>>) => Value | undefined;
  /** An empty value removes its name. `step` adds an entry to the browser's history. */
  readonly set: (changes: Readonly<Record<string, string | null | undefined>>, step?: 'step') => void;
}

/** Filters, tabs and what is open live in the query string, so that every view has its own address. */
export function useAddress(): Address {
  const query = new URLSearchParams(useLocation().search);
  const navigate = useNavigate();
  const get = (name: string): string | undefined => query.get(name) ?? undefined;
  return {
    get,
    oneOf: (name, names) => (Object.keys(names) as (keyof typeof names)[]).find((value) => value === get(name)),
    set(changes, step) {
      const next = new URLSearchParams(location.search);
      for (const [name, value] of Object.entries(changes)) {
        if (value) next.set(name, value);
        else next.delete(name);
      }
      void navigate({ search: next.toString() }, { replace: !step, preventScrollReset: true });
    },
  };
}
