create or replace view rara.positions_in_units as
select g.chain_id, g.holder, n.nft_chain_id, n.nft_address, n.nft_id, g.balance, t.symbol,
       indexer.units(g.cost_basis, t.decimals) as cost_basis, indexer.units(g.value, t.decimals) as value,
       indexer.units(g.realized_gain, t.decimals) as realized_gain, indexer.units(g.unrealized_gain, t.decimals) as unrealized_gain,
       n.payment_token, g.curator_token_id, g.deployment
from rara.position_gains g
left join rara.curator_tokens n using (curator_token_id, chain_id, deployment)
left join indexer.tokens t on t.address = n.payment_token and t.chain_id = g.chain_id and t.deployment = g.deployment;
call indexer.describe_view('rara.positions_in_units', 'rara.position_gains with its NFT, and money in whole payment tokens.',
  '{rara.position_gains, rara.curator_tokens, indexer.tokens}');

create or replace view rara.rewards_in_units as
select r.chain_id, r.owner, t.symbol, indexer.units(r.earned, t.decimals) as earned, indexer.units(r.claimed, t.decimals) as claimed,
       indexer.units(r.balance, t.decimals) as balance, r.payment_token, r.deployment
from rara.reward_accounts r
left join indexer.tokens t on t.address = r.payment_token and t.chain_id = r.chain_id and t.deployment = r.deployment;
call indexer.describe_view('rara.rewards_in_units', 'What each account has earned, has claimed and can claim, in whole payment tokens.', '{rara.reward_accounts, indexer.tokens}');

create or replace view rara.curves_in_units as
select v.chain_id, v.nft_chain_id, v.nft_address, v.nft_id, v.vault, v.supply, t.symbol, indexer.units(v.reserves, t.decimals) as reserves,
       rara.spot_price(v.a, v.b, v.c, v.supply) / 10 ^ t.decimals as price, v.payment_token, v.curator_token_id, v.deployment
from rara.curves v
left join indexer.tokens t on t.address = v.payment_token and t.chain_id = v.chain_id and t.deployment = v.deployment;
call indexer.describe_view('rara.curves_in_units', 'Each curve, with money in whole payment tokens.', '{rara.curves, indexer.tokens}',
  '{"price": "The spot price of one curator token. For charts; it is not exact."}');

create or replace view rara.trending_nfts as
select chain_id, period,
       row_number() over (partition by chain_id, period order by hot_score desc, reaction_count desc, nft_chain_id, nft_address, nft_id) as rank,
       nft_chain_id, nft_address, nft_id, hot_score, reaction_count, curator_count
from (
  select w.chain_id, w.period, s.nft_chain_id, s.nft_address, s.nft_id, count(*) as reaction_count, count(distinct s.curator) as curator_count,
         case when w.period = 'all' then (
           select sum(rara.cooled(t.heat, date_part('epoch', w.ends_at - t.last_spend_time), 30 * 86400)) from rara.nft_reaction_totals t
           where (t.nft_id, t.nft_address, t.nft_chain_id, t.chain_id) = (s.nft_id, s.nft_address, s.nft_chain_id, w.chain_id))
         else sum(rara.cooled(1, date_part('epoch', w.ends_at - s.block_time), date_part('epoch', w.ends_at - greatest(w.starts_after, w.ends_at - interval '720 hours'))))
         end::float8 / 1e9 as hot_score
  from indexer.windows() w join rara.spends s on s.chain_id = w.chain_id and s.block_time > w.starts_after
  group by 1, 2, 3, 4, 5, w.ends_at
) totals;
call indexer.describe_view('rara.trending_nfts', 'The NFTs that had reactions in each period, ranked by hot score.', '{rara.nft_reaction_totals}',
  '{"hot_score": "The sum over its spends of 0.5 ^ (age / half-life). The half-life is a quarter of the period, and for all that of month."}');

create or replace view rara.top_curators as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, s.curator) as rank,
       s.curator, count(*) as reaction_count, count(distinct (s.nft_chain_id, s.nft_address, s.nft_id)) as nft_count
from indexer.windows() w join rara.spends s on s.chain_id = w.chain_id and s.block_time > w.starts_after
group by w.chain_id, w.period, s.curator;
call indexer.describe_view('rara.top_curators', 'The curators of each period, ranked by their spends.', '{rara.curator_reaction_totals}');

create or replace view rara.top_makers as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, r.owner) as rank, r.owner as maker, count(*) as sale_count
from indexer.windows() w join rara.rewards r on r.chain_id = w.chain_id and r.block_time > w.starts_after
where r.kind = 'maker'
group by w.chain_id, w.period, r.owner;
call indexer.describe_view('rara.top_makers', 'The makers of each period, ranked by the sales of their reactions.', '{rara.rewards}', '{
  "maker": "The registered owner of the NFTs that the reactions are made from.",
  "sale_count": "The paid purchases of those reactions."
}');

