// What the scripts take from the manual and from the server, so that both are tested as they stand.
import { readFileSync } from "node:fs";

/** The block of code on a page of docs/ whose fence names this file. */
export const example = (file, page = "clients.md") =>
  readFileSync(`../../../docs/${page}`, "utf8").split(` title="${file}"\n`)[1].split("```")[0];

export const schemaText = async () => (await fetch(`${process.argv[2]}?sdl`)).text();
