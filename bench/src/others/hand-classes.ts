// Classes written for speed, to measure against. They check what the generated ones check, but stop at the first
// fault, build no paths, allow no subclasses and do not watch for cycles.
import type * as plain from "../models.js";

type Data = Record<string, unknown>;

function refuse(what: string): never {
  throw new TypeError(`invalid ${what}`);
}

function record(data: unknown): Data {
  return typeof data === "object" && data !== null ? (data as Data) : refuse("object");
}

const bits = new Float64Array(1);
const words = new Int32Array(bits.buffer);

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  bits[0] = value;
  return words[0] ^ words[1];
}

function hashString(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

function mix(hash: number, part: number): number {
  return (Math.imul(hash, 31) + part) | 0;
}

function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

export class Place {
  declare street: string;
  declare city: string;
  declare zip: string;

  constructor(street: string, city: string, zip: string) {
    this.street = street;
    this.city = city;
    this.zip = zip;
  }

  static parse(data: unknown): Place {
    const { street, city, zip } = record(data);
    if (typeof street !== "string" || typeof city !== "string" || typeof zip !== "string") refuse("place");
    return new Place(street, city, zip);
  }

  equals(other: unknown): boolean {
    return other instanceof Place && this.street === other.street && this.city === other.city && this.zip === other.zip;
  }

  hashCode(): number {
    return mix(mix(hashString(this.street), hashString(this.city)), hashString(this.zip));
  }

  compareTo(other: Place): number {
    return (
      compareText(this.street, other.street) || compareText(this.city, other.city) || compareText(this.zip, other.zip)
    );
  }

  toPlain(): plain.Place {
    return { street: this.street, city: this.city, zip: this.zip };
  }
}

export class Parcel {
  declare code: string;
  declare grams: number;
  declare fragile: boolean;
  declare tags: string[];

  constructor(code: string, grams: number, fragile: boolean, tags: string[]) {
    this.code = code;
    this.grams = grams;
    this.fragile = fragile;
    this.tags = tags;
  }

  static parse(data: unknown): Parcel {
    const { code, grams, fragile, tags } = record(data);
    if (typeof code !== "string" || typeof grams !== "number" || typeof fragile !== "boolean" || !Array.isArray(tags))
      refuse("parcel");
    for (let index = 0; index < tags.length; index++) if (typeof tags[index] !== "string") refuse("tag");
    return new Parcel(code, grams, fragile, (tags as string[]).slice());
  }

  equals(other: unknown): boolean {
    if (
      !(other instanceof Parcel) ||
      this.code !== other.code ||
      this.grams !== other.grams ||
      this.fragile !== other.fragile
    )
      return false;
    if (this.tags.length !== other.tags.length) return false;
    for (let index = 0; index < this.tags.length; index++) if (this.tags[index] !== other.tags[index]) return false;
    return true;
  }

  hashCode(): number {
    let hash = mix(mix(hashString(this.code), hashNumber(this.grams)), this.fragile ? 1 : 0);
    for (let index = 0; index < this.tags.length; index++) hash = mix(hash, hashString(this.tags[index]));
    return hash;
  }

  compareTo(other: Parcel): number {
    let result =
      compareText(this.code, other.code) || this.grams - other.grams || Number(this.fragile) - Number(other.fragile);
    for (let index = 0; result === 0 && index < this.tags.length && index < other.tags.length; index++) {
      result = compareText(this.tags[index], other.tags[index]);
    }
    return result || this.tags.length - other.tags.length;
  }

  toPlain(): plain.Parcel {
    return { code: this.code, grams: this.grams, fragile: this.fragile, tags: this.tags.slice() };
  }
}

type Status = plain.Shipment["status"];

function isStatus(value: unknown): value is Status {
  return value === "new" || value === "sent" || value === "lost";
}

export class Shipment {
  declare id: string;
  declare status: Status;
  declare price: number;
  declare express: boolean;
  declare note: string | null;
  declare from: Place;
  declare to: Place;
  declare parcels: Parcel[];

  constructor(
    id: string,
    status: Status,
    price: number,
    express: boolean,
    note: string | null,
    from: Place,
    to: Place,
    parcels: Parcel[],
  ) {
    if (typeof id !== "string" || !isStatus(status) || typeof price !== "number" || typeof express !== "boolean")
      refuse("shipment");
    if (note !== null && typeof note !== "string") refuse("note");
    this.id = id;
    this.status = status;
    this.price = price;
    this.express = express;
    this.note = note;
    this.from = from;
    this.to = to;
    this.parcels = parcels;
  }

  static create({ id, status, price, express, note, from, to, parcels }: Shipment): Shipment {
    if (!(from instanceof Place) || !(to instanceof Place) || !Array.isArray(parcels)) refuse("shipment");
    for (let index = 0; index < parcels.length; index++) if (!(parcels[index] instanceof Parcel)) refuse("parcel");
    return new Shipment(id, status, price, express, note, from, to, parcels);
  }

  static parse(data: unknown): Shipment {
    const { id, status, price, express, note, from, to, parcels } = record(data) as unknown as plain.Shipment;
    if (!Array.isArray(parcels)) refuse("parcels");
    const parsed = new Array<Parcel>(parcels.length);
    for (let index = 0; index < parcels.length; index++) parsed[index] = Parcel.parse(parcels[index]);
    return new Shipment(id, status, price, express, note, Place.parse(from), Place.parse(to), parsed);
  }

  evolve(changes: Partial<Shipment>): Shipment {
    let { id, status, price, express, note, from, to, parcels } = this as Shipment;
    for (const key in changes) {
      if (key === "id") id = changes.id as string;
      else if (key === "status") status = changes.status as Status;
      else if (key === "price") price = changes.price as number;
      else if (key === "express") express = changes.express as boolean;
      else if (key === "note") note = changes.note as string | null;
      else if (key === "from") from = changes.from instanceof Place ? changes.from : refuse(key);
      else if (key === "to") to = changes.to instanceof Place ? changes.to : refuse(key);
      else if (key === "parcels")
        parcels = changes.parcels?.every((each) => each instanceof Parcel) ? changes.parcels : refuse(key);
      else refuse(key);
    }
    return new Shipment(id, status, price, express, note, from, to, parcels);
  }

  equals(other: unknown): boolean {
    if (
      !(other instanceof Shipment) ||
      this.id !== other.id ||
      this.status !== other.status ||
      this.price !== other.price
    )
      return false;
    if (
      this.express !== other.express ||
      this.note !== other.note ||
      !this.from.equals(other.from) ||
      !this.to.equals(other.to)
    )
      return false;
    if (this.parcels.length !== other.parcels.length) return false;
    for (let index = 0; index < this.parcels.length; index++)
      if (!this.parcels[index].equals(other.parcels[index])) return false;
    return true;
  }

  hashCode(): number {
    let hash = mix(
      mix(mix(hashString(this.id), hashString(this.status)), hashNumber(this.price)),
      this.express ? 1 : 0,
    );
    hash = mix(
      mix(mix(hash, this.note === null ? 0 : hashString(this.note)), this.from.hashCode()),
      this.to.hashCode(),
    );
    for (let index = 0; index < this.parcels.length; index++) hash = mix(hash, this.parcels[index].hashCode());
    return hash;
  }

  compareTo(other: Shipment): number {
    let result =
      compareText(this.id, other.id) ||
      compareText(this.status, other.status) ||
      this.price - other.price ||
      Number(this.express) - Number(other.express) ||
      (this.note === null || other.note === null
        ? Number(other.note === null) - Number(this.note === null)
        : compareText(this.note, other.note)) ||
      this.from.compareTo(other.from) ||
      this.to.compareTo(other.to);
    for (let index = 0; result === 0 && index < this.parcels.length && index < other.parcels.length; index++) {
      result = this.parcels[index].compareTo(other.parcels[index]);
    }
    return result || this.parcels.length - other.parcels.length;
  }

  toPlain(): plain.Shipment {
    const { id, status, price, express, note } = this;
    return {
      id,
      status,
      price,
      express,
      note,
      from: this.from.toPlain(),
      to: this.to.toPlain(),
      parcels: this.parcels.map((each) => each.toPlain()),
    };
  }
}

export class Flat {
  declare id: number;
  declare name: string;
  declare email: string;
  declare score: number;
  declare active: boolean;

  constructor({ id, name, email, score, active }: plain.Flat) {
    if (typeof id !== "number" || typeof name !== "string" || typeof email !== "string") refuse("flat");
    if (typeof score !== "number" || typeof active !== "boolean") refuse("flat");
    this.id = id;
    this.name = name;
    this.email = email;
    this.score = score;
    this.active = active;
  }

  static parse(data: unknown): Flat {
    return new Flat(record(data) as unknown as plain.Flat);
  }

  evolve(changes: Partial<plain.Flat>): Flat {
    let { id, name, email, score, active } = this as plain.Flat;
    for (const key in changes) {
      if (key === "id") id = changes.id as number;
      else if (key === "name") name = changes.name as string;
      else if (key === "email") email = changes.email as string;
      else if (key === "score") score = changes.score as number;
      else if (key === "active") active = changes.active as boolean;
      else refuse(key);
    }
    return new Flat({ id, name, email, score, active });
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Flat)) return false;
    return (
      this.id === other.id &&
      this.name === other.name &&
      this.email === other.email &&
      this.score === other.score &&
      this.active === other.active
    );
  }

  hashCode(): number {
    return mix(
      mix(mix(mix(hashNumber(this.id), hashString(this.name)), hashString(this.email)), hashNumber(this.score)),
      this.active ? 1 : 0,
    );
  }

  compareTo(other: Flat): number {
    return (
      this.id - other.id ||
      compareText(this.name, other.name) ||
      compareText(this.email, other.email) ||
      this.score - other.score ||
      Number(this.active) - Number(other.active)
    );
  }

  toPlain(): plain.Flat {
    return { id: this.id, name: this.name, email: this.email, score: this.score, active: this.active };
  }
}
