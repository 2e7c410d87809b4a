import type { RouteObject } from 'react-router';
import { AdminOnly } from './admin-only.js';

export const adminRoutes: RouteObject[] = [
  { path: 'account', lazy: { Component: async () => (await import('./account/account-page.js')).AccountPage } },
  {
    path: 'organisations',
    Component: AdminOnly,
    children: [
      {
        index: true,
        lazy: { Component: async () => (await import('./organisations/organisations-page.js')).OrganisationsPage },
      },
      {
        path: ':id',
        lazy: { Component: async () => (await import('./organisations/organisation-page.js')).OrganisationPage },
      },
    ],
  },
];

export const enrolmentRoutes: RouteObject[] = [
  { path: 'setup', lazy: { Component: async () => (await import('./enrolment/setup-page.js')).SetupPage } },
  { path: 'invitation', lazy: { Component: async () => (await import('./enrolment/link-pages.js')).InvitationPage } },
  { path: 'reset-password', lazy: { Component: async () => (await import('./enrolment/link-pages.js')).ResetPage } },
];
