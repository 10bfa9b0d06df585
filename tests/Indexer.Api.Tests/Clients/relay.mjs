// Usage: node relay.mjs URL. Compiles a @refetchable fragment with the manual's configuration, and runs the query that Relay made of it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { example, schemaText } from "./manual.mjs";

const SOURCE = `
  graphql\`query ShowQuery { ticketEvent(eventId: "15") { id ...Show_show } activity(first: 1) { nodes { id } } }\`;
  graphql\`fragment Show_show on TicketEvent @refetchable(queryName: "ShowRefetchQuery")
    @argumentDefinitions(count: { type: "Int", defaultValue: 2 }, cursor: { type: "String" }) {
      revenue
      tickets(first: $count, after: $cursor) @connection(key: "Show_tickets") { edges { node { name } } } }\`;`;

const folder = mkdtempSync(join(tmpdir(), "relay-"));
try {
  writeFileSync(join(folder, "relay.config.json"), example("relay.config.json"));
  writeFileSync(join(folder, "schema.graphql"), await schemaText());
  writeFileSync(join(folder, "Show.ts"), SOURCE);
  execFileSync(process.execPath, [resolve("node_modules/relay-compiler/cli.js")], { cwd: folder, stdio: ["ignore", 2, 2] });

  const textOf = (name) => JSON.parse(readFileSync(join(folder, `__generated__/${name}.graphql.ts`), "utf8").match(/"text": (".*")/)[1]);
  const ask = async (name, variables) => {
    const body = JSON.stringify({ query: textOf(name), variables });
    return (await fetch(process.argv[2], { method: "POST", headers: { "content-type": "application/json" }, body })).json();
  };
  const { id, tickets } = (await ask("ShowQuery")).data.ticketEvent;
  const next = (await ask("ShowRefetchQuery", { id, cursor: tickets.pageInfo.endCursor })).data.node.tickets;
  console.log(JSON.stringify([...tickets.edges, ...next.edges].map((edge) => edge.node)));
} finally {
  rmSync(folder, { recursive: true });
}
