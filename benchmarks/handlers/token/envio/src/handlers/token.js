import { indexer } from "envio";

const ZERO = "0x" + "00".repeat(20);

indexer.onEvent({ contract: "Coin", event: "Transfer" }, async ({ event, context }) => {
  const { from, to, value } = event.params;
  // Both are read at once, so that Envio's preload pass batches them.
  const [sender, receiver] = await Promise.all([context.Account.get(from), context.Account.get(to)]);
  if (from !== to) {
    if (from !== ZERO) context.Account.set({ id: from, balance: (sender?.balance ?? 0n) - value });
    if (to !== ZERO) context.Account.set({ id: to, balance: (receiver?.balance ?? 0n) + value });
  }
  context.Transfer.set({
    id: `${event.block.number}-${event.logIndex}`,
    block: event.block.number,
    timestamp: event.block.timestamp,
    txHash: event.transaction.hash,
    sender: from,
    receiver: to,
    value,
  });
});
