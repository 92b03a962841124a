export { exclude, include, omitDefaults } from "./plain/filters.js";
