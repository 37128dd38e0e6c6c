// The form's keys. They are taken before a field's list of codes sees them.
import { useRef, type KeyboardEvent } from 'react';
import type { Field } from '../../src/tags/fields';

interface Actions {
  readonly add: () => void;
  readonly toggleLock: (field: Field) => void;
}

export const inputOf = (field?: Field): string =>
  `[data-field${field ? `="${field}"` : ''}] :is(input, select)`;

export function useFormKeys({ add, toggleLock }: Actions): (event: KeyboardEvent, field: Field) => void {
  const arrowed = useRef(false);
  return (event, field) => {
    const input = event.target as HTMLInputElement;
    const listOpen = input.getAttribute('aria-expanded') === 'true';
    const offered = listOpen && document.getElementById(input.getAttribute('aria-activedescendant') ?? '');
    const chosen = arrowed.current;
    arrowed.current = event.key === 'ArrowDown' || event.key === 'ArrowUp';

    if (event.key === 'Tab' && input.role === 'combobox') {
      // Digits are a code, and stay as typed: 10 means 010, though the list offers 101.
      if (offered && (chosen || /\D/.test(input.value))) offered.click();
      event.stopPropagation();
      // The list would take the focus for itself.
      const inputs = [...(input.form?.querySelectorAll<HTMLElement>(inputOf()) ?? [])];
      const next = inputs[inputs.indexOf(input) + (event.shiftKey ? -1 : 1)];
      if (!next) return;
      event.preventDefault();
      focusOn(next);
    } else if ((event.altKey && event.code === 'KeyL') || (event.key === 'Enter' && !offered)) {
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Enter') add();
      else toggleLock(field);
    }
  };
}

/** As Tab does, so that typing replaces what is there. */
export function focusOn(input: Element | null | undefined): void {
  if (input instanceof HTMLElement) input.focus();
  if (input instanceof HTMLInputElement) input.select();
}
