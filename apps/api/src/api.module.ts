import { Module, type DynamicModule } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { Store } from '#store';
import { AccessGuard } from './access/access.guard.js';
import { Authenticator } from './access/authenticator.js';
import { RateLimits } from './access/rate-limits.js';
import { Subjects } from './access/subjects.js';
import { EnrolmentController } from './accounts/enrolment.controller.js';
import { Enrolment } from './accounts/enrolment.js';
import { MeController } from './accounts/me.controller.js';
import { Passwords } from './accounts/passwords.js';
import { SessionsController } from './accounts/sessions.controller.js';
import { Throttle } from './accounts/throttle.js';
import { TokensController } from './accounts/tokens.controller.js';
import { AUDITING_CONTROLLERS } from './auditing/index.js';
import { Commands } from './commands.js';
import { Context } from './context.js';
import { DocumentsController } from './documents/documents.controller.js';
import { Documents } from './documents/documents.js';
import { PublicNoticeController } from './documents/public-notice.controller.js';
import { RegisterController } from './documents/register.controller.js';
import { FindingsController } from './findings/findings.controller.js';
import { RepliesController } from './findings/replies.controller.js';
import { HealthController } from './health/health.controller.js';
import { Idempotency } from './http/idempotency.js';
import { BundlesController } from './ledger/bundles.controller.js';
import { IntakeController } from './intake/intake.controller.js';
import { Reader } from './intake/reader.js';
import { LedgerController } from './ledger/ledger.controller.js';
import { NotificationsController } from './notifications/notifications.controller.js';
import { InvitationsController } from './organisations/invitations.controller.js';
import { MembersController } from './organisations/members.controller.js';
import { OrganisationsController } from './organisations/organisations.controller.js';
import { ProjectsController } from './projects/projects.controller.js';
import { AttestationsController } from './reviews/attestations.controller.js';
import { FilingsController } from './reviews/filings.controller.js';
import { HandlingController } from './reviews/handling.controller.js';
import { DecisionsController } from './reviews/decisions.controller.js';
import { ReviewsController } from './reviews/reviews.controller.js';
import { ComparisonController } from './revisions/comparison.controller.js';
import { ModelComparer } from './revisions/model-comparer.js';
import { RevisionsController } from './revisions/revisions.controller.js';
import { AnalysisController } from './runs/analysis.controller.js';
import { RunsController } from './runs/runs.controller.js';
import { Uploads } from './uploads/uploads.js';

@Module({
  controllers: [
    ProjectsController,
    RevisionsController,
    IntakeController,
    ComparisonController,
    RunsController,
    AnalysisController,
    FilingsController,
    ReviewsController,
    HandlingController,
    FindingsController,
    RepliesController,
    AttestationsController,
    DecisionsController,
    BundlesController,
    DocumentsController,
    RegisterController,
    PublicNoticeController,
    LedgerController,
    ...AUDITING_CONTROLLERS,
    SessionsController,
    MeController,
    TokensController,
    NotificationsController,
    EnrolmentController,
    OrganisationsController,
    MembersController,
    InvitationsController,
    HealthController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    Authenticator,
    Subjects,
    Commands,
    Idempotency,
    Uploads,
    ModelComparer,
    Reader,
    Documents,
    Enrolment,
    Passwords,
    Throttle,
  ],
})
export class ApiModule {
  static with(context: Context, store: Store, limits: RateLimits): DynamicModule {
    return {
      module: ApiModule,
      providers: [
        { provide: Context, useValue: context },
        { provide: Store, useValue: store },
        { provide: RateLimits, useValue: limits },
      ],
    };
  }
}
