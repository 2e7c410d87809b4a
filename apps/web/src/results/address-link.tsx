import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';

/** A link to this page with some of its address changed. The filter stays, and Back returns. */
export function AddressLink({
  to,
  children,
}: {
  to: Readonly<Record<string, string>>;
  children: ReactNode;
}): ReactNode {
  const query = new URLSearchParams(useLocation().search);
  for (const [name, value] of Object.entries(to)) query.set(name, value);
  return (
    <Anchor component={Link} to={{ search: query.toString() }} preventScrollReset inherit underline="always">
      {children}
    </Anchor>
  );
}
