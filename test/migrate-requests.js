// The requests that the application in fixtures/migrate-nest gets before and after its migration.
const author = { name: "Frank" };

const VALID = {
  book: { title: " Dune ", shelf: "travel", author, tags: ["a"], pages: 8, printed: "1965-08-01", owner: "me" },
  reprint: { title: "Dune", pages: 8, of: "0b0e7c1e-5d0a-4d53-9a55-3c1f3f7f2b11", shelf: "travel", owner: "me" },
  draft: { title: "Dune", author, pages: 8 },
  member: { email: "Ann@Example.com", nick_name: "ann", password: "hunter2" },
  loan: { book: "Dune", days: 3, renew: true, shelf: "fiction", receipt: "{}" },
  renewal: { book: "Dune", days: 3, shelf: "fiction", receipt: "{}", by: author },
  review: { heading: "so  good", initials: "ab", stars: 4 },
  note: { text: "hello" },
  room: { name: "Attic", seats: 2 },
  changes: { name: "Attic", seats: 2 },
  twice: { first: "a", second: "a" },
  position: { row: 1 },
  hidden: { text: "hello" },
};

const STRINGS = ["", "😀", "admin", "7", "a@b", "ü@example.com", "00000000-0000-0000-0000-000000000001"];
const OTHERS = [
  undefined,
  null,
  true,
  0,
  3,
  1.5,
  [],
  ["a", "a"],
  [[author]],
  {},
  { ...author, site: "a.com", more: 1 },
];

/** Each valid body, then the same with each key spoiled in each way. `undefined` leaves the key out. */
module.exports = [
  ...Object.entries(VALID).flatMap(([route, body]) => [
    [route, body],
    [route, {}],
    [route, { ...body, unknown: 1 }],
    ...Object.keys(body).flatMap((key) => [...STRINGS, ...OTHERS].map((value) => [route, { ...body, [key]: value }])),
  ]),
  ...["travel/2", "travel/0", "travel/x", "travel/1e1", "travel/%20", "attic/2"].map((place) => [`place/${place}`]),
  ...["", "page=2&text=a", "page=x", "page=", "text=", "text=a&text=b", "other=1"].map((query) => [`search?${query}`]),
];
