-- Moves webhook $1 from cursor $2 to cursor $3, and stores the messages between them: ids $4 and bodies $5.
with moved as (
  update indexer.webhooks set cursor = $3 where name = $1 and cursor = $2 returning name
), stored as (
  insert into indexer.webhook_outbox (webhook, number, message_id, body)
  select name, last.number + place, message_id, body
  from moved,
       (select coalesce(max(number), 0) as number from indexer.webhook_outbox where webhook = $1) last,
       unnest($4, $5) with ordinality message(message_id, body, place)
)
select exists (select from moved)
