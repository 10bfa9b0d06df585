-- The spends of a window, by curator.
select curator, count(*) as reaction_count, {volume} as volume, {nft_count} as nft_count
from {rara.spends} spend where {in_window}
group by curator having {is_listed}
