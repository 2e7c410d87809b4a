import type { EventOf } from '#kernel';
import type { FindingEvent } from './finding-events.js';
import type { ReviewEvent } from './review-events.js';
import type { RevisionEvent } from './revision-events.js';

export * from './finding-events.js';
export * from './review-events.js';
export * from './revision-events.js';

export type ProjectEvent =
  | EventOf<{ 'project-created': { projectId: string; firmId: string; name: string; address: string } }>
  | RevisionEvent
  | ReviewEvent
  | FindingEvent;

type Audience = 'project' | 'revision' | 'review' | 'body';

/** Who sees each type of event: whoever sees its project, its revision or its review, or the review's body alone. */
export const AUDIENCES: Record<ProjectEvent['type'], Audience> = {
  'project-created': 'project',
  'revision-recorded': 'revision',
  'revision-signed-off': 'revision',
  'run-requested': 'revision',
  'run-completed': 'revision',
  'run-failed': 'revision',
  'review-filed': 'review',
  'review-accepted': 'review',
  'review-assigned': 'review',
  'period-extended': 'review',
  'review-resubmitted': 'review',
  'results-attested': 'review',
  'vanished-failures-examined': 'review',
  'older-law-recognised': 'review',
  'review-concurred': 'body',
  'review-approved': 'review',
  'review-rejected': 'review',
  'review-withdrawn': 'review',
  'minor-change-recorded': 'review',
  'approval-lost-effect': 'review',
  'finding-drafted': 'body',
  'finding-discarded': 'body',
  'findings-issued': 'review',
  'finding-answered': 'review',
  'finding-closed': 'review',
  'finding-reopened': 'review',
};

type Versions = Record<ProjectEvent['type'], number>;

const FIRST_VERSIONS = Object.fromEntries(Object.keys(AUDIENCES).map((type) => [type, 1])) as Versions;

/** A type whose shape changes gets its next number here. */
export const SCHEMA_VERSIONS: Versions = {
  ...FIRST_VERSIONS,
  'review-approved': 2,
  'review-rejected': 2,
  'run-completed': 2,
};
