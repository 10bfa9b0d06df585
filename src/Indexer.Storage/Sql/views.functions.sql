create or replace function indexer.units(amount numeric, decimals integer) returns numeric language sql immutable strict parallel safe
return trim_scale(amount * ('1e-' || decimals::text)::numeric);
comment on function indexer.units is 'An amount in whole tokens, exactly. The native coin and collectives'' tokens have 18 decimals.';

create or replace function indexer.windows() returns table (chain_id bigint, period text, starts_after timestamptz, ends_at timestamptz)
language sql stable parallel safe as $$
  select c.chain_id, w.period, coalesce(c.indexed_at - w.hours * interval '1 hour', '-infinity'), c.indexed_at
  from indexer.chains c, (values ('hour', 1), ('day', 24), ('week', 168), ('month', 720), ('all', null)) w(period, hours)
  where c.indexed_at is not null
$$;
comment on function indexer.windows is 'The leaderboards'' windows. Each holds what has starts_after < block_time <= ends_at.';

create or replace function indexer.days(chain bigint, since timestamptz) returns setof date language sql stable parallel safe as $$
  select generate_series(date_trunc('day', since at time zone 'UTC'), c.indexed_at at time zone 'UTC', '1 day')::date
  from indexer.chains c where c.chain_id = chain
$$;
comment on function indexer.days is 'Each day in UTC from a time to the chain''s indexed block.';

create or replace procedure indexer.describe_view(target regclass, description text, sources regclass[], own jsonb default '{}') language plpgsql as $$
declare
  column_name name;
  words text;
begin
  own := '{
    "period": "The window, which ends at the chain''s indexed block: hour, day, week, month (30 days) or all.",
    "rank": "Its place in its chain and period, from 1. Equal scores are told apart by key.",
    "day": "The day, in UTC."
  }'::jsonb || own;
  execute format('comment on view %s is %L', target, description);
  for column_name in select attname from pg_attribute where attrelid = target and attnum > 0 loop
    words := coalesce(own ->> column_name, (
      select col_description(a.attrelid, a.attnum) from unnest(sources) with ordinality s(source, place)
      join pg_attribute a on a.attrelid = s.source and a.attname = column_name order by s.place limit 1));
    execute format('comment on column %s.%I is %L', target, column_name, words);
  end loop;
end $$;
comment on procedure indexer.describe_view is 'Comments a view. A column with no text of its own takes that of its namesake in the first source that has one.';
