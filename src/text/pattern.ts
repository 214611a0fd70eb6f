/** Counts the work of matching, and throws to stop it. */
interface Meter {
  spend(steps: number): void;
}

/** Given the offsets in a text at which a part of a pattern may start, those at which it can end. */
type Part = (starts: readonly number[], text: string) => readonly number[];

const TOKEN =
  /\((?:\?(?:[:=!]|<[=!]|<[^>]+>))?|(?:[*+?]|\{[\d,]+\})\??|\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]+\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|x\w\w|c\w|.)|./gsu;
const BOUNDS: Readonly<Record<string, string>> = { '*': '0,', '+': '1,', '?': '0,1' };

/**
 * Compiles a test that gives the same result as `new RegExp(source, 'u').test`, but follows all
 * ways of matching at once instead of backtracking, and counts its steps. Single characters and
 * anchors are still left to `RegExp`. Throws on a pattern that is not valid or has a backreference.
 */
export function compilePattern(source: string, meter: Meter): (text: string) => boolean {
  meter.spend(source.length * 10);
  new RegExp(source, 'u');
  const whole = new Compiler(source.match(TOKEN) ?? [], meter).choice();
  return (text) => whole(offsetsIn(text, meter), text).length > 0;
}

class Compiler {
  private position = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly meter: Meter,
  ) {}

  choice(): Part {
    const options = [this.sequence()];
    while (this.tokens[this.position++] === '|') options.push(this.sequence());
    return (starts, text) => {
      this.meter.spend(options.length * starts.length);
      return [...new Set(options.flatMap((option) => option(starts, text)))];
    };
  }

  private sequence(): Part {
    const parts: Part[] = [];
    while (!'|)'.includes(this.tokens[this.position] ?? ')'))
      parts.push(this.repeated(this.atom()));
    return (starts, text) => {
      let ends = starts;
      for (const part of parts) {
        if (ends.length === 0) break;
        ends = part(ends, text);
      }
      return ends;
    };
  }

  private atom(): Part {
    const token = this.tokens[this.position++] ?? '';
    if (token.startsWith('(')) return this.group(token, this.choice());
    if (/^\\[1-9k]/.test(token))
      throw new SyntaxError('A pattern has a backreference, which is not supported');
    const single = new RegExp(token, 'uy');
    return (starts, text) => {
      this.meter.spend(starts.length);
      return starts.flatMap((start) => {
        single.lastIndex = start;
        return single.test(text) ? single.lastIndex : [];
      });
    };
  }

  private group(opening: string, inner: Part): Part {
    const wanted = opening.endsWith('=');
    if (!wanted && !opening.endsWith('!')) return inner;
    if (!opening.includes('<')) {
      return (starts, text) => starts.filter((start) => inner([start], text).length > 0 === wanted);
    }
    return (starts, text) => {
      const ends = new Set(inner(offsetsIn(text, this.meter), text));
      return starts.filter((start) => ends.has(start) === wanted);
    };
  }

  private repeated(part: Part): Part {
    const token = this.tokens[this.position] ?? '';
    const bounds = /^(\d+)(?:,(\d*))?/.exec(
      BOUNDS[token.charAt(0)] ?? (token.startsWith('{') ? token.slice(1) : ''),
    );
    if (!bounds) return part;
    this.position++;
    const least = Number(bounds[1]);
    const most = bounds[2] === '' ? Infinity : Number(bounds[2] ?? least);

    return (starts, text) => {
      const ends = new Set<number>();
      let latest = starts;
      for (let count = 0; latest.length > 0; count++) {
        if (count >= least) {
          latest = latest.filter((end) => !ends.has(end));
          for (const end of latest) ends.add(end);
        }
        if (count === most) break;
        latest = part(latest, text);
      }
      return [...ends];
    };
  }
}

function offsetsIn(text: string, meter: Meter): number[] {
  meter.spend(text.length);
  const offsets = [0];
  let offset = 0;
  for (const character of text) offsets.push((offset += character.length));
  return offsets;
}
