import { useState } from 'react';
import { useMe } from '../session/me.js';
import { stored } from './stored.js';

const PREFIX = 'shinsa:draft:';

export interface Draft<Value> {
  readonly value: Value;
  readonly set: (value: Value) => void;
  /** Once it has been recorded, or given up. */
  readonly clear: () => void;
}

/** What someone has typed and not yet sent. It outlasts a reload and a new login, for that member in that tab. */
export function useDraft<Value>(name: string, initial: Value): Draft<Value> {
  const key = `${PREFIX}${useMe().id}:${name}`;
  const place = stored<Value>(() => sessionStorage, key);
  const [held, hold] = useState(() => ({ key, value: place.read() }));
  if (held.key !== key) hold({ key, value: place.read() });
  const set = (value?: Value): void => {
    place.write(value);
    hold({ key, value });
  };
  return {
    value: (held.key === key ? held.value : undefined) ?? initial,
    set,
    clear: () => {
      set();
    },
  };
}

export function forgetDrafts(): void {
  for (const key of Object.keys(sessionStorage)) if (key.startsWith(PREFIX)) sessionStorage.removeItem(key);
}
