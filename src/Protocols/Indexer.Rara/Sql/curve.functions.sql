create or replace function rara.isqrt(n numeric) returns numeric language plpgsql immutable strict parallel safe as $$
declare
  root numeric := trunc(sqrt(n));
begin
  -- sqrt rounds to the nearest, so a long root can be one too high.
  return case when root * root > n then root - 1 else root end;
end $$;
comment on function rara.isqrt is 'The floor of the square root, exact at any size.';

create or replace function rara.sell_refund(a numeric, b numeric, c numeric, supply numeric, reserves numeric, tokens numeric)
returns numeric language plpgsql immutable strict parallel safe as $$
declare
  rest numeric := supply - tokens;
  -- rara.isqrt is written out, since calling it takes longer than it does, and a sort by value runs this for each position.
  rest_square numeric := (b - rest) * (b - rest) + c;
  zero_square numeric := b * b + c;
  rest_root numeric := trunc(sqrt(rest_square));
  zero_root numeric := trunc(sqrt(zero_square));
  refund numeric := reserves - a * (
    rest + case when rest_root * rest_root > rest_square then rest_root - 1 else rest_root end
         - case when zero_root * zero_root > zero_square then zero_root - 1 else zero_root end);
begin
  return case when refund >= 0 and rest >= 0 then refund end;
end $$;
comment on function rara.sell_refund is 'What a curve pays for curator tokens, by the vault''s integer maths; null where the vault reverts.';

create or replace function rara.buy_tokens(a numeric, b numeric, c numeric, supply numeric, reserves numeric, payment numeric)
returns numeric language plpgsql immutable strict parallel safe as $$
declare
  r numeric := reserves + payment;
  k numeric := rara.isqrt(b * b + c);
  dividend numeric := r * r * r + a * r * r * (k - b) - 2 * a * a * r * (b * k + b * b + c);
  divisor numeric := 2 * a * (r * r - 2 * a * b * r - a * a * c);
begin
  if divisor = 0 or r * r * r >= 2::numeric ^ 255 then
    return null;
  end if;
  return case when div(dividend, divisor) >= supply then div(dividend, divisor) - supply end;
end $$;
comment on function rara.buy_tokens is 'The curator tokens that a payment buys, by the vault''s integer maths; null where the vault reverts.';
