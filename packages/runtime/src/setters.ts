export { convert, frozen, validate } from "./construct/setters.js";
