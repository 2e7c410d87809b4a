import { createContext, use } from 'react';
import type { Role } from '#kernel';
import type { Me } from '../api/types.js';

export const MeContext = createContext<Me | undefined>(undefined);

export function useMe(): Me {
  const me = use(MeContext);
  if (!me) throw new Error('This page needs a login');
  return me;
}

export const hasRole = (me: Me, ...roles: readonly Role[]): boolean => roles.some((role) => me.roles.includes(role));

/** Which side of a review the member is on, if any. */
export function useSide(): 'firm' | 'body' | undefined {
  const me = useMe();
  if (hasRole(me, 'designer')) return 'firm';
  return hasRole(me, 'reviewer', 'clerk') ? 'body' : undefined;
}
