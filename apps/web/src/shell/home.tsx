import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { useMe } from '../session/me.js';
import { destinationsOf } from './destinations.js';

export function Home(): ReactNode {
  return <Navigate to={destinationsOf(useMe())[0]?.to ?? '/account'} replace />;
}
