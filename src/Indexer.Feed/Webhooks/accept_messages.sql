-- Notes that the receiver of webhook $1 has accepted its messages up to number $2.
with accepted as (
  delete from indexer.webhook_outbox where webhook = $1 and number <= $2 returning number
)
update indexer.webhooks
set state = 'active', failing_since = null, retry_at = null, last_delivered_at = now(),
    delivered = delivered + (select count(*) from accepted),
    backlog = greatest(backlog - (select count(*) from accepted), 0)
where name = $1
