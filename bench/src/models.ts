export interface Gift {
  note: string;
  wrap: boolean;
}

/** The order's two patterns. Our own classes, in generate.mjs, write them in place. */
export const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;
export const SKU = /^[A-Z]{3}-\d{4}$/;

export interface Place {
  street: string;
  city: string;
  zip: string;
}

export interface Parcel {
  code: string;
  grams: number;
  fragile: boolean;
  tags: string[];
}

export interface Shipment {
  id: string;
  status: "new" | "sent" | "lost";
  price: number;
  express: boolean;
  note: string | null;
  from: Place;
  to: Place;
  parcels: Parcel[];
}

export interface Flat {
  id: number;
  name: string;
  email: string;
  score: number;
  active: boolean;
}

/** The members of the union: each has this tag, an `at` and one key of its own. */
export const TAGS = Array.from({ length: 20 }, (_, index) => `event${index}`);

export type Model = "order" | "shipment" | "flat" | "union" | "webhooks";

/** What one library does with one model. A `Value` is what `parse` returned. */
export interface Operations<Value> {
  parse(data: unknown): Value;
  /** The issues of invalid data, by the library's function that returns a result. */
  refuse?(data: unknown): readonly unknown[] | undefined;
  /** Whether a value is of the type, without copying it. */
  is?(value: unknown): boolean;
  /** Builds an instance from an object that holds its fields. */
  construct?(fields: Value): Value;
  equals?(a: Value, b: Value): boolean;
  hashCode?(value: Value): number;
  compareTo?(a: Value, b: Value): number;
  /** Changes one number: the price or the score. */
  evolve?(value: Value, amount: number): Value;
  toPlain?(value: Value): unknown;
}

export interface Subject extends Partial<Record<Model, Operations<unknown>>> {
  /** It reports only the first fault. */
  stopsEarly?: boolean;
}
