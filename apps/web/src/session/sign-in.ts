import { answer, api } from '../api/client.js';
import { loginExpired } from '../api/failure.js';
import { queryClient } from '../api/queries.js';
import type { Me } from '../api/types.js';
import { forgetDrafts } from '../ui/draft.js';

export const ME = { queryKey: ['me'], queryFn: (): Promise<Me> => answer(api.GET('/me')) };

export async function signIn(email: string, password: string): Promise<void> {
  await api.POST('/sessions', { body: { email, password } });
  await queryClient.query(ME);
  loginExpired.set(false);
}

/** The page is loaded anew, so that nothing of this member stays in memory. */
export function leave(): void {
  forgetDrafts();
  location.assign('/');
}

export async function signOut(): Promise<void> {
  await api.DELETE('/sessions/current');
  leave();
}
