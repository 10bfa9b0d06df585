// Usage: node codegen.mjs URL. Prints the TypeScript that graphql-codegen makes of a query, with the manual's configuration.
import { codegen } from "@graphql-codegen/core";
import * as operations from "@graphql-codegen/typescript-operations";
import { parse } from "graphql";
import { example, schemaText } from "./manual.mjs";

const query = "query Spends($where: SpendFilter) { spends(where: $where) { nodes { id chainId curator volume blockTime txHash } } }";
const types = await codegen({
  filename: "types.ts",
  schema: parse(await schemaText()),
  documents: [{ document: parse(query) }],
  config: JSON.parse(example("codegen.json")).config,
  plugins: [{ operations: {} }],
  pluginMap: { operations },
});
console.log(JSON.stringify(types));
