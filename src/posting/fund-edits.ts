// Fund control. It looks at the net effect of all that posts together, and refuses only a balance that
// ends below zero and lower than it began.
import type { Book } from '../books/book';
import { finding, type Finding } from '../edits/finding';
import { groupedDecimal, sum, type Cents } from '../money/cents';
import type { Tables } from '../tables/tables';
import { controlsOf, type Control } from './controls';
import { amountOfEffect, type Effect } from './effects';
import { onLine, type KeyedCoding, type PlannedLine } from './planned-line';
import { holdersOf, Totals } from './totals';

interface Watch {
  readonly control: Control;
  readonly opening: Cents;
  running: Cents;
  /** The lines that lowered the balance since it last stood at zero or above. */
  short: { line: PlannedLine; before: Cents; after: Cents }[];
}

/** Where one effect under one coding goes: worked out once, however many lines share it. */
interface Route {
  readonly holders: readonly string[];
  readonly watches: readonly { watch: Watch; weight: bigint }[];
  moved: Cents;
}

export function editFunds(
  book: Book,
  tables: Tables,
  totals: Totals,
  lines: readonly PlannedLine[],
): { changes: Totals; findings: Finding[] } {
  const watches = new Map<string, Watch>();
  const routes = new Map<KeyedCoding, { controls: Control[]; byEffect: Map<Effect, Route> }>();

  function watchOf(control: Control): Watch {
    const known = watches.get(control.name);
    if (known) return known;
    const watched =
      typeof control.holders === 'function'
        ? [...totals.byHolder.keys()].filter(control.holders)
        : control.holders;
    const opening = sum(watched.map((holder) => totals.weighed(holder, control.weight)));
    const watch = { control, opening, running: opening, short: [] };
    watches.set(control.name, watch);
    return watch;
  }

  function routeOf(coding: KeyedCoding, effect: Effect): Route {
    let ofCoding = routes.get(coding);
    if (!ofCoding)
      routes.set(
        coding,
        (ofCoding = { controls: controlsOf(book, tables, coding.coding), byEffect: new Map() }),
      );
    let route = ofCoding.byEffect.get(effect);
    if (!route) {
      const holders = holdersOf(book, effect.ledger, coding.coding);
      const watching = ofCoding.controls.filter(
        ({ holders: watched, weight }) =>
          holders.some((holder) =>
            typeof watched === 'function' ? watched(holder) : watched.includes(holder),
          ) && weight(effect.bucket) !== 0,
      );
      route = {
        holders,
        moved: 0n,
        watches: watching.map((control) => ({
          watch: watchOf(control),
          weight: BigInt(control.weight(effect.bucket)),
        })),
      };
      ofCoding.byEffect.set(effect, route);
    }
    return route;
  }

  for (const line of lines) {
    const touched: { watch: Watch; before: Cents }[] = [];
    for (const effect of line.effects) {
      const route = routeOf(effect.basis === 'amount' ? line.coding : line.liquidatedCoding, effect);
      const amount = amountOfEffect(effect, line);
      route.moved += amount;
      for (const { watch, weight } of route.watches) {
        if (!touched.some((one) => one.watch === watch)) touched.push({ watch, before: watch.running });
        watch.running += amount * weight;
      }
    }
    for (const { watch, before } of touched) {
      if (watch.running < 0n) {
        if (watch.running < before) watch.short.push({ line, before, after: watch.running });
      } else if (watch.short.length > 0) watch.short = [];
    }
  }

  const changes = new Totals();
  for (const { byEffect } of routes.values()) {
    for (const [effect, route] of byEffect)
      for (const holder of route.holders) changes.add(holder, effect.bucket, route.moved);
  }
  const breached = [...watches.values()].filter(
    (watch) => watch.running < 0n && watch.running < watch.opening,
  );
  const findings = breached.flatMap(({ control, short }) =>
    short.map(({ line, before, after }) => {
      const message = `${control.name} has ${groupedDecimal(before)} available, and this line needs ${groupedDecimal(before - after)}: short by ${groupedDecimal(-after)}.`;
      return onLine(line, finding(control.code, message, { field: 'amount', severity: control.severity }));
    }),
  );
  return { changes, findings };
}
