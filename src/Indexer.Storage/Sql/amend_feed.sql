-- Notes, as reorg $2 of chain $1, how a rebuild changes the feed's items up to block $3. Gives the first such block.
with changes as (
  select true as removed, -1 as direction, r.block_number, r.log_index, r.item, to_json(r)::text as activity
  {outdated} and r.block_number <= $3
  union all
  select false, 1, s.block_number, s.log_index, s.item, to_json(s)::text
  {missing} and s.block_number <= $3
), noted as (
  insert into indexer.amendments (chain_id, reorg, step, removed, block_number, log_index, item, activity)
  select $1, $2,
         row_number() over (order by direction, direction * block_number, direction * log_index, direction * item),
         removed, block_number, log_index, item, activity
  from changes
)
select min(block_number) from changes
