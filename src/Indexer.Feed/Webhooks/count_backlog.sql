-- Counts what webhook $1 has still to deliver: its outbox, and the items after its places $2 to $5 that have $6
-- confirmations and pass its filter of kinds $7, account $8 and subject $9.
update indexer.webhooks
set seen_at = now(),
    state = case state when 'removed' then 'active' else state end,
    backlog = (select count(*) from indexer.webhook_outbox where webhook = $1) + (
      select count(*)
      from unnest($2, $3, $4, $5) place(chain_id, block_number, log_index, item)
      join indexer.chains chain using (chain_id)
      join indexer.activity later
        on later.chain_id = place.chain_id
        and (later.block_number, later.log_index, later.item) > (place.block_number, place.log_index, place.item)
        and later.block_number <= chain.indexed_block - $6
      where ($7::text[] is null or later.kind = any($7))
        and ($8::text is null or $8 in (later.account, later.counterparty))
        and ($9::text is null or lower($9) = lower(later.subject))
    )
where name = $1
returning backlog
