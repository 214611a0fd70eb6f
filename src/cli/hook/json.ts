export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Null unless the text is one JSON object. A byte order mark is skipped. */
export function parseJsonObject(text: string): JsonObject | null {
  try {
    const value: unknown = JSON.parse(text.trim());
    return isJsonObject(value) ? value : null;
  } catch {
    return null;
  }
}
