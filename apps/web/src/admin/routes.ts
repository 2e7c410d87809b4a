import type { RouteObject } from 'react-router';

export const adminRoutes: RouteObject[] = [];

export const enrolmentRoutes: RouteObject[] = [];
