create or replace view indexer.event_tables as
select s.protocol, t.event ->> 'contract' as contract, t.event ->> 'name' as event, t.event ->> 'signature' as signature,
       format('%I.%I', split_part(t.name, '.', 1), split_part(t.name, '.', 2)) as table_name,
       array(select jsonb_array_elements_text(t.event -> 'columns')) as column_names
from indexer.schemas s, jsonb_to_recordset(s.tables::jsonb) t(name text, event jsonb)
where t.event is not null;
call indexer.describe_view('indexer.event_tables', 'The table of each event of the declared protocols.', '{indexer.schemas}', '{
  "contract": "The contract''s name in the declaration.",
  "event": "The event''s name in the ABI.",
  "signature": "Its canonical signature, as it is hashed.",
  "table_name": "Its table, with the schema, quoted where it must be.",
  "column_names": "The column of each parameter, in the parameters'' order."
}');
