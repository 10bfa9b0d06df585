select p.*, sale.value, sale.value - p.cost_basis as unrealized_gain,
       (select t.payment_token from {rara.curator_tokens} t
        where t.curator_token_id = p.curator_token_id and t.chain_id = p.chain_id and t.deployment = p.deployment) as payment_token
from {rara.curator_accounts} p, lateral (
  -- Each vault buys back no more than its supply, so what the better one cannot take goes to the next.
  select case when p.holder <> p.deployment
              then coalesce(sum(rara.sell_refund(a, b, c, supply, reserves, least(supply, p.balance - taken))), 0) end as value
  from (
    select v.a, v.b, v.c, v.supply, v.reserves, sum(v.supply) over best_first - v.supply as taken
    from {rara.curves} v
    where v.curator_token_id = p.curator_token_id and v.chain_id = p.chain_id and v.deployment = p.deployment and v.supply > 0 and p.balance > 0
    window best_first as (order by rara.sell_refund(v.a, v.b, v.c, v.supply, v.reserves, least(v.supply, p.balance)) / least(v.supply, p.balance) desc nulls last, v.vault)
  ) vaults
  where taken < p.balance
) sale
