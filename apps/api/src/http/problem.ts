import { z } from 'zod';
import type { Language, Refusal, RefusalKind, Text } from '#kernel';

export const PROBLEM_TYPE = 'application/problem+json';

/** A fault of the request as HTTP, where `Refusal` is one under the rules. */
export class HttpProblem extends Error {
  override readonly name = 'HttpProblem';

  constructor(
    readonly status: number,
    readonly code: string,
    readonly text: Text,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(text.en);
  }
}

export const faultPlace = z.strictObject({
  path: z.string(),
  file: z.string().optional().describe('A table that was merged into the design'),
  line: z.int().optional(),
  sheet: z.string().optional(),
  cell: z.string().optional().describe('As in C5'),
});

export const problemSchema = z
  .strictObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable, for programs'),
    detail: z.string().describe('For people, in the language of Accept-Language: Japanese, or English'),
    requestId: z.string(),
    errors: z.array(faultPlace.extend({ message: z.string() })).optional(),
    requirements: z
      .array(z.strictObject({ name: z.string(), status: z.literal('unmet'), message: z.string() }))
      .optional(),
  })
  .meta({ id: 'Problem', description: 'RFC 9457' });

export type Problem = z.infer<typeof problemSchema>;

const STATUS: Record<RefusalKind, number> = { invalid: 422, forbidden: 403, 'not-found': 404, conflict: 409 };

const TITLES: Readonly<Partial<Record<number, Text>>> = {
  401: { ja: 'ログインが必要です', en: 'Not signed in' },
  403: { ja: '許可されていません', en: 'Not allowed' },
  404: { ja: '見つかりません', en: 'Not found' },
  409: { ja: '現在の状態では実行できません', en: 'Not possible in this state' },
  413: { ja: 'サイズが大きすぎます', en: 'Too large' },
  422: { ja: '入力に誤りがあります', en: 'Invalid input' },
  429: { ja: 'リクエストが多すぎます', en: 'Too many requests' },
  500: { ja: 'サーバーエラー', en: 'Server error' },
  503: { ja: '一時的に利用できません', en: 'Unavailable' },
};

export function problemDocument(cause: HttpProblem | Refusal, language: Language, requestId: string): Problem {
  const status = cause instanceof HttpProblem ? cause.status : STATUS[cause.kind];
  const { faults, unmet } = cause instanceof HttpProblem ? {} : cause.particulars;
  return {
    type: `urn:shinsa:problem:${cause.code}`,
    title: (TITLES[status] ?? { ja: '不正なリクエストです', en: 'Bad request' })[language],
    status,
    code: cause.code,
    detail: cause.text[language],
    requestId,
    errors: faults?.map(({ path, message, file, line, sheet, cell }) => ({
      path,
      message: message[language],
      file,
      line,
      sheet,
      cell,
    })),
    requirements: unmet?.map(({ name, message }) => ({ name, status: 'unmet', message: message[language] })),
  };
}

export function tooLarge(what: Text, limitBytes: number): HttpProblem {
  const megabytes = limitBytes / 1024 / 1024;
  return new HttpProblem(413, 'too-large', {
    ja: `${what.ja}が上限の ${megabytes} MB を超えています。`,
    en: `${what.en} is over the limit of ${megabytes} MB.`,
  });
}
