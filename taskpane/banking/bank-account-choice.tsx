import { bankAccounts } from '../../src/banking/bank-accounts';
import { useBooks } from '../shell/pane-context';
import { Choose } from '../parts/choose';

export function useBankAccounts() {
  const { book, books } = useBooks();
  return bankAccounts(book, books.tables).toSorted((a, b) => a.code.localeCompare(b.code));
}

interface BankAccountChoiceProps {
  readonly value: string;
  readonly onChange: (code: string) => void;
  /** The words for choosing none. Without them, one must be chosen. */
  readonly blank?: string;
}

export function BankAccountChoice({ blank, ...choice }: BankAccountChoiceProps) {
  const accounts = useBankAccounts().map(({ code, title }) => [code, `${code} ${title}`] as const);
  return <Choose label="Bank account" choices={blank ? [['', blank], ...accounts] : accounts} {...choice} />;
}
