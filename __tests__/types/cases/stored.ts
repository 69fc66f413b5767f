export class Stored {
  id!: number;
  createdAt = new Date();
}

export interface Keyed {
  key: string;
}

export function toCents(amount: number): bigint {
  return BigInt(amount);
}
