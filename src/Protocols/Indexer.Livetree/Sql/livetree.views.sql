create or replace view livetree.holdings_in_units as
select h.chain_id, c.name, h.holder, indexer.units(h.balance, 18) as balance, round(100 * h.balance / nullif(c.total_supply, 0), 4) as percent,
       indexer.units(h.voting_power, 18) as voting_power, h.collective, h.deployment
from livetree.holdings h
join livetree.collective_records c on c.address = h.collective and c.chain_id = h.chain_id and c.deployment = h.deployment;
call indexer.describe_view('livetree.holdings_in_units', 'Each holding in whole tokens, with its share of the collective.', '{livetree.holdings, livetree.collectives}', '{
  "balance": "The whole tokens held.",
  "percent": "Its share of the supply, to four places; null while there is no supply."
}');

create or replace view livetree.top_collectives as
select chain_id, period,
       row_number() over (partition by chain_id, period order by holder_change desc, holder_count desc, deployment, address) as rank,
       row_number() over (partition by chain_id, period order by treasury_change desc, treasury_balance desc, deployment, address) as treasury_rank,
       name, holder_count, holder_change, indexer.units(treasury_balance, 18) as treasury_balance, indexer.units(treasury_change, 18) as treasury_change,
       address, deployment
from (
  select c.chain_id, w.period, c.name, c.address, c.deployment, c.holder_count, c.treasury_balance,
         c.holder_count - case when c.updated_block <= edge.block then c.holder_count else coalesce((
           select p.holder_count from livetree.collectives_past p
           where p.address = c.address and p.chain_id = c.chain_id and p.deployment = c.deployment
             and p.updated_block <= edge.block and edge.block < p.replaced_block), 0) end as holder_change,
         c.treasury_balance - case when t.updated_block <= edge.block then t.balance else coalesce((
           select p.balance from livetree.treasury_balances_past p
           where p.account = c.address and p.chain_id = c.chain_id and p.deployment = c.deployment
             and p.updated_block <= edge.block and edge.block < p.replaced_block), 0) end as treasury_change
  from indexer.windows() w
  cross join lateral (select max(b.block_number) as block from indexer.blocks b where b.chain_id = w.chain_id and b.block_time <= w.starts_after) edge
  join livetree.collectives c on c.chain_id = w.chain_id
  left join livetree.treasury_balances t on t.account = c.address and t.chain_id = c.chain_id and t.deployment = c.deployment
) changes;
call indexer.describe_view('livetree.top_collectives', 'Collectives ranked by the holders that they gained in each period; for all, those are the largest. Money is in whole coins.',
  '{livetree.collectives}', '{
  "treasury_rank": "Its place by treasury_change.",
  "holder_change": "How many more holders it has than at the period''s start. May be negative.",
  "treasury_change": "How much more its treasury holds than at the period''s start. May be negative."
}');

create or replace view livetree.daily_treasury as
with versions as not materialized (
  select v.chain_id, v.deployment, v.account, v.balance, b.block_number, b.block_time
  from (
    select chain_id, deployment, account, balance, updated_block from livetree.treasury_balances
    union all
    select chain_id, deployment, account, balance, updated_block from livetree.treasury_balances_past
  ) v
  join indexer.blocks b on b.chain_id = v.chain_id and b.block_number = v.updated_block
)
select a.chain_id, d.day, a.account, indexer.units((
         select v.balance from versions v
         where v.account = a.account and v.chain_id = a.chain_id and v.deployment = a.deployment and (v.block_time at time zone 'UTC')::date <= d.day
         order by v.block_number desc limit 1), 18) as balance, a.deployment
from (select chain_id, deployment, account, min(block_time) as since from versions group by 1, 2, 3) a
cross join indexer.days(a.chain_id, a.since) d(day);
call indexer.describe_view('livetree.daily_treasury', 'Each treasury balance at the end of each day, quiet days included.', '{livetree.treasury_balances}',
  '{"balance": "What the treasury held for it, in whole coins."}');
