import { index, onchainTable } from "ponder";

export const transfer = onchainTable(
  "transfer",
  (t) => ({
    id: t.text().primaryKey(),
    block: t.integer().notNull(),
    timestamp: t.integer().notNull(),
    txHash: t.hex().notNull(),
    sender: t.hex().notNull(),
    receiver: t.hex().notNull(),
    value: t.bigint().notNull(),
  }),
  (table) => ({ bySender: index().on(table.sender), byReceiver: index().on(table.receiver) }),
);

export const account = onchainTable("account", (t) => ({
  id: t.hex().primaryKey(),
  balance: t.bigint().notNull(),
}));
