import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { CLAUSES } from '#calc';
import { searchChoices, Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { resultView } from '../runs/result-view.js';

const text = z.string();
const { clause, citation, title } = resultView.shape;

const choicesView = z
  .strictObject({
    named: z.array(
      z.strictObject({
        filter: z.enum(['body', 'firm', 'designer', 'reviewer', 'engineVersion']),
        value: text,
        name: text,
        organisation: text.nullable().describe("A member's"),
      }),
    ),
    clauses: z
      .array(z.strictObject({ clause, citation, title, values: z.array(text) }))
      .describe("This engine's. An older one may have had others"),
  })
  .meta({ id: 'SearchChoices' });

/** A clause whose text changed is listed once, with the values of all its texts. */
const SEARCHABLE_CLAUSES = [...new Map(CLAUSES.map((each) => [each.id, each])).values()].map(({ id, cite, title }) => ({
  clause: id,
  citation: cite,
  title,
  values: [...new Set(CLAUSES.flatMap((each) => (each.id === id ? (each.values ?? []) : [])))],
}));

@ApiTags('Auditing')
@Controller()
export class ChoicesController {
  constructor(private readonly store: Store) {}

  @Get('search-choices')
  @Endpoint({
    summary: 'The organisations, members, engines and clauses by which I can search decisions',
    allow: READERS,
    status: 200,
    answer: choicesView,
  })
  async getSearchChoices(@Granted() { caller }: Call): Promise<z.infer<typeof choicesView>> {
    return { named: await searchChoices(this.store.pool, caller.reach), clauses: SEARCHABLE_CLAUSES };
  }
}
