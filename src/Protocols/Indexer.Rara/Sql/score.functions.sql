create or replace function rara.spot_price(a numeric, b numeric, c numeric, supply numeric) returns float8 language sql immutable parallel safe
return a::float8 * (1 + (supply - b)::float8 / sqrt((supply - b)::float8 ^ 2 + c::float8));
comment on function rara.spot_price is 'A curve''s slope at a supply: the payment token''s smallest units for one curator token. For charts; it is not exact.';

-- Whole numbers add up the same in any order, so equal histories tie exactly.
create or replace function rara.cooled(heat float8, age_seconds float8, window_seconds float8) returns bigint language sql immutable parallel safe
return (1e9 * heat * 0.5::float8 ^ least(4 * age_seconds / window_seconds, 128))::bigint;
comment on function rara.cooled is 'What is left of a hot score after some time, in billionths. A spend starts at 1, and halves with each quarter of the window.';
