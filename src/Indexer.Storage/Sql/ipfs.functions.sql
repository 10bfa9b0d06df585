-- No segment may start with a dot, and none holds %, ? or #, so a path can never leave the gateway's /ipfs/.
create or replace function indexer.ipfs_path(reference text) returns text language sql immutable strict parallel safe
return case when length(reference) <= 400 then
  substring(reference from '^(?:ipfs://(?:ipfs/)?|/ipfs/|https?://[^/]+/ipfs/)?([A-Za-z0-9]+(?:/[A-Za-z0-9_-][A-Za-z0-9_.-]*)*)/?$') end;
comment on function indexer.ipfs_path is 'The CID and path that a hash, an ipfs:// URL or a gateway URL names; null for anything else. It is the key of indexer.metadata.';
