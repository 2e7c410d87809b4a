import type { RouteObject } from 'react-router';

export const resultRoutes: RouteObject[] = [
  { path: 'revisions/:id', lazy: { Component: async () => (await import('./revision-page.js')).RevisionPage } },
];
