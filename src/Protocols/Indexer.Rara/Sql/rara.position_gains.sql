select p.*, sale.value, sale.value - p.cost_basis as unrealized_gain,
       (select t.payment_token from {rara.curator_tokens} t
        where t.curator_token_id = p.curator_token_id and t.chain_id = p.chain_id and t.deployment = p.deployment) as payment_token
from {rara.curator_accounts} p
-- Nearly every token has one curve with a supply. A join to it values all positions far sooner than the general rule below.
left join (
  select * from {rara.curves} v
  -- As a plain "not exists", the planner would expect one such curve, and compare every position with each.
  where v.supply > 0 and (select not exists (
    select from {rara.curves} other
    where other.curator_token_id = v.curator_token_id and other.chain_id = v.chain_id and other.deployment = v.deployment
      and other.vault <> v.vault and other.supply > 0))
) sole on sole.curator_token_id = p.curator_token_id and sole.chain_id = p.chain_id and sole.deployment = p.deployment,
lateral (
  select case
    when p.holder = p.deployment then null
    when p.balance <= 0 then 0
    when sole.vault is not null
      then coalesce(rara.sell_refund(sole.a, sole.b, sole.c, sole.supply, sole.reserves, least(sole.supply, p.balance)), 0)
    else (
      -- Each vault buys back no more than its supply, so what the better one cannot take goes to the next.
      select coalesce(sum(rara.sell_refund(a, b, c, supply, reserves, least(supply, p.balance - taken))), 0)
      from (
        select v.a, v.b, v.c, v.supply, v.reserves, sum(v.supply) over best_first - v.supply as taken
        from {rara.curves} v
        where v.curator_token_id = p.curator_token_id and v.chain_id = p.chain_id and v.deployment = p.deployment and v.supply > 0
        window best_first as (
          order by rara.sell_refund(v.a, v.b, v.c, v.supply, v.reserves, least(v.supply, p.balance)) / least(v.supply, p.balance)
            desc nulls last, v.vault)
      ) vaults
      where taken < p.balance)
  end as value
) sale
