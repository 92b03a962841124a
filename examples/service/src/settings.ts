import { field, frozen, validators as v } from "@attrs-ts/runtime";

/** `fromEnv` reads these from DESK_PORT, DESK_DB_FILE, DESK_UPLOADS__MAX_BYTES and so on. */
@frozen
export class Settings {
  port: number = field({ default: 8080, validator: v.le(65535) });
  dbFile: string;
  apiKey: string = field({ secret: true, validator: v.minLen(12) });
  timeZone = "UTC";
  uploads: { maxBytes: number; types: string[] };
}
