export interface Rating {
  readonly score: number;
  /** The plain way to write it, where the text says nothing but the score. */
  readonly plain: string | null;
}

const STARS = /^((?:[⭐★🌟]\ufe0f? ?){1,9})(?:☆ ?)*(.*)$/u;
const NUMBER = /^(\d+(?:\.\d+)?)(?: *(?:\/|out of) *(\d+))?(?![\d,.]*\d)(.*)$/;

/** Reads `4.5`, `4/5`, `4 - solid` or a row of stars. Null unless it is a score from 1 to 5. */
export function readRating(text: string): Rating | null {
  const [, stars, afterStars] = STARS.exec(text) ?? [];
  if (stars !== undefined) return rating(String(stars.match(/[⭐★🌟]/gu)?.length), afterStars);
  const [, number, scale = '5', rest] = NUMBER.exec(text) ?? [];
  return number !== undefined && scale === '5' ? rating(number, rest) : null;
}

function rating(number: string, rest = ''): Rating | null {
  const score = Number(number);
  return score >= 1 && score <= 5 ? { score, plain: rest.trim() === '' ? number : null } : null;
}
