/** Small values that outlast a reload where the host allows it, and last until then where it does not. */
export class Remembered {
  private readonly held = new Map<string, unknown>();

  constructor(private readonly prefix: string) {}

  get<Value>(name: string): Value | undefined {
    if (this.held.has(name)) return this.held.get(name) as Value | undefined;
    try {
      return (
        (JSON.parse(localStorage.getItem(`${this.prefix} ${name}`) ?? 'null') as Value | null) ?? undefined
      );
    } catch {
      // Blocked storage throws on any use, and has nothing to give.
      return undefined;
    }
  }

  /** `undefined` removes it. Gives false when it is held only in memory. */
  set(name: string, value: unknown): boolean {
    try {
      if (value === undefined) localStorage.removeItem(`${this.prefix} ${name}`);
      else localStorage.setItem(`${this.prefix} ${name}`, JSON.stringify(value));
      this.held.delete(name);
      return true;
    } catch {
      this.held.set(name, value);
      return false;
    }
  }
}
