// Usage: node follow.mjs ws|sse URL [CURSOR]. Prints each item of the feed as a line of JSON.
import { createClient as overEvents } from "graphql-sse";
import { createClient as overSocket } from "graphql-ws";
import WebSocket from "ws";

const [transport, url, after] = process.argv.slice(2);
const client = transport === "ws" ? overSocket({ url: url.replace("http", "ws"), webSocketImpl: WebSocket }) : overEvents({ url });
const query = "subscription ($after: String) { activity(after: $after, fromStart: true) { id cursor chainId blockNumber kind account removed } }";

// The test ends this process by closing its input.
process.stdin.on("end", () => process.exit()).resume();
for await (const { data, errors } of client.iterate({ query, variables: { after } })) {
  if (errors) throw new Error(JSON.stringify(errors));
  console.log(JSON.stringify(data.activity));
}
