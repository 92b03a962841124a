import { fields, structure, unstructure } from "@attrs-ts/runtime";
import Database from "better-sqlite3";
import { Ticket, type Attachment, type NewTicket, type TicketFilter } from "./model.js";

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS tickets (
    id INTEGER PRIMARY KEY, title TEXT NOT NULL, source TEXT NOT NULL, state TEXT NOT NULL, due TEXT, note TEXT);
  CREATE TABLE IF NOT EXISTS attachments (
    id INTEGER PRIMARY KEY, ticket INTEGER NOT NULL REFERENCES tickets,
    name TEXT NOT NULL, caption TEXT, confidential INTEGER NOT NULL, content BLOB NOT NULL)`;

type Row = Record<string, unknown>;

/** An absent field becomes NULL, and the source a column of JSON. */
function toRow(ticket: Ticket | NewTicket): Row {
  const nulls = Object.fromEntries(fields(Ticket).map(({ name }) => [name, null]));
  return { ...nulls, ...unstructure(ticket), source: JSON.stringify(ticket.source) };
}

function fromRow(row: Row): Ticket {
  return structure(Ticket, { ...row, source: JSON.parse(String(row.source)) }, { nullAsAbsent: true });
}

export class Store {
  private readonly db: Database.Database;

  constructor(file: string) {
    this.db = new Database(file).exec(SCHEMA);
  }

  private select(sql: string, parameters: Row): Ticket[] {
    return this.db.prepare<Row, Row>(sql).all(parameters).map(fromRow);
  }

  /** Inserts a new ticket, or updates the one with the same id. */
  save(ticket: Ticket | NewTicket): Ticket {
    const sql = `INSERT INTO tickets VALUES (@id, @title, @source, @state, @due, @note)
      ON CONFLICT DO UPDATE SET title = @title, source = @source, state = @state, due = @due, note = @note RETURNING *`;
    return this.select(sql, toRow(ticket))[0];
  }

  find(id: number): Ticket | undefined {
    return this.select("SELECT * FROM tickets WHERE id = @id", { id }).at(0);
  }

  list({ state, dueBefore, limit }: TicketFilter): Ticket[] {
    const sql = `SELECT * FROM tickets WHERE state IN (SELECT value FROM json_each(@states))
      AND (@before IS NULL OR due < @before) ORDER BY id LIMIT @limit`;
    return this.select(sql, { states: JSON.stringify(state), before: dueBefore?.toISOString() ?? null, limit });
  }

  /** Gives the row that it has stored, with the size of the content. */
  async attach(ticket: Ticket, { file, caption, confidential }: Attachment): Promise<unknown> {
    const content = Buffer.from(await file.arrayBuffer());
    return this.db
      .prepare(
        "INSERT INTO attachments VALUES (NULL, ?, ?, ?, ?, ?) RETURNING name, caption, confidential, length(content) AS bytes",
      )
      .get(ticket.id, file.name, caption ?? null, Number(confidential), content);
  }

  close(): void {
    this.db.close();
  }
}
