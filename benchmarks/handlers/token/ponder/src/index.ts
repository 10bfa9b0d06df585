import { ponder } from "ponder:registry";
import { account, transfer } from "ponder:schema";
import { zeroAddress } from "viem";

const credit = (db, id, amount) =>
  db.insert(account).values({ id, balance: amount }).onConflictDoUpdate((row) => ({ balance: row.balance + amount }));

ponder.on("Coin:Transfer", async ({ event, context: { db } }) => {
  const { from, to, value } = event.args;
  if (from !== zeroAddress) await credit(db, from, -value);
  if (to !== zeroAddress) await credit(db, to, value);
  await db.insert(transfer).values({
    id: `${event.block.number}-${event.log.logIndex}`,
    block: Number(event.block.number),
    timestamp: Number(event.block.timestamp),
    txHash: event.transaction.hash,
    sender: from,
    receiver: to,
    value,
  });
});
