// Usage: node audit.mjs URL. Prints each check of the GraphQL over HTTP audit as a line of JSON.
import { auditServer } from "graphql-http";

for (const { id, name, status } of await auditServer({ url: process.argv[2] })) console.log(JSON.stringify({ id, name, status }));
