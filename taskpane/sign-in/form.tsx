import type { ReactNode } from 'react';
import { Column } from '../parts/layout';

/** A column of fields that Enter submits, with no page load. */
export function Form({
  onSubmit,
  children,
}: {
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}) {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Column>{children}</Column>
    </form>
  );
}
