import type { RouteObject } from 'react-router';
import { ShellIfSignedIn } from './verify/shell-if-signed-in.js';

export const auditRoutes: RouteObject[] = [
  {
    path: 'decisions/:id',
    lazy: { Component: async () => (await import('./decision/decision-page.js')).DecisionPage },
  },
];

export const publicAuditRoutes: RouteObject[] = [
  {
    Component: ShellIfSignedIn,
    children: [
      { path: 'verify', lazy: { Component: async () => (await import('./verify/verify-page.js')).VerifyPage } },
    ],
  },
];
