import { entry } from './entry';

export const COLLECTING_CODES = {
  C01: entry(
    'An invoice’s extensions do not total the amount of its receivable.',
    'Correct the invoice’s lines under Invoices, or the amount in the batch.',
  ),
  C02: entry(
    'The TC needs an invoice, and the document has no invoice lines.',
    'Key the lines under Invoices, with the document’s number, or use a TC that needs no invoice.',
  ),
  C03: entry(
    'An invoice line cannot be read, or its extension is not its quantity times its unit cost.',
    'Correct the line. A blank extension is worked out for you.',
  ),
  C04: entry(
    'The invoice has been released, so it cannot change.',
    'Adjust the receivable, or bill the rest under a new document number.',
  ),
  C05: entry(
    'The entry does not fit the document that it names.',
    'Look the document up under Receivables, and check its number and what is left of it.',
  ),
  C06: entry(
    'The books have changed since the proof was made.',
    'Look at the proof again, and then post it.',
  ),
  C07: entry('There is nothing to print.', 'Check the document, the customer or the date that you gave.'),
};
