import { DISCLAIMER } from '#calc';
import { looksLikeKey, verifyBundle, type Proven } from '#ledger';
import { errorMessage, openZip } from '#runtime';
import { neutralise } from '../check/terminal.js';
import { findingLines, say } from '../say.js';
import { sayAlerts } from './alerts.js';
import { replay } from './replay.js';

export interface VerifyOptions {
  readonly key: string;
  readonly replay?: boolean;
}

const EXIT = { sound: 0, unsound: 1, unreadable: 2 };
const MOST_SHOWN = 200;

function sayProven({ decision, history, revisions, runs, files, checkpoint }: Proven): void {
  const { actor, at, type, data } = decision;
  const project = history.find((event) => event.type === 'project-created')?.data.name;
  const revision = revisions.find(({ revisionId }) => revisionId === data.revisionId);
  const facts = [
    `案件 / project: ${String(project)}`,
    `決定 / decision: ${type === 'review-approved' ? '承認 / approved' : '不承認 / rejected'} (${data.decisionId})`,
    `決定者 / by: ${actor.name} (${actor.organisation?.name ?? '-'})`,
    `日時 / at: ${at}`,
    `版 / revision: ${revision?.number ?? '?'} (${data.revisionDigest})`,
    `ログ / log: ${checkpoint.origin}, ${checkpoint.size}, ${checkpoint.root.toString('base64')}`,
    ...files.map(({ path, name }) => `${path}: ${name}`),
  ];
  say({ ja: '検証に成功しました。', en: 'The bundle is sound.' }, ...facts.map(neutralise));
  sayAlerts(decision);
  say({
    ja: `証明できたこと: この決定と先行する ${history.length} 件のイベントは、指定された鍵が署名したログに含まれます。設計 ${revisions.length} 版、計算 ${runs.length} 回分の結果、各ファイルは記録どおりで、欠落も追加もありません。`,
    en:
      `Proved: the decision and its ${history.length} earlier events are in a log that the given key signed. The` +
      ` designs (${revisions.length}), the runs' results (${runs.length}) and the files are as recorded, with ` +
      `none missing or added.`,
  });
  say({
    ja: `証明できないこと: この決定が現在も効力を持つこと、記録された日時と氏名が真実であること、設計が安全であること。${DISCLAIMER.ja}`,
    en: `Not proved: that the decision still stands, that the recorded times and names are true, or that the design is safe. ${DISCLAIMER.en}`,
  });
}

/** Gives the exit code. */
export async function verify(path: string, options: VerifyOptions): Promise<number> {
  const key = options.key.trim();
  if (!looksLikeKey(key)) {
    say({
      ja: '--key には、/ledger/key が返す 1 行（名前+ID+鍵）を指定してください。',
      en: '--key must be the line that /ledger/key gives: name+id+key.',
    });
    return EXIT.unreadable;
  }
  const zip = await openZip(path).catch((error: unknown) => {
    const detail = neutralise(`${path}: ${errorMessage(error)}`);
    say({ ja: 'zip ファイルとして読み取れません。', en: 'This cannot be read as a zip archive.' }, detail);
  });
  if (!zip) return EXIT.unreadable;
  try {
    const outcome = await verifyBundle(zip.files, key);
    if (!outcome.sound) {
      const lines = findingLines(outcome.findings.slice(0, MOST_SHOWN), outcome.findings.length);
      say(
        { ja: '検証に失敗しました。この証跡は信用できません。', en: 'The bundle is NOT sound. Do not rely on it.' },
        ...lines,
      );
      return EXIT.unsound;
    }
    sayProven(outcome);
    if (options.replay) await replay(outcome);
    return EXIT.sound;
  } finally {
    zip.close();
  }
}
