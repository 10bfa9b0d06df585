create or replace view indexer.account_activity as
select a.chain_id, a.account, a.role, a.other_party, a.block_time, a.protocol, a.kind, a.subject,
       indexer.units(a.amount, case when a.token = '0x0000000000000000000000000000000000000000' then 18 else t.decimals end) as units,
       t.symbol, a.amount, a.token, a.block_number, a.log_index, a.tx_hash
from (
  select chain_id, deployment, account, 'actor' as role, counterparty as other_party,
         block_time, protocol, kind, subject, amount, token, block_number, log_index, tx_hash
  from indexer.activity
  union all
  select chain_id, deployment, counterparty, 'counterparty', account,
         block_time, protocol, kind, subject, amount, token, block_number, log_index, tx_hash
  from indexer.activity where counterparty <> account
) a
left join indexer.tokens t on t.address = a.token and t.chain_id = a.chain_id and t.deployment = a.deployment;
call indexer.describe_view('indexer.account_activity', 'The activity feed from each party''s side. Filter it by account.', '{indexer.activity, indexer.tokens}', '{
  "account": "Whose activity it is.",
  "role": "actor if the account did it, counterparty if it was done to the account.",
  "other_party": "The account on the other side, if there is one.",
  "units": "The amount in whole tokens; null for a plain count, or if the token''s decimals are not known."
}');
