import { ChoicesController } from './choices.controller.js';
import { ExportController } from './export.controller.js';
import { RecordController } from './record.controller.js';
import { ReplayResultsController } from './replay-results.controller.js';
import { ReplaysController } from './replays.controller.js';
import { SearchController } from './search.controller.js';
import { SnapshotController } from './snapshot.controller.js';

export const AUDITING_CONTROLLERS = [
  SearchController,
  ChoicesController,
  ExportController,
  SnapshotController,
  ReplaysController,
  ReplayResultsController,
  RecordController,
];
