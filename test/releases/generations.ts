// Three packages. Each extends and holds the classes of those before it.
import { SPY_SOURCE } from "./script";

const IMPORT =
  'import { converters as c, define, field, frozen, initFields, setters, validators as v } from "@attrs-ts/runtime";';

const base = `
${IMPORT}
${SPY_SOURCE}

@define({ hash: true, order: true })
export class Account {
  name: string = field({ converter: (name) => converted("name", name).trim(), validator: v.minLen(1) });
  balance: number = field({ converter: c.toInt, validator: [v.ge(0), (n) => passes("balance", n)], default: "0" });
  label: string = this.name + "!";
  private _pin: string = field({ repr: false, default: "0000", validator: v.matches(/\\d{4}/) });

  postInit(): void {
    converted("Account postInit", this.label);
  }
}

@frozen({ order: true })
export class Money {
  cents: number = field({ validator: v.integer() });
  currency: "EUR" | "USD" = "EUR";
}

@define
export class Page<T> {
  items: T[] = field({ validator: v.maxLen(2) });
  first?: T;
}

@define({ omitDefaults: true })
export class Plain {
  id: number;
  tags: string[] = [];
}

@frozen
export class Card {
  readonly kind = "card";
  last4: string = field({ validator: v.matches(/\\d{4}/) });
}

@define
export class Handle {
  fd: number = field({ validator: v.ge(0) });

  constructor(init: { fd: number }) {
    seen("Handle constructor", init.fd);
    initFields(this, init);
  }
}

@define({ kwOnly: false })
export class Failure extends Error {
  code: number = field({ validator: v.ge(400) });
}
`;

const middle = `
${IMPORT}
import { Account, Card, converted, Failure, Handle, Money, Page, passes, Plain, seen } from "base";

@define({ rename: "snake_case" })
export class Savings extends Account {
  openedOn: Date = field({ converter: c.toDate });
  limit: number = field({ default: 10, validator: (n) => passes("limit", n, this.balance) });

  postInit(): void {
    super.postInit();
    seen("Savings postInit", this.limit);
  }
}

@frozen
export class Price extends Money {
  tax: Money = new Money({ cents: 0 });
}

@define
export class Sorted<T> extends Page<T> {
  by: string = field({ default: "id", onSet: setters.frozen });
}

@define
export class Dated extends Plain {
  at?: Date;
}

@frozen
export class Cash {
  readonly kind = "cash";
  amount: Money;
}

@define({ unknownKeys: "reject" })
export class Wallet {
  owner: Account;
  payments: (Card | Cash)[] = [];
  byName: Map<string, Money> = new Map();
  page?: Page<Date>;
  either?: Plain | Money | null;
}

@define
export class Socket extends Handle {
  port: number = field({ converter: (port) => converted("port", port) });

  constructor(init: { fd: number; port: number }) {
    super(init);
    initFields(this, init);
  }
}

@define({ kwOnly: false })
export class Timeout extends Failure {
  seconds: number = 30;
}
`;

const top = `
${IMPORT}
import { Account, Card, Money, passes } from "base";
import { Cash, Dated, Price, Savings, Socket, Sorted, Wallet } from "middle";

export * from "base";
export * from "middle";

@define
export class Bond extends Savings {
  limit: number = field({ default: 20, validator: v.le(50) });
  issuer: string = field({ alias: "by", jsonName: "issued-by", validator: (text) => passes("issuer", text) });
}

@frozen
export class Closed extends Savings {
  reason?: string;
}

export class Loud extends Account {
  shout(): string {
    return this.name.toUpperCase();
  }
}

@define({ onSet: false })
export class Louder extends Loud {
  volume: number = field({ default: 1, validator: v.le(11) });
}

@frozen
export class Offer extends Price {
  until: Date;
}

@define
export class Prices extends Sorted<Money> {}

@define
export class Noted extends Dated {
  note: string = "";
}

@define
export class Secure extends Socket {
  cipher: string = field({ validator: v.minLen(1) });

  constructor(init: { fd: number; port: number; cipher: string }) {
    super(init);
    initFields(this, init);
  }
}

@frozen
export class Voucher {
  readonly kind = "voucher";
  wallet: Wallet;
}

@define
export class Bank extends Wallet {
  accounts: Savings[] = [];
  last?: Card | Cash | Voucher;
}
`;

