import type { RouteObject } from 'react-router';

export const comparisonRoutes: RouteObject[] = [
  {
    path: 'revisions/:id/comparison',
    lazy: { Component: async () => (await import('./comparison-page.js')).ComparisonPage },
  },
];
