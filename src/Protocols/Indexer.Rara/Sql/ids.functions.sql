-- PostgreSQL has no Keccak, so this is the permutation of FIPS 202 with Ethereum's padding.
create or replace function rara.keccak256(message bytea) returns bytea language plpgsql immutable strict parallel safe as $$
declare
  rate constant int := 136;
  padded bytea := message || '\x01'::bytea || decode(repeat('00', rate - 1 - length(message) % rate), 'hex');
  lanes bigint[] := array_fill(0::bigint, array[25], array[0]);
  moved bigint[] := lanes;
  parity bigint[] := lanes;
  digest bytea := '';
  lane bigint;
  x int;
  y int;
  turn int;
  shift_register int;
begin
  padded := set_byte(padded, length(padded) - 1, get_byte(padded, length(padded) - 1) | 128);
  for block in 0 .. length(padded) / rate - 1 loop
    for i in 0 .. rate - 1 loop
      lanes[i / 8] := lanes[i / 8] # (get_byte(padded, block * rate + i)::bigint << (8 * (i % 8)));
    end loop;

    shift_register := 1;
    for round in 1 .. 24 loop
      -- Theta
      for i in 0 .. 4 loop
        parity[i] := lanes[i] # lanes[i + 5] # lanes[i + 10] # lanes[i + 15] # lanes[i + 20];
      end loop;
      for i in 0 .. 24 loop
        lane := parity[(i + 1) % 5];
        lanes[i] := lanes[i] # parity[(i + 4) % 5] # ((lane << 1) | ((lane >> 63) & 1));
      end loop;

      -- Rho and pi. A right shift keeps the sign, so its upper bits are masked off.
      moved[0] := lanes[0];
      x := 1;
      y := 0;
      for step in 1 .. 24 loop
        lane := lanes[x + 5 * y];
        turn := step * (step + 1) / 2 % 64;
        lane := (lane << turn) | ((lane >> (64 - turn)) & ~(-1::bigint << turn));
        turn := (2 * x + 3 * y) % 5;
        x := y;
        y := turn;
        moved[x + 5 * y] := lane;
      end loop;

      -- Chi
      for i in 0 .. 24 loop
        lanes[i] := moved[i] # ((~moved[i / 5 * 5 + (i + 1) % 5]) & moved[i / 5 * 5 + (i + 2) % 5]);
      end loop;

      -- Iota
      for i in 0 .. 6 loop
        lanes[0] := lanes[0] # ((shift_register & 1)::bigint << ((1 << i) - 1));
        shift_register := ((shift_register << 1) # (shift_register >> 7) * 113) & 255;
      end loop;
    end loop;
  end loop;

  for i in 0 .. 31 loop
    digest := digest || set_byte('\x00', 0, ((lanes[i / 8] >> (8 * (i % 8))) & 255)::int);
  end loop;
  return digest;
end $$;
comment on function rara.keccak256 is 'Ethereum''s hash of some bytes. It is slow, and meant for a few ids at a time.';

create or replace function rara.word(value numeric) returns bytea language sql immutable strict parallel safe
return (select decode(string_agg(lpad(to_hex(mod(div(value, trunc(256::numeric ^ place)), 256)::int), 2, '0'), '' order by place desc), 'hex')
        from generate_series(0, 31) place);
comment on function rara.word(numeric) is 'A number as the ABI encodes it.';

create or replace function rara.word(address text) returns bytea language sql immutable strict parallel safe
return decode(lpad(substr(address, 3), 64, '0'), 'hex');
comment on function rara.word(text) is 'An address as the ABI encodes it.';

create or replace function rara.id_of(encoded bytea) returns numeric language sql immutable strict parallel safe
return (select sum(get_byte(digest, 31 - place) * trunc(256::numeric ^ place))
        from rara.keccak256(encoded) digest, generate_series(0, 31) place);
comment on function rara.id_of is 'The hash of some bytes, as a number.';

create or replace function rara.source_id(nft_chain_id numeric, nft_address text, nft_id numeric)
returns numeric language sql immutable strict parallel safe
return rara.id_of(rara.word(nft_chain_id) || rara.word(nft_address) || rara.word(nft_id));
comment on function rara.source_id is 'The id that an NFT has, or would have, in the MakerRegistrar.';

create or replace function rara.curator_token_id(nft_chain_id numeric, nft_address text, nft_id numeric, payment_token text)
returns numeric language sql immutable strict parallel safe
return rara.id_of(rara.word(nft_chain_id) || rara.word(nft_address) || rara.word(nft_id) || rara.word(payment_token));
comment on function rara.curator_token_id is 'The id of the curator token of an NFT and a payment token, used or not.';

-- The first word is the offset of the text, which comes last, after its length.
create or replace function rara.reaction_id(parameter_version numeric, transform_id numeric, option_bits numeric default 0)
returns numeric language sql immutable strict parallel safe
return rara.id_of(rara.word(128) || rara.word(parameter_version) || rara.word(transform_id) || rara.word(option_bits)
                  || rara.word(8) || 'REACTION'::bytea || decode(repeat('00', 24), 'hex'));
comment on function rara.reaction_id is 'The id of the reactions that a transform gives under some parameters and the buyer''s option bits.';
