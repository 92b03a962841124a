// The data that the reader will be given. Each place in it holds a guess, and takes the next one when that is refused.
import { put } from "../check/builtins.js";
import type { Leaf } from "../types/faults.js";
import type { Values } from "../types/record.js";

/** What a rehearsal has refused at one place: the value itself, or something inside it. */
export interface Refusal {
  leaf?: Leaf;
  inside?: Map<string, Refusal>;
}

/** Yields a guess and is told how it was refused. It returns the guess to keep when none is left to try. */
export type Guesses = Generator<unknown, unknown, Refusal>;

/** Hears of a key that the reader asks for and a group does not have. It is only there in a rehearsal. */
export type OnMiss = (group: Group, key: string) => void;

/** A guess that only asks what the type is. It never reaches the real reading, which gets `otherwise`. */
export class Probe {
  constructor(
    readonly value: unknown,
    readonly otherwise?: unknown,
  ) {}
}

/** The last guess, with what to say in the place of the reader's own fault. */
export class Explained {
  constructor(
    readonly guess: unknown,
    readonly leaf: Leaf,
  ) {}
}

export class Place {
  explanation: Leaf | undefined = undefined;

  constructor(
    public guess: unknown,
    /** A function stands for guesses that are made only after the first has been refused. */
    private next: Guesses | ((refusal: Refusal) => Guesses) | undefined,
  ) {}

  static of(guesses: Guesses): Place {
    const place = new Place(undefined, guesses);
    place.take(guesses.next());
    return place;
  }

  private take({ value, done }: IteratorResult<unknown, unknown>): void {
    if (done) this.next = undefined;
    if (value instanceof Explained) this.explanation = value.leaf;
    this.guess = value instanceof Explained ? value.guess : value;
  }

  /** Whether anything has changed. What is inside a guess gets its turn before the guess is given up. */
  revise(refusal: Refusal): boolean {
    const { guess } = this;
    if (!refusal.leaf && guess instanceof Container) {
      let changed = false;
      for (const [key, inner] of refusal.inside ?? []) if (guess.placeAt(key)?.revise(inner)) changed = true;
      if (changed) return true;
    }
    if (typeof this.next === "function") this.next = this.next(refusal);
    if (this.next) this.take(this.next.next(refusal));
    return this.guess !== guess;
  }
}

/** A new copy each time, as `beforeStructure` may change what it is given. */
export function dataOf(guess: unknown, onMiss?: OnMiss): unknown {
  if (typeof guess !== "object") return guess;
  if (guess instanceof Probe) return dataOf(onMiss ? guess.value : guess.otherwise, onMiss);
  return guess instanceof Container ? guess.data(onMiss) : guess;
}

export abstract class Container {
  abstract placeAt(key: string): Place | undefined;
  abstract data(onMiss?: OnMiss): unknown;
}

export class List extends Container {
  constructor(
    readonly places: readonly Place[],
    /** The index that each element was sent with, where gaps have been closed. */
    readonly indexes?: readonly number[],
  ) {
    super();
  }

  placeAt(key: string): Place | undefined {
    return this.places[Number(key)];
  }

  data(onMiss?: OnMiss): unknown[] {
    return this.places.map(({ guess }) => dataOf(guess, onMiss));
  }
}

/** JSON text, which is read as it stands. */
export class JsonText extends Container {
  constructor(private readonly text: string) {
    super();
  }

  placeAt(): undefined {
    return undefined;
  }

  data(): unknown {
    return JSON.parse(this.text);
  }
}

export class Group extends Container {
  constructor(
    readonly places: Map<string, Place>,
    private readonly placeOfAbsent: () => Place,
    /** The type may know one of the keys by another spelling. Listening for that makes a rehearsal much slower. */
    private readonly listens: boolean,
  ) {
    super();
  }

  placeAt(key: string): Place {
    let place = this.places.get(key);
    if (!place) this.places.set(key, (place = this.placeOfAbsent()));
    return place;
  }

  data(onMiss?: OnMiss): Values {
    const data = (onMiss && this.listens ? Object.create(this.listener(onMiss)) : {}) as Values;
    for (const [key, { guess }] of this.places) {
      const value = dataOf(guess, onMiss);
      if (value !== undefined) put(data, key, value);
    }
    return data;
  }

  /** A prototype, so it is asked only for the keys that the data does not have. */
  private listener(onMiss: OnMiss): object {
    const hear = (key: string | symbol): void => {
      if (typeof key === "string" && !this.places.has(key)) onMiss(this, key);
    };
    return new Proxy(
      {},
      {
        get: (target, key) => (hear(key), Reflect.get(target, key) as unknown),
        getOwnPropertyDescriptor: (target, key) => (hear(key), Reflect.getOwnPropertyDescriptor(target, key)),
      },
    );
  }
}
