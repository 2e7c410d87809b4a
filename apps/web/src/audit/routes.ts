import type { RouteObject } from 'react-router';
import { ShellIfSignedIn } from './verify/shell-if-signed-in.js';

export const auditRoutes: RouteObject[] = [
  { path: 'decisions', lazy: { Component: async () => (await import('./search/search-page.js')).SearchPage } },
  {
    path: 'decisions/:id',
    lazy: { Component: async () => (await import('./decision/decision-page.js')).DecisionPage },
  },
  {
    path: 'reviews/:id/snapshot',
    lazy: { Component: async () => (await import('./snapshot/snapshot-page.js')).SnapshotPage },
  },
  { path: 'replays', lazy: { Component: async () => (await import('./replays/replays-page.js')).ReplaysPage } },
  { path: 'replays/:id', lazy: { Component: async () => (await import('./replays/replay-page.js')).ReplayPage } },
  { path: 'exports', lazy: { Component: async () => (await import('./exports-page.js')).ExportsPage } },
];

export const publicAuditRoutes: RouteObject[] = [
  {
    Component: ShellIfSignedIn,
    children: [
      { path: 'verify', lazy: { Component: async () => (await import('./verify/verify-page.js')).VerifyPage } },
    ],
  },
];
