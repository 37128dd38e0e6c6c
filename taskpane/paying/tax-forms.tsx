import { useState } from 'react';
import { TextField } from '../parts/text-field';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useNavigation } from '../shell/screen';
import { FileButton } from './file-button';
import { ReportLinks } from '../parts/report-links';
import { TaxesOwed } from './tax-owed';

const TABLES = {
  tax_correction: 'Corrections',
  tax_object: 'Reportable objects',
  tax_year: 'Rates and thresholds',
};

export function TaxForms() {
  const { go } = useNavigation();
  const [year, setYear] = useState('');
  return (
    <Column>
      <TaxesOwed />
      <TextField
        label="Calendar year of the forms"
        hint="Blank is this year"
        maxLength={4}
        value={year}
        onChange={setYear}
      />
      <ReportLinks
        reports={{ '1099': 'Review sheet, with exceptions', REPORTABLE: 'Payments by vendor and object' }}
        params={{ calendar_year: year }}
      />
      <Section title="Tables">
        <Rows empty="There are none.">
          {Object.entries(TABLES).map(([table, title]) => (
            <LinkRow key={table} title={title} onClick={() => go('table', { table })} />
          ))}
        </Rows>
      </Section>
      <FileButton request={{ file: '1099', year }}>Export the forms that are due</FileButton>
      <Hint>
        The export is a CSV file with tax IDs in full, for a filing service. It is not the IRS’s own format.
      </Hint>
    </Column>
  );
}
