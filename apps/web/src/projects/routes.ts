import type { RouteObject } from 'react-router';

export const projectRoutes: RouteObject[] = [
  { path: 'projects', lazy: { Component: async () => (await import('./projects-page.js')).ProjectsPage } },
  { path: 'projects/:id', lazy: { Component: async () => (await import('./project-page.js')).ProjectPage } },
  {
    path: 'projects/:id/revisions/new',
    lazy: { Component: async () => (await import('./upload-page.js')).UploadPage },
  },
  { path: 'projects/:id/edit', lazy: { Component: async () => (await import('../editor/editor-page.js')).EditorPage } },
];
