/** How a review body works. */
export interface BodyPolicy {
  /** Bodies that are one company, or have one parent, share this name. */
  readonly group: string | null;
  /** 建築主事, whose period for 確認 is in the statute. */
  readonly buildingOfficial: boolean;
  /** The period that the body promises where the statute sets none. */
  readonly contractualDays: number | null;
  readonly needsConcurrence: boolean;
  /** Each alert is attested alone, with a reason. */
  readonly needsAlertReasons: boolean;
}

export const NO_POLICY: BodyPolicy = {
  group: null,
  buildingOfficial: false,
  contractualDays: null,
  needsConcurrence: false,
  needsAlertReasons: false,
};

/** A policy from a caller or an event that may be older than `needsAlertReasons`, which then stays as it is. */
export type PolicyChange = Omit<BodyPolicy, 'needsAlertReasons'> & Partial<BodyPolicy>;

export const changedPolicy = (policy: BodyPolicy, change: PolicyChange): BodyPolicy => ({
  ...change,
  needsAlertReasons: change.needsAlertReasons ?? policy.needsAlertReasons,
});
