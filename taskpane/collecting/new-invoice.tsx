import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { collectingApi } from '../../src/api/collecting';
import { DOCUMENT_TYPES } from '../../src/collecting/rules';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { Failure } from '../parts/failure';
import { Column } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useWrite } from '../parts/server-calls';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { Coding, Submitted } from './form-parts';
import { BLANK_INVOICE, LinesEditor } from './lines-editor';
import { PaperButtons } from './paper-button';

/** The coding and the dates carry on to the next invoice. */
const OF_ONE_INVOICE = /^(vendor.*|doc|description|amount|invoice)$/;

export function NewInvoice() {
  const { book } = useBooks();
  const { go } = useNavigation();
  const [fields, setFields] = useState<KeyedFields>({});
  const [content, setContent] = useState(BLANK_INVOICE);
  const add = useWrite(collectingApi.addInvoice);
  function another(): void {
    add.reset();
    setFields(Object.fromEntries(Object.entries(fields).filter(([field]) => !OF_ONE_INVOICE.test(field))));
    setContent({ ...BLANK_INVOICE, message: content.message });
  }
  if (add.data) {
    const { doc, status } = add.data;
    return (
      <Submitted name={`Invoice ${doc}`} result={add.data} onAnother={another}>
        {status === 'posted' && (
          <>
            <PaperButtons papers={{ 'Print the invoice': { paper: 'invoice', doc } }} />
            <Button onClick={() => go('receivable', { doc })}>Open the receivable</Button>
          </>
        )}
      </Submitted>
    );
  }
  return (
    <Column>
      <Coding
        asks={[
          'vendor',
          'year',
          'pca',
          'fund',
          'revenue',
          'doc_date',
          'due_date',
          'doc',
          'tc',
          'description',
        ]}
        fields={fields}
        onChange={setFields}
        defaults={{ tc: book.collecting.invoice, doc: DOCUMENT_TYPES.receivable }}
        error={add.error}
      />
      <LinesEditor content={content} onChange={setContent} />
      <Failure error={add.error} />
      <Button
        appearance="primary"
        disabled={add.isPending}
        onClick={() => add.mutate({ body: { fields, ...content } })}
      >
        Submit the invoice
      </Button>
      <Rows empty="">
        <LinkRow
          title="Lines for a receivable in a batch"
          detail="Add or correct the invoice of a document that is keyed in a sheet, or that waits for release"
          onClick={() => go('invoice-lines')}
        />
      </Rows>
    </Column>
  );
}
