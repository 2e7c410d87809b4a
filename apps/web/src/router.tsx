import { createBrowserRouter } from 'react-router';
import { adminRoutes, enrolmentRoutes } from './admin/routes.js';
import { auditRoutes, publicAuditRoutes } from './audit/routes.js';
import { comparisonRoutes } from './comparison/routes.js';
import { projectRoutes } from './projects/routes.js';
import { resultRoutes } from './results/routes.js';
import { reviewRoutes } from './reviews/routes.js';
import { SignedIn } from './session/signed-in.js';
import { CrashPage, NotFoundPage } from './shell/error-pages.js';
import { Home } from './shell/home.js';
import { NotificationsPage } from './shell/notifications-page.js';
import { Shell } from './shell/shell.js';
import { Loading } from './ui/loaded.js';

const pages = [
  { index: true, Component: Home },
  { path: 'notifications', Component: NotificationsPage },
  ...projectRoutes,
  ...resultRoutes,
  ...comparisonRoutes,
  ...reviewRoutes,
  ...auditRoutes,
  ...adminRoutes,
  { path: '*', Component: NotFoundPage },
];

export const router = createBrowserRouter([
  {
    ErrorBoundary: CrashPage,
    HydrateFallback: Loading,
    children: [
      ...enrolmentRoutes,
      ...publicAuditRoutes,
      {
        element: (
          <SignedIn>
            <Shell />
          </SignedIn>
        ),
        children: [{ ErrorBoundary: CrashPage, children: pages }],
      },
    ],
  },
]);
