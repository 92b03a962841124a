// The order written for speed: one function for each class, with the rules inline, that notes a fault and goes on.
import { EMAIL, SKU, type Gift } from "../models.js";

type Data = Record<string, unknown>;
type Path = (string | number)[];

export interface Issue {
  path: Path;
  message: string;
}

export class Customer {
  constructor(
    public name: string,
    public email: string,
    public phone: string | undefined,
  ) {}
}

export class Line {
  constructor(
    public sku: string,
    public quantity: number,
    public price: number,
  ) {}
}

export class Order {
  constructor(
    public id: number,
    public state: "open" | "paid",
    public placed: Date,
    public customer: Customer,
    public lines: Line[],
    public gift: Gift | undefined,
    public labels: Record<string, string>,
  ) {}
}

function isData(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function note(issues: Issue[], path: Path, demand: string, value: unknown): undefined {
  const shown = typeof value === "object" && value !== null ? "an object" : JSON.stringify(value);
  issues.push({ path, message: `must ${demand}, got ${shown}` });
}

/** The number that two digits make, or NaN. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NaN;
}

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Reads the form that `toISOString` writes, which is the only one that the inputs have. */
function readDate(text: unknown): Date | undefined {
  if (typeof text !== "string" || text.length !== 24) return undefined;
  if (text[4] !== "-" || text[7] !== "-" || text[10] !== "T" || text[13] !== ":" || text[16] !== ":") return undefined;
  if (text[19] !== "." || text[23] !== "Z") return undefined;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = twoDigits(text, 17);
  const milliseconds = twoDigits(text, 20) * 10 + (twoDigits(text, 21) % 10);
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const exists = year >= 100 && day >= 1 && day <= MONTH_LENGTHS[month - 1] + leapDay;
  if (!(exists && hour < 24 && minute < 60 && second < 60 && milliseconds >= 0)) return undefined;
  return new Date(Date.UTC(year, month - 1, day, hour, minute, second, milliseconds));
}

function readCustomer(data: unknown, issues: Issue[]): Customer | undefined {
  if (!isData(data)) return note(issues, ["customer"], "be an object", data);
  const { name, email, phone } = data;
  if (typeof name !== "string" || name.length < 1 || name.length > 80)
    note(issues, ["customer", "name"], "be a string of 1 to 80 characters", name);
  if (typeof email !== "string" || !EMAIL.test(email)) note(issues, ["customer", "email"], "be an address", email);
  if (phone !== undefined && typeof phone !== "string") note(issues, ["customer", "phone"], "be a string", phone);
  return new Customer(name as string, email as string, phone as string | undefined);
}

function readLine(data: unknown, index: number, issues: Issue[]): Line | undefined {
  if (!isData(data)) return note(issues, ["lines", index], "be an object", data);
  const { sku, quantity, price } = data;
  if (typeof sku !== "string" || !SKU.test(sku)) note(issues, ["lines", index, "sku"], "be a SKU", sku);
  if (typeof quantity !== "number" || !Number.isInteger(quantity) || quantity < 1 || quantity > 999)
    note(issues, ["lines", index, "quantity"], "be an integer from 1 to 999", quantity);
  if (typeof price !== "number" || !(price >= 0)) note(issues, ["lines", index, "price"], "be at least 0", price);
  return new Line(sku as string, quantity as number, price as number);
}

function readLines(data: unknown, issues: Issue[]): Line[] | undefined {
  if (!Array.isArray(data) || data.length === 0) return note(issues, ["lines"], "be a list that is not empty", data);
  const lines = new Array<Line>(data.length);
  for (let index = 0; index < data.length; index++) lines[index] = readLine(data[index], index, issues) as Line;
  return lines;
}

function readGift(data: unknown, issues: Issue[]): Gift | undefined {
  if (!isData(data)) return note(issues, ["gift"], "be an object", data);
  if (typeof data.note !== "string") note(issues, ["gift", "note"], "be a string", data.note);
  if (typeof data.wrap !== "boolean") note(issues, ["gift", "wrap"], "be a boolean", data.wrap);
  return { note: data.note as string, wrap: data.wrap as boolean };
}

function readLabels(data: unknown, issues: Issue[]): Record<string, string> | undefined {
  if (!isData(data)) return note(issues, ["labels"], "be an object", data);
  const labels = { ...data };
  for (const key in labels)
    if (typeof labels[key] !== "string") note(issues, ["labels", key], "be a string", labels[key]);
  return labels as Record<string, string>;
}

/** It gives nothing if it has added to `issues`. */
export function readOrder(data: unknown, issues: Issue[]): Order | undefined {
  if (!isData(data)) return note(issues, [], "be an object", data);
  const { id, state = "open" } = data;
  if (typeof id !== "number" || !Number.isInteger(id) || id <= 0) note(issues, ["id"], "be an integer above 0", id);
  if (state !== "open" && state !== "paid") note(issues, ["state"], 'be "open" or "paid"', state);
  const placed = readDate(data.placed) ?? note(issues, ["placed"], "be a date", data.placed);
  const customer = readCustomer(data.customer, issues);
  const lines = readLines(data.lines, issues);
  const gift = data.gift === undefined ? undefined : readGift(data.gift, issues);
  const labels = readLabels(data.labels, issues);
  if (issues.length > 0 || !placed || !customer || !lines || !labels) return undefined;
  return new Order(id as number, state as Order["state"], placed, customer, lines, gift, labels);
}
