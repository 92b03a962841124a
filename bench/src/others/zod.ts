import { zodSubject } from "./zod-schemas.js";

export const subject = zodSubject((schema) => schema);
