import type { ReactNode } from 'react';
import { FIELD_FACTS, type Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { Amount } from '../parts/amount';
import { LinkRow } from '../parts/rows';
import { useBooks } from '../shell/pane-context';
import { filledFields, signedDecimal, valueWithTitle } from './line-words';

const IN_THE_TITLE: readonly Field[] = ['tc', 'amount', 'reverse'];

interface LineRowProps {
  readonly number: number;
  readonly fields: KeyedFields;
  readonly note?: ReactNode;
  readonly onClick?: () => void;
}

/** Shows every field that has a value, since an approver answers for all of them. */
export function LineRow({ number, fields, note, onClick }: LineRowProps) {
  const { book, books } = useBooks();
  const titled = (field: Field) => valueWithTitle(book, books.tables, fields, field);
  const amount = signedDecimal(fields);
  const rest = filledFields(fields).filter((field) => !IN_THE_TITLE.includes(field));
  return (
    <LinkRow
      title={
        <>
          <b>{number}.</b> {titled('tc')}
        </>
      }
      aside={amount === undefined ? fields.amount : <Amount of={amount} />}
      detail={
        <>
          {note && <b>{note} · </b>}
          {rest.map((field) => `${FIELD_FACTS[field].title} ${titled(field)}`).join(' · ')}
        </>
      }
      onClick={onClick}
    />
  );
}
