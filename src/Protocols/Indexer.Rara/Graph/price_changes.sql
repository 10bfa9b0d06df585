-- Each trade of one curve, with the spot price before and after it.
select block_number, block_time, place, volume,
       rara.spot_price({shape}, supply - tokens) as before,
       rara.spot_price({shape}, supply) as after
from (
  select *, row_number() over trades as place, sum(tokens) over trades as supply
  from (
    -- The NFT adds nothing to the meaning, but spends are indexed by it.
    select block_number, block_time, log_index, curator_token_id, vault, chain_id, deployment,
           curator_tokens + taker_tokens as tokens, curator_payment + taker_payment as volume
    from {rara.spends} spend where nft_id = {nft_id} and nft_address = {nft_address}
    union all
    select block_number, block_time, log_index, curator_token_id, vault, chain_id, deployment, -tokens, refund
    from {rara.sales} sale
    union all
    select block_number, block_time, log_index, curator_token_id, vault, chain_id, deployment, -tokens, refund
    from {rara.withdrawals} withdrawal
  ) trade
  where (curator_token_id, vault, chain_id, deployment) = ({curator_token_id}, {vault}, {chain_id}, {deployment})
  window trades as (order by block_number, log_index)
) running
