export interface Version {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
  readonly text: string;
}

/** The newest version whose grammar this parser follows. */
export const NEWEST = '0.2.2';

export const DECLARATION = `<!-- format: Embridge v${NEWEST} -->`;

/** Reads `Embridge v0.2.2, …`, or the drafts' `embridge:0.0.4`. */
export function readVersion(format: string): Version | null {
  const [, text] = /^embridge(?:\s+v|:v?)(\d+\.\d+\.\d+)/i.exec(format) ?? [];
  if (text === undefined) return null;
  const [major = 0, minor = 0, patch = 0] = text.split('.').map(Number);
  return { major, minor, patch, text };
}

/** Whether a version is older than `0.minor.patch`. A file with no version is taken to be current. */
export function isBefore(version: Version | null, minor: number, patch: number): boolean {
  if (version?.major !== 0) return false;
  return version.minor < minor || (version.minor === minor && version.patch < patch);
}

export function isDraft(version: Version | null): boolean {
  return isBefore(version, 1, 0);
}

export function isUnsupported(version: Version | null): boolean {
  return version !== null && version.major > 0;
}
