/** The entries of the catalogue for code that is legal, but almost surely not what was meant. */
export const warnings = {
  "bound-arrow": {
    code: 951001,
    title: "A field that holds an arrow function over this",
    message:
      "evolve copies the function in '{field}', which goes on reading the original instance. Make it a method, or write field({ init: false, default: … }).",
    explanation:
      "An arrow function keeps the `this` that it was made with. An arrow property with no type annotation is not a field, and is made again for each copy.",
  },
} as const;