create or replace view rara.top_creators as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, r.owner) as rank,
       r.owner as creator, count(*) as reward_count
from indexer.windows() w join rara.rewards r on r.chain_id = w.chain_id and r.block_time > w.starts_after
where r.kind = 'creator'
group by w.chain_id, w.period, r.owner;
call indexer.describe_view('rara.top_creators', 'The creators of each period, ranked by the cuts that they were granted.', '{rara.rewards}', '{
  "creator": "A creator of registered NFTs.",
  "reward_count": "Its cuts of purchases and of withdrawals."
}');

create or replace view rara.top_referrers as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, r.owner) as rank,
       r.owner as referrer, count(*) as reward_count
from indexer.windows() w join rara.rewards r on r.chain_id = w.chain_id and r.block_time > w.starts_after
where r.kind = 'referrer'
group by w.chain_id, w.period, r.owner;
call indexer.describe_view('rara.top_referrers', 'The referrers of each period, ranked by what they referred.', '{rara.rewards}', '{
  "referrer": "Who was named as the referrer.",
  "reward_count": "The purchases and spends that named it."
}');

create or replace view rara.reactions_on_sale as
select t.chain_id, t.transform_id, rara.reaction_id(p.parameter_version, t.transform_id) as reaction_id,
       p.reaction_price, p.payment_token, t.source_id, t.deployment
from rara.transforms t
join rara.registered_nfts n using (source_id, chain_id, deployment)
join rara.parameters p using (chain_id, deployment)
where n.registered;
call indexer.describe_view('rara.reactions_on_sale', 'The reaction that each transform of a registered NFT gives now, bought before or not.',
  '{rara.transforms, rara.parameters}', '{"reaction_id": "Its ERC-1155 id, for a buyer who sets no option bits."}');

create or replace view rara.top_earners as
select w.chain_id, w.period, t.symbol,
       row_number() over (partition by w.chain_id, w.period, r.payment_token order by sum(r.amount) desc, r.owner) as rank,
       r.owner, indexer.units(sum(r.amount), t.decimals) as earnings, r.payment_token
from indexer.windows() w
join rara.rewards r on r.chain_id = w.chain_id and r.block_time > w.starts_after
left join indexer.tokens t on t.address = r.payment_token and t.chain_id = r.chain_id and t.deployment = r.deployment
group by w.chain_id, w.period, r.payment_token, t.symbol, t.decimals, r.owner
having sum(r.amount) > 0;
call indexer.describe_view('rara.top_earners', 'Who was granted the most in each period, ranked apart for each payment token.', '{rara.rewards, indexer.tokens}',
  '{"earnings": "The rewards as maker, creator and referrer together, in whole payment tokens."}');

create or replace view rara.top_reactions as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, s.deployment, s.reaction_id) as rank,
       s.reaction_id, count(*) as spend_count, s.deployment
from indexer.windows() w join rara.spends s on s.chain_id = w.chain_id and s.block_time > w.starts_after
group by w.chain_id, w.period, s.deployment, s.reaction_id;
call indexer.describe_view('rara.top_reactions', 'The reactions of each period, ranked by the spends that used them.', '{rara.reactions}');

create or replace view rara.daily_reactions as
with busy as (
  select s.chain_id, (s.block_time at time zone 'UTC')::date as day, s.payment_token, t.symbol, min(s.block_time) as since,
         count(*) as reaction_count, count(distinct s.curator) as curator_count, indexer.units(sum(s.volume), t.decimals) as volume
  from rara.spends s
  left join indexer.tokens t on t.address = s.payment_token and t.chain_id = s.chain_id and t.deployment = s.deployment
  group by 1, 2, 3, 4, t.decimals
)
select k.chain_id, d.day, k.symbol, coalesce(b.reaction_count, 0) as reaction_count, coalesce(b.curator_count, 0) as curator_count,
       case when b.day is null then 0 else b.volume end as volume, k.payment_token
from (select chain_id, payment_token, min(symbol) as symbol, min(since) as since from busy group by 1, 2) k
cross join indexer.days(k.chain_id, k.since) d(day)
left join busy b on b.chain_id = k.chain_id and b.payment_token = k.payment_token and b.day = d.day;
call indexer.describe_view('rara.daily_reactions', 'Spends and volume for each day and payment token, empty days included.',
  '{rara.nft_reaction_totals, rara.spends, indexer.tokens}', '{"volume": "What the spent reactions had cost, in whole payment tokens."}');
