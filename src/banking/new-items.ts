// Tells a statement's new items from those that an earlier one brought. A stored item answers for one item only, so two
// equal items stay two, and a file that is read again adds none.
import type { Cents } from '../money/cents';
import { filedBy } from '../reconciliation/items';
import { numberKey } from './references';

export interface Compared {
  readonly date: string;
  readonly amount: Cents;
  readonly format: string;
  readonly reference: string;
  readonly bank_reference: string;
}

/** The keys under which a stored item is filed, and those under which a new one looks for it. */
type Evidence = readonly [filed: (item: Compared) => string[], sought: (item: Compared) => string[]];

const FORMATS = ['bai2', 'camt', 'ofx', 'sheet'];
const either = (keys: (item: Compared) => string[]): Evidence => [keys, keys];
const own = ({ reference }: Compared) => numberKey(reference);

/** Two IDs that a bank gave in one format are two items. IDs of different formats cannot be compared. */
const idFiled = ({ format, bank_reference }: Compared) => (bank_reference ? format : '');
const idsSought = ({ format, bank_reference }: Compared) => [
  '',
  ...FORMATS.filter((each) => !bank_reference || each !== format),
];

const EVIDENCE: readonly Evidence[] = [
  either((item) => [`${own(item)} ${item.bank_reference}`]),
  either(({ bank_reference }) => (bank_reference ? [bank_reference] : [])),
  [(item) => [`${idFiled(item)} ${own(item)}`], (item) => idsSought(item).map((id) => `${id} ${own(item)}`)],
  // One layout's reference may be another's bank ID.
  [
    (item) => [`id ${numberKey(item.bank_reference)}`, `own ${own(item)}`],
    (item) =>
      [`id ${own(item)}`, `own ${numberKey(item.bank_reference)}`].filter((key) => !key.endsWith(' ')),
  ],
  // One of the two has no reference.
  [
    (item) => [`${idFiled(item)} ${own(item) ? 'some' : 'none'}`],
    (item) => idsSought(item).flatMap((id) => [`${id} none`, ...(own(item) ? [] : [`${id} some`])]),
  ],
];

/** Both lists are of one bank account. The strongest evidence pairs items first. */
export function newItems<Item extends Compared>(
  incoming: readonly Item[],
  stored: readonly Item[],
): { added: Item[]; repeated: Item[] } {
  const taken = new Set<Item>();
  const on = (item: Compared, keys: string[]) => keys.map((key) => `${item.date} ${item.amount} ${key}`);
  let left = [...incoming];
  for (const [filed, sought] of EVIDENCE) {
    if (left.length === 0 || taken.size === stored.length) break;
    const files = filedBy(
      stored.filter((item) => !taken.has(item)),
      (item) => on(item, filed(item)),
    );
    left = left.filter((item) => {
      for (const key of on(item, sought(item))) {
        const file = files.get(key) ?? [];
        for (let found = file.pop(); found; found = file.pop())
          if (!taken.has(found)) return !taken.add(found);
      }
      return true;
    });
  }
  return { added: left, repeated: [...taken] };
}
