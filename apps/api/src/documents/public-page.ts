import { DISCLAIMER } from '#calc';
import type { Text } from '#kernel';
import { DIGEST_START, KIND_NAMES } from '#report';
import type { ParticularsQuery, PublicNotice } from './public-notice.js';
import { MARK, SHAPES, STYLE } from './public-style.js';

type Message = Text & { readonly tone: 'good' | 'bad' };

const STATUSES: Readonly<Record<PublicNotice['status'], Message>> = {
  stands: {
    tone: 'good',
    ja: 'このコードの通知書は真正で、承認は現在も有効です。',
    en: 'The notice with this code is genuine, and its approval still stands.',
  },
  superseded: {
    tone: 'bad',
    ja: 'このコードの通知書は真正ですが、後の申請があり、現在の計画についての承認ではありません。',
    en: 'The notice with this code is genuine, but a later filing has superseded it.',
  },
  'lost-effect': {
    tone: 'bad',
    ja: 'このコードの通知書は真正ですが、承認は効力を失っています。',
    en: 'The notice with this code is genuine, but its approval has lost effect.',
  },
  'not-an-approval': {
    tone: 'bad',
    ja: 'このコードの通知書は真正ですが、承認の通知ではありません。',
    en: 'The notice with this code is genuine, but it is not an approval.',
  },
};
const UNKNOWN: Message = {
  tone: 'bad',
  ja: 'このコードの通知書は記録にありません。アドレスを確かめ、審査機関に問い合わせてください。',
  en: 'No notice with this code is on record. Check the address, and ask the review body.',
};
const AGREES: Message = {
  tone: 'good',
  ja: '入力された記載事項は、記録と一致します。',
  en: 'The particulars agree with the record.',
};
const DIFFERS: Message = {
  tone: 'bad',
  ja: '入力された記載事項は、記録と一致しません。入力に誤りがなければ、お手元の書面はこのコードの通知書ではありません。',
  en: 'The particulars differ from the record. Unless one is mistyped, your paper is not the notice with this code.',
};

const FIELDS = [
  ['number', '通知番号', 'Notice number'],
  ['body', '審査機関', 'Review body'],
  ['name', '案件', 'Project'],
  ['address', '所在地（記載がなければ空欄）', 'Address, if any'],
  ['digest', `版のダイジェスト（先頭 ${DIGEST_START} 桁）`, `First ${DIGEST_START} digits of the digest`],
] as const;

const escaped = (text = ''): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const both = (ja: string, en: string): string => `${ja}<span lang="en">${en}</span>`;
const banner = ({ tone, ja, en }: Message): string =>
  `<p class="${tone}" role="status">${SHAPES[tone]}${both(ja, en)}</p>`;

function comparison({ sha256 }: PublicNotice, typed: ParticularsQuery): string {
  const kinds = Object.entries(KIND_NAMES).map(
    ([kind, name]) => `<option value="${kind}"${kind === typed.kind ? ' selected' : ''}>${name}</option>`,
  );
  const inputs = FIELDS.map(
    ([name, ja, en]) => `<label>${both(ja, en)}<input name="${name}" value="${escaped(typed[name])}"></label>`,
  );
  return `<h2>${both('お手元の書面と照合する', 'Check the paper in hand')}</h2>
    <p>${both(
      'QR コードは別の書面にも複写できます。書面のとおりに入力すると、記録と一致するかどうかだけをお答えします。',
      'A QR code can be copied to another paper. Type what yours says, to learn whether it agrees with the record.',
    )}</p>
    <form autocomplete="off">
      <label>${both('審査の種類', 'Kind of review')}<select name="kind">${kinds.join('')}</select></label>
      ${inputs.join('')}<button>${both('照合する', 'Compare')}</button>
    </form>
    <h2>${both('PDF ファイルと照合する', 'Check a PDF file')}</h2>
    <p>${both('真正なファイルの SHA-256 は次のとおりです。', 'The genuine file has this SHA-256.')}<code>${sha256}</code></p>`;
}

function findings(notice: PublicNotice | undefined, typed: ParticularsQuery): string {
  if (!notice) return banner(UNKNOWN);
  // The standing of another paper must not reassure the holder of this one.
  if (notice.matches === false) return banner(DIFFERS) + comparison(notice, typed);
  return banner(STATUSES[notice.status]) + (notice.matches ? banner(AGREES) : '') + comparison(notice, typed);
}

/** Needs no script and no other file. It holds nothing of the project but what the reader typed. */
export function publicPage(notice: PublicNotice | undefined, typed: ParticularsQuery): string {
  return `<!doctype html>
<html lang="ja">
  <head>
    <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex">
    <title>通知書の確認 · Shinsa</title><style>${STYLE}</style>
  </head>
  <body>
    <header>${MARK}Shinsa</header>
    <main><h1>${both('通知書の確認', 'Check a notice')}</h1>${findings(notice, typed)}</main>
    <footer>${both(DISCLAIMER.ja, DISCLAIMER.en)}</footer>
  </body>
</html>`;
}
