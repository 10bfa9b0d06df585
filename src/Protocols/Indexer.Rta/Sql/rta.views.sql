create or replace view rta.events_in_units as
select e.chain_id, e.event_id, e.art_category, e.status, e.sold, e.capacity, indexer.units(e.price, 18) as price, indexer.units(e.revenue, 18) as revenue,
       indexer.units(e.creator_revenue, 18) as creator_revenue, indexer.units(e.treasury_revenue, 18) as treasury_revenue,
       indexer.units(t.total_tips, 18) as total_tips, e.creator, e.deployment
from rta.events e
left join rta.event_tipping t using (event_id, chain_id, deployment);
call indexer.describe_view('rta.events_in_units', 'Each show''s inventory, revenue and tips, with money in whole coins.', '{rta.events, rta.event_tipping}');

create or replace view rta.top_shows as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, p.deployment, p.event_id) as rank,
       p.event_id, count(*) as sold, indexer.units(sum(p.price), 18) as revenue, p.deployment
from indexer.windows() w join rta.purchases p on p.chain_id = w.chain_id and p.block_time > w.starts_after
group by w.chain_id, w.period, p.deployment, p.event_id;
call indexer.describe_view('rta.top_shows', 'The shows of each period, ranked by the tickets that they sold in it. Money is in whole coins.', '{rta.events}');

create or replace view rta.top_tippers as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by sum(t.amount) desc, t.tipper) as rank,
       t.tipper, count(*) as tip_count, indexer.units(sum(t.amount), 18) as total
from indexer.windows() w join rta.tips t on t.chain_id = w.chain_id and t.block_time > w.starts_after
group by w.chain_id, w.period, t.tipper;
call indexer.describe_view('rta.top_tippers', 'The tippers of each period, ranked by the sum of their tips. Money is in whole coins.', '{rta.tippers}');

create or replace view rta.daily_sales as
with income as (
  select chain_id, block_time, price, null as tip from rta.purchases
  union all
  select chain_id, block_time, null, amount from rta.tips
)
select k.chain_id, d.day, count(i.price) as sold, indexer.units(coalesce(sum(i.price), 0), 18) as revenue,
       count(i.tip) as tip_count, indexer.units(coalesce(sum(i.tip), 0), 18) as total_tips
from (select chain_id, min(block_time) as since from income group by 1) k
cross join indexer.days(k.chain_id, k.since) d(day)
left join income i on i.chain_id = k.chain_id and (i.block_time at time zone 'UTC')::date = d.day
group by 1, 2;
call indexer.describe_view('rta.daily_sales', 'Ticket sales and tips for each day, empty days included. Money is in whole coins.', '{rta.events, rta.event_tipping}', '{
  "revenue": "What the tickets were sold for.",
  "total_tips": "The sum of the tips."
}');
