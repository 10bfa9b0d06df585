// Usage: node schema.mjs URL. Prints what graphql-js finds wrong with the served schema, and what it breaks of the released one.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { buildClientSchema, buildSchema, findBreakingChanges, getIntrospectionQuery, validateSchema } from "graphql";
import { schemaText } from "./manual.mjs";

const response = await fetch(process.argv[2], {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ query: getIntrospectionQuery() }),
});
const served = buildClientSchema((await response.json()).data);
const released = buildSchema(gunzipSync(readFileSync("released.graphql.gz")).toString());
console.log(JSON.stringify({ invalid: validateSchema(served).map(String), breaking: findBreakingChanges(released, buildSchema(await schemaText())) }));
