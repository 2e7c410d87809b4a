import { DISCLAIMER } from '#calc';
import type { BundledDecision, Contents } from '#ledger';

/** For people. Nothing rests on it, and it is the one file that a verifier ignores. */
export function bundleReadme({ data }: BundledDecision, { files }: Contents, key: string): string {
  return `Shinsa 証跡 / evidence bundle (shinsa-bundle/1)
決定 / decision: ${data.decisionId}

検証方法 / To verify:

    shinsa verify BUNDLE.zip --key KEY

KEY には、この zip とは別の信頼できる経路で入手した検証鍵を指定してください。
検証でわかるのは、この決定がこの内容で記録されたことです。現在も効力があるかどうかはわかりません。
警告とその回答は、検証の際に一覧で表示されます。この README は検証の対象外です。
Take KEY from a source that you trust, never from this archive.
Verifying shows that this decision was recorded, on these contents. It cannot show that the decision still stands.
It lists the alerts with their answers. This README is not verified.

署名した鍵の名前と ID / name and id of the key that signed: ${key.split('+', 2).join('+')}

decision.json    決定。警告とその回答は data.alerts / the decision, with its alerts and their answers in data.alerts
events/          この審査の経過（古い順） / the review's earlier events, oldest first
designs/         提出された各版の設計 / the design of each filed revision
results/         条文ごとの計算結果 / each run's clause results
files/           提出されたファイルと、モデルの解析結果 / the files that were submitted, and each run's analyses
proofs/          各イベントがログに含まれることの証明 / each event's inclusion proof (RFC 9162)
checkpoint.txt   署名付きのログのルート / the log's signed root (C2SP)

ファイルの元の名前 / The files' own names:

${files.map(({ path, name }) => `${path}  ${name}\n`).join('')}
${DISCLAIMER.ja}
${DISCLAIMER.en}
`;
}
