// Usage: node apollo.mjs URL BLOCK. Asks through Apollo Client, with its default cache, persisted queries and batches.
import { createHash } from "node:crypto";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { BatchHttpLink } from "@apollo/client/link/batch-http";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";

const uri = process.argv[2];
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const SHOW = gql`query ($asOf: BlockRef) { ticketEvent(eventId: "15", asOf: $asOf) { id sold } }`;
const GROUPS = gql`{ spends { aggregates { by { isFree } count } } }`;
const EARLIER = { asOf: { chainId: 137, block: Number(process.argv[3]) } };

for (const http of [new HttpLink({ uri }), new BatchHttpLink({ uri })]) {
  const client = new ApolloClient({ link: new PersistedQueryLink({ sha256 }).concat(http), cache: new InMemoryCache() });
  await Promise.all([client.query({ query: SHOW }), client.query({ query: SHOW, variables: EARLIER }), client.query({ query: GROUPS })]);
  console.log(
    JSON.stringify({
      now: client.readQuery({ query: SHOW }).ticketEvent.sold,
      then: client.readQuery({ query: SHOW, variables: EARLIER }).ticketEvent.sold,
      groups: client.readQuery({ query: GROUPS }).spends.aggregates.length,
      shows: Object.keys(client.extract()).filter((key) => key.startsWith("TicketEvent:")).length,
    }),
  );
}
