export interface Stored<Value> {
  read(): Value | undefined;
  write(value: Value | undefined): void;
}

/** A value in the browser's storage. Storage that is full or switched off only means that nothing is kept. */
export function stored<Value>(storage: () => Storage, key: string): Stored<Value> {
  return {
    read() {
      try {
        const text = storage().getItem(key);
        return text === null ? undefined : (JSON.parse(text) as Value);
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        // Removed first, so that a value too large to keep does not leave an older one behind.
        storage().removeItem(key);
        if (value !== undefined) storage().setItem(key, JSON.stringify(value));
      } catch {
        // The page still holds it.
      }
    },
  };
}
