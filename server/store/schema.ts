/** The database's tables. Each migration declares the ones that it creates, by adding to this interface. */
export interface Schema {
  migration: { number: number; name: string };
}
