/** These fields describe an order as `core/catalog.js` would, with one field of each kind that a merge compares. */
export const FIELDS = [
  { name: "number", kind: "text" },
  { name: "note", kind: "text" },
  { name: "status", kind: "choice" },
  { name: "freight", kind: "decimal" },
  { name: "urgent", kind: "flag" },
  {
    name: "lines",
    kind: "lines",
    lines: [
      { name: "product", kind: "text" },
      { name: "quantity", kind: "whole" },
      { name: "discount", kind: "decimal", percent: true },
      { name: "amount", kind: "decimal", computed: true },
    ],
  },
  { name: "total", kind: "decimal", computed: true },
];

export const ORDER = {
  number: "A-1",
  note: null,
  status: "DRAFT",
  freight: 1200.5,
  urgent: false,
  lines: [{ product: "TEA", quantity: 2, discount: 0.05, amount: 19 }],
  total: 19,
};