export const SOURCES = { base, middle, top };

/** For each class: a constructor's arguments, valid and spoiled, and then JSON, changes and assignments likewise. */
export const CASES = [
  {
    name: "Savings",
    args: [
      '{ name: " Ada ", balance: "5", openedOn: "2020-01-02", pin: "1234" }',
      '{ name: " ", balance: -1, openedOn: 1, pin: "12", limit: 7 }',
      '{ name: "Ada", balance: 8, openedOn: "2020-01-02", label: 1 }',
      '{ name: "Ada", openedOn: "2020-01-02", label: "bad" }',
    ],
    data: ['{ name: "Ada", opened_on: "2020-01-02" }', '{ name: "bad", balance: "x", opened_on: "soon", limit: null }'],
    changes: ['{ balance: "6", limit: 3 }', '{ name: "", limit: 7, pin: "1" }', "{ nope: 1 }"],
    assignments: [
      'name = " Bo "',
      'balance = "9"',
      "balance = -1",
      "limit = 7",
      '_pin = "x"',
      'openedOn = "2021-01-01"',
    ],
  },
  {
    name: "Bond",
    args: ['{ name: "Ada", openedOn: new Date(0), by: "Oslo" }', '{ name: 1, limit: 51, by: "bad", balance: 7 }', ""],
    data: [
      '{ name: "Ada", opened_on: "2020-01-02", "issued-by": "Oslo" }',
      '{ name: "", opened_on: "2020-02-30", "issued-by": 1, limit: 51 }',
      '{ name: "Ada", opened_on: "2020-01-02", "issued-by": "Oslo", label: "boom" }',
    ],
    changes: ['{ by: "Lima", name: " Bo " }', '{ by: "boom", balance: 7 }'],
    assignments: ['name = ""', "balance = 3", "limit = 7", "limit = 51", 'issuer = "bad"', 'openedOn = "x"'],
  },
  {
    name: "Closed",
    args: ['{ name: " Ada ", openedOn: "2020-01-02" }', '{ name: "", openedOn: "2020-01-02", reason: 1 }'],
    data: ['{ name: "Ada", opened_on: "2020-01-02", reason: "moved" }', "{ reason: 1 }"],
    changes: ['{ reason: "moved" }', "{ balance: -1 }"],
    assignments: ['name = "Bo"', "limit = 1", 'reason = "moved"'],
  },
  {
    name: "Louder",
    args: ['{ name: " Ada " }', '{ name: "", volume: 12 }'],
    data: ['{ name: "Ada", balance: "2" }', '{ name: "", volume: 12 }'],
    changes: ["{ volume: 2 }", "{ volume: 12, balance: 7 }"],
    assignments: ["volume = 12", "balance = -1", 'name = " Bo "'],
  },
  {
    name: "Offer",
    args: ["{ cents: 1, until: new Date(0) }", '{ cents: 1.5, currency: "NOK", tax: { cents: 1 } }'],
    data: ['{ cents: 1, until: "2020-01-02", tax: { cents: 2 } }', "{ cents: 0.5, tax: { cents: 0.5, currency: 1 } }"],
    changes: ["{ tax: new Price({ cents: 3 }) }", "{ cents: 0.5, tax: null }"],
    assignments: ["cents = 2", "until = new Date(1)"],
  },
  {
    name: "Prices",
    args: ["{ items: [new Money({ cents: 1 }), new Price({ cents: 2 })] }", '{ items: [1], first: "a", by: 1 }'],
    data: ["{ items: [{ cents: 1 }], first: { cents: 1 } }", '{ items: [{ cents: 1 }, { cents: "2" }], first: {} }'],
    changes: ["{ items: [] }", "{ items: [{ cents: 1 }] }"],
    assignments: ["items = []", "items = [1]", "items = Array(3).fill(new Money({ cents: 1 }))", 'by = "cents"'],
  },
  {
    name: "Noted",
    args: ["{ id: 1, at: new Date(0) }", '{ id: "1", tags: [1], at: 0, note: null }'],
    data: ['{ id: 1, tags: ["a"], note: "n" }', '{ tags: ["a", 2], at: "x" }'],
    changes: ['{ tags: ["b"] }', "{ id: undefined }"],
    assignments: ["id = 2"],
  },
  {
    name: "Socket",
    args: ["{ fd: 1, port: 80 }", "{ fd: -1, port: 80 }", "{ fd: 1, port: 7 }"],
    data: ["{ fd: 1, port: 80 }", '{ fd: "1" }', "{ fd: -1, port: 80 }"],
    changes: ["{ port: 81 }", "{ fd: -1 }"],
    assignments: ["fd = 2", "fd = -1", "port = 7"],
  },
  {
    name: "Secure",
    args: ['{ fd: 1, port: 80, cipher: "aes" }', '{ fd: 1, port: 80, cipher: "" }', '{ fd: 1, port: "80" }'],
    data: ['{ fd: 1, port: 80, cipher: "aes" }', '{ fd: 1, port: 7, cipher: "" }', '{ fd: 1, port: 80, cipher: "" }'],
    changes: ['{ cipher: "des" }', '{ cipher: "" }'],
    assignments: ["fd = -1", "port = 81", 'cipher = ""'],
  },
  {
    name: "Timeout",
    args: ['504, 3, { message: "slow" }', '200, "3"'],
    data: ["{ code: 504 }", "{ code: 200, seconds: null }"],
    changes: ["{ seconds: 1 }", "{ code: 1 }"],
    assignments: ["code = 500", "code = 1"],
  },
  {
    name: "Bank",
    args: [
      `{ owner: new Bond({ name: "Ada", openedOn: "2020-01-02", by: "Oslo" }), either: new Noted({ id: 1 }),
         payments: [new Card({ last4: "4242" }), new Cash({ amount: new Offer({ cents: 1, until: new Date(0) }) })],
         byName: new Map([["a", new Price({ cents: 1 })]]), page: new Sorted({ items: [new Date(0)] }),
         accounts: [new Closed({ name: "Bo", openedOn: "2020-01-02" })],
         last: new Voucher({ wallet: new Wallet({ owner: new Louder({ name: "Cy" }) }) }) }`,
      `{ owner: new Money({ cents: 1 }), payments: [{ kind: "card" }], page: new Page({ items: [1] }),
         accounts: [new Account({ name: "Ada" })], last: 1 }`,
    ],
    data: [
      `{ owner: { name: "Ada" }, payments: [{ kind: "cash", amount: { cents: 1 } }, { kind: "card", last4: "4242" }],
         byName: { a: { cents: 1 } }, page: { items: ["2020-01-02"] }, either: { cents: 1 },
         accounts: [{ name: "Bo", opened_on: "2020-01-02" }], last: { kind: "voucher", wallet: { owner: { name: "Cy" } } } }`,
      `{ owner: { name: "", balance: 8 }, payments: [{ kind: "cash", amount: { cents: 0.5 } }, { kind: "card", last4: "1" }, { kind: "x" }],
         byName: { a: {} }, page: { items: ["soon"] }, either: { id: "1" }, ownr: 1,
         accounts: [{ name: "Bo", opened_on: "2020-01-02", label: "bad" }, null],
         last: { kind: "voucher", wallet: { owner: { name: 1 }, extra: 1 } } }`,
      '{ owner: { name: "Ada", extra: 1 }, either: { id: "1" }, payments: [{ kind: "cash", amount: { cents: "2" } }] }',
    ],
    changes: ["{ either: null, payments: [] }", "{ payments: [new Money({ cents: 1 })] }"],
    assignments: ["accounts = []"],
  },
];
