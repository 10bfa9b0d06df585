-- Each change of one treasury balance.
-- It comes from the balance's own versions, since a real treasury may change one without a log of its own.
select *, abs(after - before) as volume
from (
  select block.block_number, block.block_time, block.block_number as place,
         coalesce(lag(version.balance) over (order by block.block_number), 0) as before,
         version.balance as after
  from (
    select chain_id, deployment, account, updated_block, balance from livetree.treasury_balances
    union all
    select chain_id, deployment, account, updated_block, balance from livetree.treasury_balances_past
  ) version
  join indexer.blocks block on (block.chain_id, block.block_number) = (version.chain_id, version.updated_block)
  where (version.account, version.chain_id, version.deployment) = ({account}, {chain_id}, {deployment})
) changes
