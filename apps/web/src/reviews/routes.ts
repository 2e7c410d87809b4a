import type { RouteObject } from 'react-router';

export const reviewRoutes: RouteObject[] = [
  { path: 'reviews', lazy: { Component: async () => (await import('./inbox-page.js')).InboxPage } },
  { path: 'reviews/:id', lazy: { Component: async () => (await import('./review-page.js')).ReviewPage } },
];
