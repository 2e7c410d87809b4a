import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { ME } from '../../session/sign-in.js';
import { SignedIn } from '../../session/signed-in.js';
import { Shell } from '../../shell/shell.js';
import { Loading } from '../../ui/loaded.js';

/** A member keeps the menu. Anyone else gets the page alone, also while the API does not answer. */
export function ShellIfSignedIn(): ReactNode {
  const me = useQuery({ ...ME, retry: false, refetchOnWindowFocus: false });
  if (!me.data) return me.isFetched ? <Outlet /> : <Loading />;
  return (
    <SignedIn>
      <Shell />
    </SignedIn>
  );
}
