// Groups the lines whose edits depend on each other, so that a change re-edits only its own group.
import type { Book } from '../../src/books/book';
import { profileOf } from '../../src/posting/profile';
import type { Tables } from '../../src/tables/tables';
import { mainPart } from '../../src/tags/codes';
import type { KeyedFields, KeyedLine } from '../../src/tags/keyed-line';

interface Ties {
  /** Lines that share any of these are edited together. */
  readonly names: readonly string[];
  /** The type of a document that is still to be numbered. */
  readonly unnumbered?: string;
  /** It must add up with other lines of its document. */
  readonly balances: boolean;
}

export class RelatedLines {
  private readonly known = new WeakMap<KeyedFields, Ties>();

  constructor(
    private readonly book: Book,
    private readonly tables: Tables,
  ) {}

  private tiesOf(fields: KeyedFields): Ties {
    let ties = this.known.get(fields);
    if (ties) return ties;
    const doc = mainPart(this.book, 'doc', fields.doc ?? '');
    const unnumbered = /^[A-Z]{2}$/.test(doc);
    const transfer = Boolean(profileOf(this.book, this.tables, fields.tc ?? '')?.record.balancing_tc);
    const names = [
      !unnumbered && doc,
      fields.ref_doc && mainPart(this.book, 'ref_doc', fields.ref_doc),
      fields.invoice && `invoice ${fields.invoice.toUpperCase()} ${fields.amount?.replace('-', '')}`,
      transfer && doc === '' && 'transfer with no document',
      fields.rti && 'stored coding',
    ].filter((name): name is string => Boolean(name));
    ties = {
      names,
      unnumbered: unnumbered ? doc : undefined,
      balances: transfer || Boolean(fields.doc_amount),
    };
    this.known.set(fields, ties);
    return ties;
  }

  /** Each group is in row order. */
  groups(lines: readonly KeyedLine[]): KeyedLine[][] {
    const ties = lines.map(({ fields }) => this.tiesOf(fields));
    const numberingMatters = ties.some(({ unnumbered, balances }) => unnumbered && balances);
    const leaders = lines.map((_, place) => place);
    const leaderOf = (place: number) => {
      let leader = place;
      while (leaders[leader] !== leader) leader = leaders[leader] ?? leader;
      return (leaders[place] = leader);
    };
    const firstWith = new Map<string, number>();
    const tie = (name: string, place: number) => {
      const first = firstWith.get(name);
      if (first === undefined) return void firstWith.set(name, place);
      const [a, b] = [leaderOf(first), leaderOf(place)];
      leaders[Math.max(a, b)] = Math.min(a, b);
    };
    ties.forEach(({ names, unnumbered }, place) => {
      for (const name of names) tie(name, place);
      if (numberingMatters && unnumbered) tie(unnumbered, place);
    });
    const groups: (KeyedLine[] | undefined)[] = [];
    lines.forEach((line, place) => (groups[leaderOf(place)] ??= []).push(line));
    return groups.filter((group) => group !== undefined);
  }
}
