-- Notes the documents that the rows of chain $1 point to, since block $2 or what the reorgs after number $3 kept.
with since as (select least($2, min(ancestor_block)) from indexer.reorgs where chain_id = $1 and number > $3)
insert into indexer.metadata (path, state, tags, attempts, retry_at)
select distinct path, 'pending', array[]::text[], 0, now()
from ({references}) found(reference), indexer.ipfs_path(reference) path
where path is not null
order by path
on conflict do nothing
