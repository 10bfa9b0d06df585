-- As nft_totals.sql, in the order of the volume, so that the totals are looked up for one page alone.
select total.*, rara.cooled(heat, {cooling})::float8 / 1e9 as hot_score, paid.volume
from (select * from {rara.nft_volumes} volumes where payment_token = {token} order by volume desc nulls last) paid,
lateral (
  select * from {rara.nft_reaction_totals} own
  where (paid.nft_id, paid.nft_address, paid.nft_chain_id, paid.chain_id, paid.deployment)
      = (own.nft_id, own.nft_address, own.nft_chain_id, own.chain_id, own.deployment)
  limit 1
) total
where {on_chains}
