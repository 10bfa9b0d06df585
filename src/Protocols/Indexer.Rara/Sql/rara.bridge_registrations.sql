with recursive arrivals as (
  select a.chain_id, a.sender, a.receiver, a.block_number, a.tx_hash,
         row_number() over (partition by a.chain_id, a.sender, a.receiver order by a.block_number, a.log_index, a.item) as place,
         a.message_hash
  from {rara.bridge_arrivals} a
),
routes as (
  select chain_id, sender, receiver, array_agg(message_hash order by place) as hashes from arrivals group by 1, 2, 3
),
-- Messages run in id order and arrivals carry no id, so each arrival takes the first equal message that is not yet passed.
walk (chain_id, sender, receiver, hashes, place, state_id, passed) as (
  select chain_id, sender, receiver, hashes, 0, null::numeric, -1::numeric from routes
  union all
  select w.chain_id, w.sender, w.receiver, w.hashes, w.place + 1, taken.state_id, coalesce(taken.state_id, w.passed)
  from walk w, lateral (
    select min(m.state_id) as state_id from {rara.bridge_messages} m
    where m.message_hash = w.hashes[w.place + 1] and m.sender = w.sender and m.receiver = w.receiver and m.state_id > w.passed
  ) taken
  where w.place < cardinality(w.hashes)
),
deliveries as (
  select distinct on (w.sender, w.receiver, w.state_id) w.sender, w.receiver, w.state_id, a.chain_id, a.block_number, a.tx_hash
  from walk w join arrivals a using (chain_id, sender, receiver, place)
  where w.state_id is not null
  order by w.sender, w.receiver, w.state_id, a.chain_id
)
select m.*, m.block_number as l1_block, m.tx_hash as l1_tx_hash,
       case when o.success or (o.success is null and d.state_id is not null) then 'delivered'
            when not o.success or m.state_id < progress.passed then 'failed'
            else 'pending' end as status,
       case when o.success then o.chain_id when o.success is null then d.chain_id end as l2_chain_id,
       case when o.success then o.block_number when o.success is null then d.block_number end as l2_block,
       case when o.success then o.tx_hash when o.success is null then d.tx_hash end as l2_tx_hash
from {rara.bridge_messages} m
left join deliveries d using (sender, receiver, state_id)
left join (select sender, receiver, max(state_id) as passed from deliveries group by 1, 2) progress using (sender, receiver)
-- What the chain itself reports wins over the walk, and a replay's success over the first failure.
left join lateral (
  select * from {rara.bridge_outcomes} x where x.state_id = m.state_id and x.fx_child = m.fx_child order by x.success desc, x.block_number limit 1
) o on true
