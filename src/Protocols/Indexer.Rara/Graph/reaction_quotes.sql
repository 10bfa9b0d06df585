-- What paid reactions on one NFT would buy, in each deployment.
-- The owner's share buys first, and the curator's then buys from the curve that this leaves.
select setting.chain_id, setting.deployment, setting.payment_token, vault.vault,
       setting.reaction_price * {quantity} as cost,
       taker_payment, taker_tokens, curator_payment,
       rara.buy_tokens(vault.a, vault.b, vault.c,
                       held.supply + taker_tokens, held.reserves + taker_payment, curator_payment) as curator_tokens
from {rara.parameters} setting
join {rara.vaults} vault
  on (vault.chain_id, vault.deployment) = (setting.chain_id, setting.deployment)
  and vault.vault = coalesce({vault}, setting.default_curator_vault)
  and (vault.vault = setting.default_curator_vault or vault.vault = any(setting.approved_curator_vaults))
left join {rara.curves} curve
  on (curve.chain_id, curve.deployment) = (setting.chain_id, setting.deployment)
  and (curve.vault, curve.payment_token) = (vault.vault, setting.payment_token)
  and (curve.nft_id, curve.nft_address, curve.nft_chain_id) = ({nft_id}, {nft_address}, {nft_chain_id}),
lateral (select coalesce(curve.supply, 0) as supply, coalesce(curve.reserves, 0) as reserves) held,
div(setting.reaction_price * setting.sale_curator_liability_basis_points * {quantity}, 10000) liability,
lateral (select liability - {referrers} * div(liability * setting.spend_referrer_basis_points, 10000) as payment) paid,
div(payment * setting.spend_taker_basis_points, 10000) taker_payment,
lateral (select payment - taker_payment as curator_payment) rest,
rara.buy_tokens(vault.a, vault.b, vault.c, held.supply, held.reserves, taker_payment) taker_tokens
