import { lawChangesBetween, type Design, type LawChange, type Text } from '#calc';

/** Worth knowing, but no finding about the design: it changes neither a result nor the verdict. */
export interface Remark {
  readonly code: 'law-changed';
  readonly message: Text;
  readonly changes: readonly LawChange[];
}

export function remarksOn({ codeDate }: Design, today: string): Remark[] {
  const changes = lawChangesBetween(codeDate, today);
  const message = {
    ja: `基準日 ${codeDate} の後に法令が改正されています。この検定は基準日の規定によります。現行の規定で検定するには codeDate を改めてください。`,
    en: `The law has changed since the codeDate, ${codeDate}. This check follows the rules of that day. For today's, change the codeDate.`,
  };
  return changes.length > 0 ? [{ code: 'law-changed', message, changes }] : [];
}
