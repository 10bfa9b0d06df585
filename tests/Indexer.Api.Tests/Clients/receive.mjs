// Usage: node receive.mjs SECRET. Runs the manual's receiver on a free port, which it prints, until its input ends.
import { once } from "node:events";
import { example } from "./manual.mjs";

process.env.WEBHOOK_SECRET = process.argv[2];
process.env.PORT = "0";
const source = example("receiver.mjs", "webhooks.md").replace('"standardwebhooks"', JSON.stringify(import.meta.resolve("standardwebhooks")));
const { server } = await import(`data:text/javascript,${encodeURIComponent(`${source}\nexport { server };`)}`);
if (!server.listening) await once(server, "listening");
console.log(server.address().port);
process.stdin.on("end", () => process.exit()).resume();
