-- All spends by NFT, from one deployment's rollups.
select total.*, rara.cooled(heat, {cooling})::float8 / 1e9 as hot_score,
       case when {token} is not null then coalesce((
         select volume from {rara.nft_volumes} paid
         where paid.payment_token = {token}
           and (paid.nft_id, paid.nft_address, paid.nft_chain_id, paid.chain_id, paid.deployment)
             = (total.nft_id, total.nft_address, total.nft_chain_id, total.chain_id, total.deployment)
       ), 0) end as volume
from {rara.nft_reaction_totals} total
where {on_chains}
