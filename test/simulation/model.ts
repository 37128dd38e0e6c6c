// A small ledger written from the accounting rules alone. It shares no code with Fundsheet. Amounts are cents.

export const APPROPRIATION_OF = { 10100: 0, 10200: 0, 20100: 1 };

const available = ({ budget, spent, encumbered }) => budget - spent - encumbered;

/** Each gives a function that undoes it, or nothing when the event must be refused. */
const EVENTS = {
  budget(state, { pca, amount }) {
    state.budgets[APPROPRIATION_OF[pca]].budget += amount;
    return (later) => ((later.budgets[APPROPRIATION_OF[pca]].budget -= amount), true);
  },
  claim(state, { pca, amount }) {
    state.budgets[APPROPRIATION_OF[pca]].spent += amount;
    return (later) => ((later.budgets[APPROPRIATION_OF[pca]].spent -= amount), true);
  },
  order(state, { doc, pca, amount }) {
    if (state.documents[doc]) return undefined;
    state.documents[doc] = { kind: 'order', pca, balance: 0, closed: false, paid: 0, liquidated: 0 };
    return adjust(state, doc, amount);
  },
  raise: (state, { doc, amount }) => state.documents[doc]?.kind === 'order' && adjust(state, doc, amount),
  lower: (state, { doc, amount }) => state.documents[doc]?.kind === 'order' && adjust(state, doc, -amount),
  bill(state, { doc, pca, amount }) {
    if (state.documents[doc]) return undefined;
    state.documents[doc] = { kind: 'bill', pca, balance: 0, closed: false };
    return adjust(state, doc, amount);
  },
  collect: (state, { doc, amount }) => state.documents[doc]?.kind === 'bill' && adjust(state, doc, -amount),
  pay(state, { doc, amount, final }) {
    const order = state.documents[doc];
    if (order?.kind !== 'order' || order.closed) return undefined;
    const liquidated = final ? order.balance : Math.min(amount, order.balance);
    adjust(state, doc, -liquidated);
    Object.assign(order, {
      closed: final,
      paid: order.paid + amount,
      liquidated: order.liquidated + liquidated,
    });
    state.budgets[APPROPRIATION_OF[order.pca]].spent += amount;
    return (later) => {
      const now = later.documents[doc];
      if (final) now.closed = false;
      now.paid -= amount;
      // An order is not encumbered again for what other payments still cover.
      const restored = final ? liquidated : Math.max(0, Math.min(amount, now.liquidated - now.paid));
      now.liquidated -= restored;
      later.budgets[APPROPRIATION_OF[order.pca]].spent -= amount;
      return adjust(later, doc, restored);
    };
  },
};

function adjust(state, doc, amount) {
  const document = state.documents[doc];
  if (document.closed || document.balance + amount < 0) return undefined;
  document.balance += amount;
  if (document.kind === 'order') state.budgets[APPROPRIATION_OF[document.pca]].encumbered += amount;
  return (later) => adjust(later, doc, -amount);
}

export class Model {
  state = { budgets: [0, 1].map(() => ({ budget: 0, spent: 0, encumbered: 0 })), documents: {} };

  /** Keeps the steps' result only if every one is allowed and no budget ends below zero and lower than it began. */
  together(steps) {
    const draft = structuredClone(this.state);
    const undos = steps.map((step) => step(draft));
    const overspent = draft.budgets.some(
      (after, place) => available(after) < Math.min(0, available(this.state.budgets[place])),
    );
    if (overspent || undos.some((undo) => !undo)) return undefined;
    this.state = draft;
    return undos;
  }

  post(events) {
    return this.together(
      events.map(
        (event) => (state) => (event.pca ?? '10100') in APPROPRIATION_OF && EVENTS[event.kind](state, event),
      ),
    );
  }

  reverse(undos) {
    return this.together([...undos].reverse());
  }

  /** Budgets, then revenue, then spending, each event by itself. Gives those that wait in suspense. */
  cycle(events) {
    const sequence = ({ kind }) => ({ budget: 1, bill: 2, collect: 2 })[kind] ?? 3;
    const waiting = [...events]
      .sort((a, b) => sequence(a) - sequence(b))
      .filter((event) => !this.post([event]));
    return events.filter((event) => waiting.includes(event));
  }

  total(kind) {
    return Object.values(this.state.documents).reduce(
      (sum, document) => sum + (document.kind === kind ? document.balance : 0),
      0,
    );
  }
}
