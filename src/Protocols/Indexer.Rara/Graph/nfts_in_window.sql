-- The spends of a window, by NFT. They come in the order of the score, so that subjects are split for one page alone.
select *,
       split_part(subject, ':', 1)::numeric as nft_chain_id,
       split_part(subject, ':', 2) as nft_address,
       split_part(subject, ':', 3)::numeric as nft_id
from (
  select subject, count(*) as reaction_count, {volume} as volume, {curator_count} as curator_count,
         sum(rara.cooled(1, {cooling})::float8) / 1e9 as hot_score
  from {rara.spends} spend where {in_window}
  group by subject having {is_listed}
  order by {order}
) grouped
