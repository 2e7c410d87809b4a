import {
  keepPreviousData,
  QueryClient,
  useInfiniteQuery,
  useMutation,
  type UseInfiniteQueryResult,
  type UseMutationResult,
} from '@tanstack/react-query';
import createQueryHooks from 'openapi-react-query';
import { language } from '../language/language.js';
import { answer, api } from './client.js';
import { Failure } from './failure.js';

export const queryClient = new QueryClient({
  defaultOptions: {
    // An intranet server is in reach even when the browser believes that it is offline.
    queries: {
      networkMode: 'always',
      retry: (attempts, error) => attempts < 2 && error instanceof Failure && error.isPassing,
    },
    mutations: { networkMode: 'always' },
  },
});

// The API words some of its answers.
language.subscribe(() => void queryClient.invalidateQueries());

/** `useGet('get', '/reviews/{id}', byId(id))`, typed by the server's schemas. */
export const { useQuery: useGet } = createQueryHooks(api);

/** For what can never change, such as a completed run's results: it is fetched once. */
export const IMMUTABLE = { staleTime: 'static' } as const;

/** How often a page that other people change is read again, and one that waits for a worker. */
export const WATCHING_MS = 15_000;
export const WAITING_MS = 700;

interface Page<Item> {
  readonly items: Item[];
  readonly nextCursor: string | null;
}
type FetchPage<Item> = (cursor: string | undefined) => Promise<{ data?: Page<Item> }>;
export type Pages<Item> = UseInfiniteQueryResult<Item[]>;

/** A list that grows a page at a time. It keeps its rows while a changed filter is fetched. */
export function usePages<Item>(
  queryKey: readonly unknown[],
  fetchPage: FetchPage<Item>,
  refetchInterval?: number,
): Pages<Item> {
  return useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => answer(fetchPage(pageParam)),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages.flatMap((page) => page.items),
    placeholderData: keepPreviousData,
    refetchInterval,
  });
}

export async function allPages<Item>(fetchPage: FetchPage<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for (let cursor: string | null | undefined; cursor !== null;) {
    const page: Page<Item> = await answer(fetchPage(cursor));
    items.push(...page.items);
    cursor = page.nextCursor;
  }
  return items;
}

export type Command<Input = void, Output = unknown> = UseMutationResult<Output, Error, Input>;

/**
 * Something that the user does. `onDone` runs first, and the command is pending until the page has been read again.
 * A conflict reads it again too, since someone else has acted.
 */
export function useCommand<Input = void, Output = unknown>(
  run: (input: Input) => Promise<Output>,
  onDone?: (output: Output, input: Input) => unknown,
): Command<Input, Output> {
  return useMutation({
    mutationFn: run,
    onSuccess: async (output, input) => {
      await onDone?.(output, input);
      await queryClient.invalidateQueries();
    },
    onError: (error) => {
      if (error instanceof Failure && error.status === 409) void queryClient.invalidateQueries();
    },
  });
}
