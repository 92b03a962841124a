import { field, frozen, omit, partial, validators as v } from "@attrs-ts/runtime";

/** How a ticket reached the help desk. The key `via` tells the subclasses apart. */
@frozen({ tag: "via" })
export abstract class Source {
  abstract replyTo(): string;
}

@frozen({ tagValue: "mail" })
export class Mail extends Source {
  address: string = field({ validator: v.withMessage(v.email(), "Enter an email address") });

  replyTo(): string {
    return `mailto:${this.address}`;
  }
}

@frozen({ tagValue: "call" })
export class Call extends Source {
  phone: string;
  extension?: number;

  replyTo(): string {
    return `tel:${this.phone}`;
  }
}

export type State = "open" | "waiting" | "closed";

@frozen({ unknownKeys: "reject" })
export class Ticket {
  id: number;
  title: string = field({ converter: (text: string) => text.trim(), validator: v.minLen(3) });
  source: Source;
  state: State = "open";
  due?: Date;
  note?: string;
}

@frozen
export class NewTicket extends omit(Ticket, ["id"]) {}

@frozen
export class TicketChanges extends partial(NewTicket) {}

/** The query of the list. */
@frozen({ unknownKeys: "reject" })
export class TicketFilter {
  state: State[] = ["open", "waiting"];
  dueBefore?: Date;
  limit: number = field({ default: 20, validator: [v.integer(), v.ge(1), v.le(100)] });
}

/** The multipart form that attaches a file. */
@frozen
export class Attachment {
  file: File;
  caption?: string;
  confidential: boolean;
}
