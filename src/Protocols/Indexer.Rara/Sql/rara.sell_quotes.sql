select q.*, rara.sell_refund(q.a, q.b, q.c, q.supply, q.reserves, q.tokens) as refund
from (
  select p.chain_id, p.deployment, p.curator_token_id, p.holder, v.vault, false as is_taker,
         least(p.balance, v.supply) as tokens, v.a, v.b, v.c, v.supply, v.reserves
  from {rara.curator_positions} p
  join {rara.curves} v using (curator_token_id, chain_id, deployment)
  -- A deployment is identified by its ReactionVault, whose balance is quoted from the taker rewards instead.
  where p.holder <> p.deployment and v.supply > 0
  union all
  select t.chain_id, t.deployment, t.curator_token_id, t.deployment, t.vault, true,
         least(t.balance, v.supply), v.a, v.b, v.c, v.supply, v.reserves
  from {rara.taker_rewards} t
  join {rara.curves} v using (curator_token_id, vault, chain_id, deployment)
  where v.supply > 0
) q
