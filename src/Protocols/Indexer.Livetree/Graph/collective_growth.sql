-- How much each collective has grown since a window began.
select chain_id, deployment, address as collective, present.holder_count, present.treasury_balance,
       present.holder_count - coalesce(earlier.holder_count, 0) as holder_change,
       present.treasury_balance - coalesce(earlier.treasury_balance, 0) as treasury_change
from {livetree.collectives} present
left join {at_start} earlier using (address, chain_id, deployment)
where {on_chains}
