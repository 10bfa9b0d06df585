DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'indexer') THEN
        CREATE SCHEMA indexer;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS indexer.migrations (
    "MigrationId" character varying(150) NOT NULL,
    "ProductVersion" character varying(32) NOT NULL,
    CONSTRAINT "PK_migrations" PRIMARY KEY ("MigrationId")
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'indexer') THEN
        CREATE SCHEMA indexer;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'livetree') THEN
        CREATE SCHEMA livetree;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'rara') THEN
        CREATE SCHEMA rara;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'rta') THEN
        CREATE SCHEMA rta;
    END IF;
END $EF$;

CREATE TABLE indexer.activity (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    protocol text NOT NULL,
    kind text NOT NULL,
    account text COLLATE "C" NOT NULL,
    counterparty text COLLATE "C",
    subject text,
    amount numeric,
    token text COLLATE "C",
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.auctions (
    chain_id bigint NOT NULL,
    auction_id numeric(78,0) NOT NULL,
    collective text COLLATE "C" NOT NULL,
    nft_contract text COLLATE "C" NOT NULL,
    token_id numeric(78,0) NOT NULL,
    proposal_id numeric(78,0) NOT NULL,
    state text NOT NULL,
    win_bid_id numeric(78,0),
    winner text COLLATE "C",
    bid_count bigint NOT NULL,
    started_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.audits (
    chain_id bigint NOT NULL,
    finished_at timestamp with time zone NOT NULL,
    block_number bigint NOT NULL,
    is_full boolean NOT NULL,
    equal_rows bigint NOT NULL,
    unchecked_rows bigint NOT NULL,
    differences bigint NOT NULL,
    examples text[] NOT NULL,
    CONSTRAINT audits_pkey PRIMARY KEY (chain_id, finished_at)
);

CREATE TABLE livetree.bids (
    chain_id bigint NOT NULL,
    auction_id numeric(78,0) NOT NULL,
    bid_id numeric(78,0) NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    bid_token text COLLATE "C" NOT NULL,
    bid_amount numeric(78,0) NOT NULL,
    state text NOT NULL,
    placed_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.blocks (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    block_hash text COLLATE "C" NOT NULL,
    block_time timestamp with time zone NOT NULL,
    CONSTRAINT blocks_pkey PRIMARY KEY (chain_id, block_number)
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.bridge_arrivals (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    message_hash text COLLATE "C" NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.bridge_messages (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    state_id numeric(78,0) NOT NULL,
    kind text NOT NULL,
    owner text COLLATE "C" NOT NULL,
    source_id numeric(78,0) NOT NULL,
    creators text[],
    creator_basis_points numeric(78,0)[],
    option_bits numeric(78,0),
    ipfs_metadata_hash text,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    fx_child text COLLATE "C" NOT NULL,
    message_hash text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.bridge_outcomes (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    state_id numeric(78,0) NOT NULL,
    fx_child text COLLATE "C" NOT NULL,
    success boolean NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.bridge_routes (
    chain_id bigint NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    fx_child text COLLATE "C" NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.buy_in_offer_records (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    offer_key text COLLATE "C" NOT NULL,
    offer_id text NOT NULL,
    offer_id_bytes bytea NOT NULL,
    generation integer NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    buy_amount numeric(78,0) NOT NULL,
    offer_amount numeric(78,0) NOT NULL,
    offer_token text COLLATE "C" NOT NULL,
    expiry numeric(78,0) NOT NULL,
    state text NOT NULL,
    seller text COLLATE "C",
    filled_amount numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.buy_outs (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    collective text COLLATE "C" NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.cash_outs (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    holder text COLLATE "C" NOT NULL,
    burned_amount numeric(78,0) NOT NULL,
    account text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    balance numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.chains (
    chain_id bigint NOT NULL,
    indexed_block bigint,
    indexed_hash text COLLATE "C",
    indexed_at timestamp with time zone,
    head_block bigint,
    head_at timestamp with time zone,
    finalized_block bigint,
    start_block bigint NOT NULL,
    state text NOT NULL,
    problem text,
    seen_at timestamp with time zone,
    log_count bigint NOT NULL,
    revision bigint NOT NULL,
    reorg_count bigint NOT NULL,
    undo_floor bigint,
    filter_id integer,
    projections text[] NOT NULL,
    rules_hash text COLLATE "C",
    confirmed_block bigint,
    refetch_from bigint,
    refetch_to bigint,
    CONSTRAINT chains_pkey PRIMARY KEY (chain_id)
);

CREATE TABLE rara.claims (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.collective_records (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    generation integer NOT NULL,
    factory text COLLATE "C" NOT NULL,
    vault_id numeric(78,0) NOT NULL,
    name text NOT NULL,
    symbol text NOT NULL,
    hashtag text NOT NULL,
    hashtag_bytes bytea NOT NULL,
    creator text COLLATE "C" NOT NULL,
    imported boolean NOT NULL,
    curator text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    total_supply numeric(78,0) NOT NULL,
    holder_count bigint NOT NULL,
    buy_out_fee numeric(78,0) NOT NULL,
    governor text COLLATE "C" NOT NULL,
    nft_vault text COLLATE "C" NOT NULL,
    buy_in_manager text COLLATE "C",
    voting_delay numeric(78,0) NOT NULL,
    voting_period numeric(78,0) NOT NULL,
    proposal_threshold numeric(78,0) NOT NULL,
    quorum_numerator numeric(78,0) NOT NULL,
    latest_nft_contract text COLLATE "C",
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    paused boolean,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.collectives_past (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    generation integer NOT NULL,
    factory text COLLATE "C" NOT NULL,
    vault_id numeric(78,0) NOT NULL,
    name text NOT NULL,
    symbol text NOT NULL,
    hashtag text NOT NULL,
    hashtag_bytes bytea NOT NULL,
    creator text COLLATE "C" NOT NULL,
    imported boolean NOT NULL,
    curator text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    total_supply numeric(78,0) NOT NULL,
    holder_count bigint NOT NULL,
    buy_out_fee numeric(78,0) NOT NULL,
    governor text COLLATE "C" NOT NULL,
    nft_vault text COLLATE "C" NOT NULL,
    buy_in_manager text COLLATE "C",
    voting_delay numeric(78,0) NOT NULL,
    voting_period numeric(78,0) NOT NULL,
    proposal_threshold numeric(78,0) NOT NULL,
    quorum_numerator numeric(78,0) NOT NULL,
    latest_nft_contract text COLLATE "C",
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    paused boolean,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.contracts (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    kind text NOT NULL,
    parent text COLLATE "C" NOT NULL,
    CONSTRAINT contracts_pkey PRIMARY KEY (chain_id, block_number, address, deployment)
);

CREATE TABLE rara.curated_nfts (
    chain_id bigint NOT NULL,
    curator text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    reaction_count bigint NOT NULL,
    last_spend_time timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.curation_records (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    address text COLLATE "C" NOT NULL,
    curator text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    fee numeric(78,0) NOT NULL,
    scope numeric(78,0) NOT NULL,
    scope_fee_bps integer NOT NULL,
    description text NOT NULL,
    active boolean NOT NULL,
    total_earnings numeric(78,0) NOT NULL,
    total_withdrawn numeric(78,0) NOT NULL,
    pending_balance numeric(78,0) NOT NULL,
    start_date numeric(78,0) NOT NULL,
    end_date numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.curator_accounts (
    chain_id bigint NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    holder text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    cost_basis numeric NOT NULL,
    realized_gain numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.curator_positions_past (
    chain_id bigint NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    holder text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    cost_basis numeric NOT NULL,
    realized_gain numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.curator_reaction_totals (
    chain_id bigint NOT NULL,
    curator text COLLATE "C" NOT NULL,
    nft_count bigint NOT NULL,
    paid_count bigint NOT NULL,
    paid_quantity numeric NOT NULL,
    free_count bigint NOT NULL,
    free_quantity numeric NOT NULL,
    reaction_count bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.curator_tokens (
    chain_id bigint NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.curator_transfers (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    tokens numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.curves (
    chain_id bigint NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    vault text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    supply numeric(78,0) NOT NULL,
    reserves numeric(78,0) NOT NULL,
    a numeric(78,0) NOT NULL,
    b numeric(78,0) NOT NULL,
    c numeric(78,0) NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.curves_past (
    chain_id bigint NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    vault text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    supply numeric(78,0) NOT NULL,
    reserves numeric(78,0) NOT NULL,
    a numeric(78,0) NOT NULL,
    b numeric(78,0) NOT NULL,
    c numeric(78,0) NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.delegation_records (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    delegate text COLLATE "C" NOT NULL,
    proxy text COLLATE "C",
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.deposits (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    sender text COLLATE "C" NOT NULL,
    account text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    balance numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.dispatchers (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    dispatcher text COLLATE "C" NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.distributions (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    creator_share_bps numeric(78,0) NOT NULL,
    treasury_share_bps numeric(78,0) NOT NULL,
    curation_fee_bps numeric(78,0) NOT NULL,
    curation_scope integer NOT NULL,
    curator text COLLATE "C",
    curation_enabled boolean NOT NULL,
    total_distributed numeric NOT NULL,
    payout_count bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.endpoints (
    chain_id bigint NOT NULL,
    position integer NOT NULL,
    name text NOT NULL,
    state text NOT NULL,
    reason text,
    resting_until timestamp with time zone,
    head_block bigint,
    requests bigint NOT NULL,
    errors bigint NOT NULL,
    max_range bigint,
    max_results bigint,
    max_addresses bigint,
    max_batch bigint,
    concurrency integer NOT NULL,
    CONSTRAINT endpoints_pkey PRIMARY KEY (chain_id, position)
);

CREATE TABLE rta.event_records (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    creator text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    kiosk text COLLATE "C" NOT NULL,
    curation text COLLATE "C",
    created_at timestamp with time zone NOT NULL,
    start_date numeric(78,0) NOT NULL,
    duration_minutes numeric(78,0) NOT NULL,
    end_date numeric(78,0) NOT NULL,
    reserve_price numeric(78,0) NOT NULL,
    metadata_uri text NOT NULL,
    art_category text NOT NULL,
    capacity numeric(78,0) NOT NULL,
    price numeric(78,0) NOT NULL,
    sold bigint NOT NULL,
    remaining numeric(78,0) NOT NULL,
    sold_out boolean NOT NULL,
    holder_count bigint NOT NULL,
    revenue numeric NOT NULL,
    creator_revenue numeric NOT NULL,
    treasury_revenue numeric NOT NULL,
    finalized boolean NOT NULL,
    winner text COLLATE "C",
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    finalized_at timestamp with time zone,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.event_tipping (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    reserve_price numeric(78,0) NOT NULL,
    total_tips numeric(78,0) NOT NULL,
    tip_count bigint NOT NULL,
    tipper_count bigint NOT NULL,
    highest_tipper text COLLATE "C",
    highest_tip numeric(78,0) NOT NULL,
    finalized boolean NOT NULL,
    reserve_met boolean,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.events_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    creator text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    kiosk text COLLATE "C" NOT NULL,
    curation text COLLATE "C",
    created_at timestamp with time zone NOT NULL,
    start_date numeric(78,0) NOT NULL,
    duration_minutes numeric(78,0) NOT NULL,
    end_date numeric(78,0) NOT NULL,
    reserve_price numeric(78,0) NOT NULL,
    metadata_uri text NOT NULL,
    art_category text NOT NULL,
    capacity numeric(78,0) NOT NULL,
    price numeric(78,0) NOT NULL,
    sold bigint NOT NULL,
    remaining numeric(78,0) NOT NULL,
    sold_out boolean NOT NULL,
    holder_count bigint NOT NULL,
    revenue numeric NOT NULL,
    creator_revenue numeric NOT NULL,
    treasury_revenue numeric NOT NULL,
    finalized boolean NOT NULL,
    winner text COLLATE "C",
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    finalized_at timestamp with time zone,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.factories (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    collective_count numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    license_url text,
    paused boolean NOT NULL DEFAULT FALSE,
    proposal_threshold numeric(78,0),
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    voting_period numeric(78,0)
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.filters (
    chain_id bigint NOT NULL,
    filter_id integer NOT NULL,
    contracts text[] NOT NULL,
    CONSTRAINT filters_pkey PRIMARY KEY (chain_id, filter_id)
);

CREATE TABLE indexer.format (
    version integer NOT NULL,
    definitions_hash text COLLATE "C" NOT NULL,
    CONSTRAINT format_pkey PRIMARY KEY (version)
);

CREATE TABLE livetree.hashtags (
    chain_id bigint NOT NULL,
    hash text COLLATE "C" NOT NULL,
    hashtag text,
    hashtag_bytes bytea,
    target text COLLATE "C" NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.holdings (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    holder text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    delegate text COLLATE "C",
    voting_power numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.holdings_past (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    holder text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    delegate text COLLATE "C",
    voting_power numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.kiosks (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    event_id numeric(78,0) NOT NULL,
    name text NOT NULL,
    symbol text NOT NULL,
    creator text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    treasury text COLLATE "C" NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.kiosks_past (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    event_id numeric(78,0) NOT NULL,
    name text NOT NULL,
    symbol text NOT NULL,
    creator text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    treasury text COLLATE "C" NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.licenses (
    chain_id bigint NOT NULL,
    contract text COLLATE "C" NOT NULL,
    license_index bigint NOT NULL,
    url text NOT NULL,
    set_at timestamp with time zone NOT NULL,
    is_current boolean NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.like_tokens (
    chain_id bigint NOT NULL,
    like_token text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.likes (
    chain_id bigint NOT NULL,
    like_token text COLLATE "C" NOT NULL,
    token_id numeric(78,0) NOT NULL,
    holder text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.metadata (
    path text NOT NULL,
    state text NOT NULL,
    name text,
    description text,
    comment text,
    tags text[] NOT NULL,
    image text,
    attempts integer NOT NULL,
    retry_at timestamp with time zone,
    problem text,
    attribute_types text[],
    attribute_values text[],
    CONSTRAINT metadata_pkey PRIMARY KEY (path)
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.mints (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    collective text COLLATE "C" NOT NULL,
    kind text NOT NULL,
    account text COLLATE "C" NOT NULL,
    nft_contract text COLLATE "C",
    token_id numeric(78,0),
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.nft_contracts (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    collective text COLLATE "C" NOT NULL,
    rights_owner text COLLATE "C" NOT NULL,
    license_url text NOT NULL,
    license_count bigint NOT NULL,
    previous_contract text COLLATE "C",
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.nft_reaction_totals (
    chain_id bigint NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    curator_count bigint NOT NULL,
    last_spend_time timestamp with time zone NOT NULL,
    heat double precision NOT NULL,
    paid_count bigint NOT NULL,
    paid_quantity numeric NOT NULL,
    free_count bigint NOT NULL,
    free_quantity numeric NOT NULL,
    reaction_count bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.nft_records (
    chain_id bigint NOT NULL,
    contract text COLLATE "C" NOT NULL,
    token_id numeric(78,0) NOT NULL,
    collective text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    in_vault boolean NOT NULL,
    token_uri text,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    app_link_url text,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    picture_url text,
    royalty_basis_points numeric(78,0),
    stats_url text,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    wrapped_contract text COLLATE "C",
    wrapped_token_id numeric(78,0)
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.nft_transfers (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    collective text COLLATE "C" NOT NULL,
    contract text COLLATE "C" NOT NULL,
    token_id numeric(78,0) NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.nft_volumes (
    chain_id bigint NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    volume numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.offer_changes (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    collective text COLLATE "C" NOT NULL,
    offer_key text COLLATE "C" NOT NULL,
    kind text NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    seller text COLLATE "C",
    filled_amount numeric(78,0) NOT NULL,
    offer_amount numeric(78,0) NOT NULL,
    offer_token text COLLATE "C" NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.parameters (
    chain_id bigint NOT NULL,
    parameter_manager text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    native_wrapped_token text COLLATE "C" NOT NULL,
    reaction_price numeric(78,0) NOT NULL,
    sale_curator_liability_basis_points numeric(78,0) NOT NULL,
    sale_referrer_basis_points numeric(78,0) NOT NULL,
    spend_taker_basis_points numeric(78,0) NOT NULL,
    spend_referrer_basis_points numeric(78,0) NOT NULL,
    free_reaction_limit numeric(78,0) NOT NULL,
    default_curator_vault text COLLATE "C" NOT NULL,
    like_token_factory text COLLATE "C" NOT NULL,
    approved_curator_vaults text[] NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    parameter_version numeric(78,0) NOT NULL DEFAULT 0,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.parameters_past (
    chain_id bigint NOT NULL,
    parameter_manager text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    native_wrapped_token text COLLATE "C" NOT NULL,
    reaction_price numeric(78,0) NOT NULL,
    sale_curator_liability_basis_points numeric(78,0) NOT NULL,
    sale_referrer_basis_points numeric(78,0) NOT NULL,
    spend_taker_basis_points numeric(78,0) NOT NULL,
    spend_referrer_basis_points numeric(78,0) NOT NULL,
    free_reaction_limit numeric(78,0) NOT NULL,
    default_curator_vault text COLLATE "C" NOT NULL,
    like_token_factory text COLLATE "C" NOT NULL,
    approved_curator_vaults text[] NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    parameter_version numeric(78,0) NOT NULL DEFAULT 0,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.payouts (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    event_id numeric(78,0) NOT NULL,
    payout_index bigint NOT NULL,
    recipient text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    kind text NOT NULL,
    paid_at timestamp with time zone NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.proposal_records (
    chain_id bigint NOT NULL,
    governor text COLLATE "C" NOT NULL,
    proposal_id numeric(78,0) NOT NULL,
    collective text COLLATE "C" NOT NULL,
    kind text NOT NULL,
    proposer text COLLATE "C" NOT NULL,
    description text NOT NULL,
    start_block numeric(78,0) NOT NULL,
    end_block numeric(78,0) NOT NULL,
    for_votes numeric(78,0) NOT NULL,
    against_votes numeric(78,0) NOT NULL,
    abstain_votes numeric(78,0) NOT NULL,
    targets text[] NOT NULL,
    call_values numeric(78,0)[] NOT NULL,
    calldatas text[] NOT NULL,
    created_at timestamp with time zone NOT NULL,
    executed_at timestamp with time zone,
    canceled_at timestamp with time zone,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    amount numeric(78,0),
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    fee_refunded_at timestamp with time zone,
    license_url text,
    nft_contract text COLLATE "C",
    price numeric(78,0),
    receiver text COLLATE "C",
    token_id numeric(78,0),
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.purchases (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    reaction_id numeric(78,0) NOT NULL,
    quantity numeric(78,0) NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    amount numeric NOT NULL,
    referrer text COLLATE "C",
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.purchases (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    event_id numeric(78,0) NOT NULL,
    ticket_id numeric(78,0) NOT NULL,
    kiosk text COLLATE "C" NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    price numeric(78,0) NOT NULL,
    creator_amount numeric(78,0) NOT NULL,
    treasury_amount numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.raw_segments (
    chain_id bigint NOT NULL,
    to_block bigint NOT NULL,
    from_block bigint NOT NULL,
    to_hash text COLLATE "C" NOT NULL,
    to_time timestamp with time zone NOT NULL,
    filter_id integer NOT NULL,
    endpoints text[] NOT NULL,
    log_count integer NOT NULL,
    logs bytea NOT NULL,
    reads bytea NOT NULL,
    CONSTRAINT raw_segments_pkey PRIMARY KEY (chain_id, to_block)
);

CREATE TABLE rara.reaction_balances (
    chain_id bigint NOT NULL,
    reaction_id numeric(78,0) NOT NULL,
    holder text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.reaction_balances_past (
    chain_id bigint NOT NULL,
    reaction_id numeric(78,0) NOT NULL,
    holder text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.reactions (
    chain_id bigint NOT NULL,
    reaction_id numeric(78,0) NOT NULL,
    transform_id numeric(78,0) NOT NULL,
    parameter_version numeric(78,0) NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    price numeric(78,0) NOT NULL,
    curator_liability_basis_points numeric(78,0) NOT NULL,
    sold_quantity numeric NOT NULL,
    spent_quantity numeric NOT NULL,
    spend_count bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.recent_blocks (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    block_hash text COLLATE "C" NOT NULL,
    block_time timestamp with time zone NOT NULL,
    CONSTRAINT recent_blocks_pkey PRIMARY KEY (chain_id, block_number)
);

CREATE TABLE rara.registered_nfts (
    chain_id bigint NOT NULL,
    source_id numeric(78,0) NOT NULL,
    registered boolean NOT NULL,
    owner text COLLATE "C" NOT NULL,
    creators text[] NOT NULL,
    creator_basis_points numeric(78,0)[] NOT NULL,
    option_bits numeric(78,0) NOT NULL,
    transform_id numeric(78,0) NOT NULL,
    ipfs_metadata_hash text NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.registrations (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    kind text NOT NULL,
    owner text COLLATE "C" NOT NULL,
    source_id numeric(78,0) NOT NULL,
    transform_id numeric(78,0),
    ipfs_metadata_hash text,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    creator_basis_points numeric(78,0)[],
    creators text[],
    option_bits numeric(78,0)
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.reorgs (
    chain_id bigint NOT NULL,
    number bigint NOT NULL,
    ancestor_block bigint NOT NULL,
    depth bigint NOT NULL,
    rebuilt boolean NOT NULL,
    handled_at timestamp with time zone NOT NULL,
    amended_through bigint,
    is_pruned boolean NOT NULL DEFAULT FALSE,
    CONSTRAINT reorgs_pkey PRIMARY KEY (chain_id, number)
);

CREATE TABLE indexer.retractions (
    chain_id bigint NOT NULL,
    reorg bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    activity text NOT NULL,
    CONSTRAINT retractions_pkey PRIMARY KEY (chain_id, reorg, block_number, log_index, item)
);

CREATE TABLE rara.reward_accounts (
    chain_id bigint NOT NULL,
    owner text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    earned numeric NOT NULL,
    claimed numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    earned_as_creator numeric NOT NULL DEFAULT 0,
    earned_as_maker numeric NOT NULL DEFAULT 0,
    earned_as_referrer numeric NOT NULL DEFAULT 0,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.reward_balances_past (
    chain_id bigint NOT NULL,
    owner text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    earned numeric NOT NULL,
    claimed numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    earned_as_creator numeric NOT NULL DEFAULT 0,
    earned_as_maker numeric NOT NULL DEFAULT 0,
    earned_as_referrer numeric NOT NULL DEFAULT 0,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.rewards (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    kind text NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    reaction_id numeric(78,0),
    source_id numeric(78,0),
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.roles (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    global_agent boolean NOT NULL,
    curator boolean NOT NULL,
    curator_max_scope integer NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.sales (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    seller text COLLATE "C" NOT NULL,
    vault text COLLATE "C" NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    tokens numeric(78,0) NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    refund numeric(78,0) NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.spend_totals (
    chain_id bigint NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    volume numeric NOT NULL,
    paid_count bigint NOT NULL,
    paid_quantity numeric NOT NULL,
    free_count bigint NOT NULL,
    free_quantity numeric NOT NULL,
    reaction_count bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.spends (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    subject text NOT NULL,
    curator text COLLATE "C" NOT NULL,
    previous_spend_time timestamp with time zone,
    payment_token text COLLATE "C" NOT NULL,
    volume numeric NOT NULL,
    reaction_id numeric(78,0) NOT NULL,
    quantity numeric(78,0) NOT NULL,
    is_free boolean NOT NULL,
    vault text COLLATE "C",
    curator_token_id numeric(78,0),
    curator_tokens numeric(78,0) NOT NULL,
    curator_payment numeric(78,0) NOT NULL,
    taker_tokens numeric(78,0) NOT NULL,
    taker_payment numeric(78,0) NOT NULL,
    referrer text COLLATE "C",
    ipfs_metadata_hash text NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    like_token text COLLATE "C",
    like_token_id numeric(78,0)
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.taker_accounts (
    chain_id bigint NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    vault text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    earned numeric NOT NULL,
    claimed numeric NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.taker_rewards_past (
    chain_id bigint NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    vault text COLLATE "C" NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    earned numeric NOT NULL,
    claimed numeric NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.ticket_holders (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    account text COLLATE "C" NOT NULL,
    balance bigint NOT NULL,
    purchased bigint NOT NULL,
    has_ticket boolean NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.ticket_holders_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    account text COLLATE "C" NOT NULL,
    balance bigint NOT NULL,
    purchased bigint NOT NULL,
    has_ticket boolean NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.ticket_metadata (
    chain_id bigint NOT NULL,
    kiosk text COLLATE "C" NOT NULL,
    metadata_uri text NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.ticket_records (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    ticket_id numeric(78,0) NOT NULL,
    kiosk text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    original_owner text COLLATE "C" NOT NULL,
    price numeric(78,0) NOT NULL,
    purchased_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    art_category text NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.tickets_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    ticket_id numeric(78,0) NOT NULL,
    kiosk text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    original_owner text COLLATE "C" NOT NULL,
    price numeric(78,0) NOT NULL,
    purchased_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    art_category text NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.tippers (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    tipper text COLLATE "C" NOT NULL,
    total numeric(78,0) NOT NULL,
    tip_count bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.tips (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    event_id numeric(78,0) NOT NULL,
    tip_id numeric(78,0) NOT NULL,
    tipper text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    message text NOT NULL,
    sent_at timestamp with time zone NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.tokens (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    symbol text,
    decimals integer,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    name text
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.transfers (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    collective text COLLATE "C" NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.transfers (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    event_id numeric(78,0) NOT NULL,
    ticket_id numeric(78,0) NOT NULL,
    kiosk text COLLATE "C" NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.transforms (
    chain_id bigint NOT NULL,
    transform_id numeric(78,0) NOT NULL,
    source_id numeric(78,0) NOT NULL,
    option_bits numeric(78,0) NOT NULL,
    ipfs_metadata_hash text NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    created_block bigint NOT NULL DEFAULT 0,
    created_tx_hash text COLLATE "C" NOT NULL DEFAULT '0x0000000000000000000000000000000000000000000000000000000000000000',
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.treasury_balances (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    read_block bigint,
    unlogged_change numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.treasury_balances_past (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    read_block bigint,
    unlogged_change numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.undo (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    table_name text NOT NULL,
    tuples bytea NOT NULL,
    deployment text COLLATE "C" NOT NULL DEFAULT '',
    CONSTRAINT undo_pkey PRIMARY KEY (chain_id, block_number, table_name, deployment)
);

CREATE TABLE indexer.unread_logs (
    chain_id bigint NOT NULL,
    contract text NOT NULL,
    topic text COLLATE "C" NOT NULL,
    undecodable boolean NOT NULL,
    count bigint NOT NULL,
    last_address text COLLATE "C" NOT NULL,
    last_tx_hash text COLLATE "C" NOT NULL,
    reason text,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.vaults (
    chain_id bigint NOT NULL,
    vault text COLLATE "C" NOT NULL,
    a numeric(78,0) NOT NULL,
    b numeric(78,0) NOT NULL,
    c numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.votes (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    governor text COLLATE "C" NOT NULL,
    proposal_id numeric(78,0) NOT NULL,
    collective text COLLATE "C" NOT NULL,
    voter text COLLATE "C" NOT NULL,
    support integer NOT NULL,
    weight numeric(78,0) NOT NULL,
    reason text NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.withdrawals (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    account text COLLATE "C" NOT NULL,
    amount numeric(78,0) NOT NULL,
    balance numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.withdrawals (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    owner text COLLATE "C",
    vault text COLLATE "C" NOT NULL,
    curator_token_id numeric(78,0) NOT NULL,
    tokens numeric(78,0) NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    refund numeric(78,0) NOT NULL,
    owner_amount numeric(78,0) NOT NULL,
    creator_amount numeric(78,0) NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.position_counts (
    chain_id bigint NOT NULL,
    token_contract text COLLATE "C" NOT NULL,
    positions bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.position_counts_past (
    chain_id bigint NOT NULL,
    token_contract text COLLATE "C" NOT NULL,
    positions bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.addresses (
    chain_id bigint NOT NULL,
    address_manager text COLLATE "C" NOT NULL,
    role_manager text COLLATE "C" NOT NULL,
    parameter_manager text COLLATE "C" NOT NULL,
    maker_registrar text COLLATE "C" NOT NULL,
    reaction_nft_contract text COLLATE "C" NOT NULL,
    default_curator_vault text COLLATE "C" NOT NULL,
    child_registrar text COLLATE "C" NOT NULL,
    royalty_registry text COLLATE "C" NOT NULL,
    like_token_factory text COLLATE "C" NOT NULL,
    dispatcher_manager text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.addresses_past (
    chain_id bigint NOT NULL,
    address_manager text COLLATE "C" NOT NULL,
    role_manager text COLLATE "C" NOT NULL,
    parameter_manager text COLLATE "C" NOT NULL,
    maker_registrar text COLLATE "C" NOT NULL,
    reaction_nft_contract text COLLATE "C" NOT NULL,
    default_curator_vault text COLLATE "C" NOT NULL,
    child_registrar text COLLATE "C" NOT NULL,
    royalty_registry text COLLATE "C" NOT NULL,
    like_token_factory text COLLATE "C" NOT NULL,
    dispatcher_manager text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.amendments (
    chain_id bigint NOT NULL,
    reorg bigint NOT NULL,
    step bigint NOT NULL,
    removed boolean NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    activity text NOT NULL,
    CONSTRAINT amendments_pkey PRIMARY KEY (chain_id, reorg, step)
);

CREATE TABLE livetree.auctions_past (
    chain_id bigint NOT NULL,
    auction_id numeric(78,0) NOT NULL,
    collective text COLLATE "C" NOT NULL,
    nft_contract text COLLATE "C" NOT NULL,
    token_id numeric(78,0) NOT NULL,
    proposal_id numeric(78,0) NOT NULL,
    state text NOT NULL,
    win_bid_id numeric(78,0),
    winner text COLLATE "C",
    bid_count bigint NOT NULL,
    started_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.auto_sales (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    ratio_numerator numeric(78,0) NOT NULL,
    ratio_denominator numeric(78,0) NOT NULL,
    sale_limit numeric(78,0) NOT NULL,
    read_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.auto_sales_past (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    ratio_numerator numeric(78,0) NOT NULL,
    ratio_denominator numeric(78,0) NOT NULL,
    sale_limit numeric(78,0) NOT NULL,
    read_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.awaited_fills (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    buy_amount numeric(78,0) NOT NULL,
    offer_keys text[] NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.bids_past (
    chain_id bigint NOT NULL,
    auction_id numeric(78,0) NOT NULL,
    bid_id numeric(78,0) NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    bid_token text COLLATE "C" NOT NULL,
    bid_amount numeric(78,0) NOT NULL,
    state text NOT NULL,
    placed_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.bridge_routes_past (
    chain_id bigint NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    fx_child text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.buy_in_offers_past (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    offer_key text COLLATE "C" NOT NULL,
    offer_id text NOT NULL,
    offer_id_bytes bytea NOT NULL,
    generation integer NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    buy_amount numeric(78,0) NOT NULL,
    offer_amount numeric(78,0) NOT NULL,
    offer_token text COLLATE "C" NOT NULL,
    expiry numeric(78,0) NOT NULL,
    state text NOT NULL,
    seller text COLLATE "C",
    filled_amount numeric(78,0) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.caught_endpoints (
    chain_id bigint NOT NULL,
    endpoint text NOT NULL,
    reason text NOT NULL,
    caught_at timestamp with time zone NOT NULL,
    suspect_through bigint NOT NULL,
    checked_through bigint NOT NULL,
    CONSTRAINT caught_endpoints_pkey PRIMARY KEY (chain_id, endpoint)
);

CREATE TABLE rta.curations_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    address text COLLATE "C" NOT NULL,
    curator text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    fee numeric(78,0) NOT NULL,
    scope numeric(78,0) NOT NULL,
    scope_fee_bps integer NOT NULL,
    description text NOT NULL,
    active boolean NOT NULL,
    total_earnings numeric(78,0) NOT NULL,
    total_withdrawn numeric(78,0) NOT NULL,
    pending_balance numeric(78,0) NOT NULL,
    start_date numeric(78,0) NOT NULL,
    end_date numeric(78,0) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.delegations_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    delegate text COLLATE "C" NOT NULL,
    proxy text COLLATE "C",
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.dispatchers_past (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    dispatcher text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.distributions_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    creator_share_bps numeric(78,0) NOT NULL,
    treasury_share_bps numeric(78,0) NOT NULL,
    curation_fee_bps numeric(78,0) NOT NULL,
    curation_scope integer NOT NULL,
    curator text COLLATE "C",
    curation_enabled boolean NOT NULL,
    total_distributed numeric NOT NULL,
    payout_count bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.endpoint_calls (
    chain_id bigint NOT NULL,
    position integer NOT NULL,
    method text NOT NULL,
    calls bigint NOT NULL,
    per_day bigint NOT NULL,
    CONSTRAINT endpoint_calls_pkey PRIMARY KEY (chain_id, position, method)
);

CREATE TABLE rta.event_changes (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    event_id numeric(78,0) NOT NULL,
    kind text NOT NULL,
    metadata_uri text NOT NULL,
    reserve_price numeric(78,0) NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.event_tipping_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    reserve_price numeric(78,0) NOT NULL,
    total_tips numeric(78,0) NOT NULL,
    tip_count bigint NOT NULL,
    tipper_count bigint NOT NULL,
    highest_tipper text COLLATE "C",
    highest_tip numeric(78,0) NOT NULL,
    finalized boolean NOT NULL,
    reserve_met boolean,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.factories (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    tipping_paused boolean,
    payouts_paused boolean,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.factories_past (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    collective_count numeric(78,0) NOT NULL,
    paused boolean NOT NULL,
    voting_period numeric(78,0),
    proposal_threshold numeric(78,0),
    license_url text,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rta.factories_past (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    tipping_paused boolean,
    payouts_paused boolean,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.failures (
    chain_id bigint NOT NULL,
    protocol text NOT NULL,
    block_number bigint NOT NULL,
    problem text NOT NULL,
    CONSTRAINT failures_pkey PRIMARY KEY (chain_id, protocol)
);

CREATE TABLE indexer.findings (
    chain_id bigint NOT NULL,
    table_name text NOT NULL,
    row_key text NOT NULL,
    subject text NOT NULL,
    kind text NOT NULL,
    key_values text[] NOT NULL,
    ours text NOT NULL,
    theirs text NOT NULL,
    block_number bigint NOT NULL,
    found_at timestamp with time zone NOT NULL,
    given_up_with text,
    CONSTRAINT findings_pkey PRIMARY KEY (chain_id, table_name, row_key, subject)
);

CREATE TABLE livetree.hashtags_past (
    chain_id bigint NOT NULL,
    hash text COLLATE "C" NOT NULL,
    hashtag text,
    hashtag_bytes bytea,
    target text COLLATE "C" NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.licenses_past (
    chain_id bigint NOT NULL,
    contract text COLLATE "C" NOT NULL,
    license_index bigint NOT NULL,
    url text NOT NULL,
    set_at timestamp with time zone NOT NULL,
    is_current boolean NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.likes_past (
    chain_id bigint NOT NULL,
    like_token text COLLATE "C" NOT NULL,
    token_id numeric(78,0) NOT NULL,
    holder text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.nft_contracts_past (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    collective text COLLATE "C" NOT NULL,
    rights_owner text COLLATE "C" NOT NULL,
    license_url text NOT NULL,
    license_count bigint NOT NULL,
    previous_contract text COLLATE "C",
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.nfts_past (
    chain_id bigint NOT NULL,
    contract text COLLATE "C" NOT NULL,
    token_id numeric(78,0) NOT NULL,
    collective text COLLATE "C" NOT NULL,
    owner text COLLATE "C" NOT NULL,
    in_vault boolean NOT NULL,
    token_uri text,
    royalty_basis_points numeric(78,0),
    wrapped_contract text COLLATE "C",
    wrapped_token_id numeric(78,0),
    picture_url text,
    stats_url text,
    app_link_url text,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.notices (
    chain_id bigint NOT NULL,
    topic text NOT NULL,
    text text NOT NULL,
    raised_at timestamp with time zone NOT NULL,
    CONSTRAINT notices_pkey PRIMARY KEY (chain_id, topic)
);

CREATE TABLE rara.parameter_changes (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    setting text NOT NULL,
    number numeric(78,0),
    address text COLLATE "C",
    approved boolean,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.profiles (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    logo_url text NOT NULL,
    media_url text NOT NULL,
    picture_url text NOT NULL,
    stats_url text NOT NULL,
    app_link_url text NOT NULL,
    user_name text NOT NULL,
    minted_for text,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.proofs (
    chain_id bigint NOT NULL,
    from_block bigint NOT NULL,
    to_block bigint NOT NULL,
    method text NOT NULL,
    CONSTRAINT proofs_pkey PRIMARY KEY (chain_id, from_block)
);

CREATE TABLE livetree.proposals_past (
    chain_id bigint NOT NULL,
    governor text COLLATE "C" NOT NULL,
    proposal_id numeric(78,0) NOT NULL,
    collective text COLLATE "C" NOT NULL,
    kind text NOT NULL,
    proposer text COLLATE "C" NOT NULL,
    description text NOT NULL,
    start_block numeric(78,0) NOT NULL,
    end_block numeric(78,0) NOT NULL,
    for_votes numeric(78,0) NOT NULL,
    against_votes numeric(78,0) NOT NULL,
    abstain_votes numeric(78,0) NOT NULL,
    targets text[] NOT NULL,
    call_values numeric(78,0)[] NOT NULL,
    calldatas text[] NOT NULL,
    executed_at timestamp with time zone,
    fee_refunded_at timestamp with time zone,
    canceled_at timestamp with time zone,
    receiver text COLLATE "C",
    amount numeric(78,0),
    price numeric(78,0),
    license_url text,
    nft_contract text COLLATE "C",
    token_id numeric(78,0),
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.protocols (
    chain_id bigint NOT NULL,
    protocol text NOT NULL,
    rules_hash text COLLATE "C",
    deployments text[] NOT NULL,
    CONSTRAINT protocols_pkey PRIMARY KEY (chain_id, protocol)
);

CREATE TABLE rara.reactions_past (
    chain_id bigint NOT NULL,
    reaction_id numeric(78,0) NOT NULL,
    transform_id numeric(78,0) NOT NULL,
    parameter_version numeric(78,0) NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    price numeric(78,0) NOT NULL,
    curator_liability_basis_points numeric(78,0) NOT NULL,
    sold_quantity numeric NOT NULL,
    spent_quantity numeric NOT NULL,
    spend_count bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.registered_nfts_past (
    chain_id bigint NOT NULL,
    source_id numeric(78,0) NOT NULL,
    registered boolean NOT NULL,
    owner text COLLATE "C" NOT NULL,
    creators text[] NOT NULL,
    creator_basis_points numeric(78,0)[] NOT NULL,
    option_bits numeric(78,0) NOT NULL,
    transform_id numeric(78,0) NOT NULL,
    ipfs_metadata_hash text NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.repairs (
    chain_id bigint NOT NULL,
    repaired_at timestamp with time zone NOT NULL,
    cause text NOT NULL,
    endpoints text[] NOT NULL,
    from_block bigint,
    to_block bigint,
    changed_logs bigint NOT NULL,
    changed_rows bigint NOT NULL,
    CONSTRAINT repairs_pkey PRIMARY KEY (chain_id, repaired_at)
);

CREATE TABLE rta.roles_past (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    global_agent boolean NOT NULL,
    curator boolean NOT NULL,
    curator_max_scope integer NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.schemas (
    protocol text NOT NULL,
    tables text NOT NULL,
    views text[] NOT NULL,
    declaration_hash text COLLATE "C" NOT NULL,
    definitions_hash text COLLATE "C" NOT NULL,
    pending_script text,
    CONSTRAINT schemas_pkey PRIMARY KEY (protocol)
);

CREATE TABLE rta.tippers_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    tipper text COLLATE "C" NOT NULL,
    total numeric(78,0) NOT NULL,
    tip_count bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE rara.transforms_past (
    chain_id bigint NOT NULL,
    transform_id numeric(78,0) NOT NULL,
    source_id numeric(78,0) NOT NULL,
    option_bits numeric(78,0) NOT NULL,
    ipfs_metadata_hash text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_block bigint NOT NULL,
    created_tx_hash text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE livetree.upgrades (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    log_index integer NOT NULL,
    item integer NOT NULL,
    block_time timestamp with time zone NOT NULL,
    tx_hash text COLLATE "C" NOT NULL,
    contract text COLLATE "C" NOT NULL,
    contract_kind text NOT NULL,
    collective text COLLATE "C",
    previous_logic text COLLATE "C",
    logic text COLLATE "C" NOT NULL,
    deployment text COLLATE "C" NOT NULL
)
WITH (autovacuum_enabled='off');

CREATE TABLE indexer.webhook_outbox (
    webhook text NOT NULL,
    number bigint NOT NULL,
    message_id text NOT NULL,
    body text NOT NULL,
    CONSTRAINT webhook_outbox_pkey PRIMARY KEY (webhook, number)
);

CREATE TABLE indexer.webhooks (
    name text NOT NULL,
    state text NOT NULL,
    cursor text NOT NULL,
    backlog bigint NOT NULL,
    delivered bigint NOT NULL,
    last_delivered_at timestamp with time zone,
    last_error text,
    last_error_at timestamp with time zone,
    failing_since timestamp with time zone,
    retry_at timestamp with time zone,
    seen_at timestamp with time zone NOT NULL,
    CONSTRAINT webhooks_pkey PRIMARY KEY (name)
);

delete from indexer.undo; update indexer.chains set undo_floor = greatest(undo_floor, indexed_block);

update indexer.metadata set retry_at = now() where state = 'fetched';

alter table "rara"."bridge_messages" alter "state_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."bridge_outcomes" alter "state_id" set storage plain;

alter table "rara"."curated_nfts" alter "nft_id" set storage plain, alter "nft_chain_id" set storage plain;

alter table "rara"."curator_accounts" alter "curator_token_id" set storage plain, alter "balance" set storage plain;

alter table "rara"."curator_positions_past" alter "curator_token_id" set storage plain, alter "balance" set storage plain;

alter table "rara"."curator_tokens" alter "curator_token_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."curator_transfers" alter "curator_token_id" set storage plain;

alter table "rara"."curves" alter "curator_token_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."curves_past" alter "curator_token_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."like_tokens" alter "nft_id" set storage plain;

alter table "rara"."likes" alter "token_id" set storage plain;

alter table "rara"."likes_past" alter "token_id" set storage plain;

alter table "rara"."nft_reaction_totals" alter "nft_id" set storage plain, alter "nft_chain_id" set storage plain;

alter table "rara"."nft_volumes" alter "nft_id" set storage plain, alter "nft_chain_id" set storage plain;

alter table "rara"."purchases" alter "reaction_id" set storage plain;

alter table "rara"."reaction_balances" alter "reaction_id" set storage plain;

alter table "rara"."reaction_balances_past" alter "reaction_id" set storage plain;

alter table "rara"."reactions" alter "reaction_id" set storage plain, alter "transform_id" set storage plain;

alter table "rara"."reactions_past" alter "reaction_id" set storage plain, alter "transform_id" set storage plain;

alter table "rara"."registered_nfts" alter "source_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."registered_nfts_past" alter "source_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."registrations" alter "source_id" set storage plain, alter "nft_id" set storage plain, alter "transform_id" set storage plain;

alter table "rara"."rewards" alter "source_id" set storage plain, alter "reaction_id" set storage plain;

alter table "rara"."sales" alter "curator_token_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."spends" alter "nft_id" set storage plain, alter "reaction_id" set storage plain;

alter table "rara"."taker_accounts" alter "curator_token_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."taker_rewards_past" alter "curator_token_id" set storage plain, alter "nft_id" set storage plain;

alter table "rara"."transforms" alter "transform_id" set storage plain, alter "source_id" set storage plain;

alter table "rara"."transforms_past" alter "transform_id" set storage plain, alter "source_id" set storage plain;

alter table "rara"."withdrawals" alter "curator_token_id" set storage plain, alter "nft_id" set storage plain;

alter table "livetree"."auctions" alter "auction_id" set storage plain;

alter table "livetree"."auctions_past" alter "auction_id" set storage plain;

alter table "livetree"."awaited_fills" alter "buy_amount" set storage plain;

alter table "livetree"."bids" alter "auction_id" set storage plain, alter "bid_id" set storage plain;

alter table "livetree"."bids_past" alter "auction_id" set storage plain, alter "bid_id" set storage plain;

alter table "livetree"."nft_records" alter "token_id" set storage plain;

alter table "livetree"."nfts_past" alter "token_id" set storage plain;

alter table "livetree"."proposal_records" alter "proposal_id" set storage plain;

alter table "livetree"."proposals_past" alter "proposal_id" set storage plain;

alter table "livetree"."votes" alter "proposal_id" set storage plain;

alter table "rta"."curation_records" alter "event_id" set storage plain;

alter table "rta"."curations_past" alter "event_id" set storage plain;

alter table "rta"."delegation_records" alter "event_id" set storage plain;

alter table "rta"."delegations_past" alter "event_id" set storage plain;

alter table "rta"."distributions" alter "event_id" set storage plain;

alter table "rta"."distributions_past" alter "event_id" set storage plain;

alter table "rta"."event_changes" alter "event_id" set storage plain;

alter table "rta"."event_tipping" alter "event_id" set storage plain;

alter table "rta"."event_tipping_past" alter "event_id" set storage plain;

alter table "rta"."event_records" alter "event_id" set storage plain, alter "start_date" set storage plain;

alter table "rta"."events_past" alter "event_id" set storage plain, alter "start_date" set storage plain;

alter table "rta"."kiosks" alter "event_id" set storage plain;

alter table "rta"."kiosks_past" alter "event_id" set storage plain;

alter table "rta"."payouts" alter "event_id" set storage plain;

alter table "rta"."purchases" alter "event_id" set storage plain;

alter table "rta"."ticket_holders" alter "event_id" set storage plain;

alter table "rta"."ticket_holders_past" alter "event_id" set storage plain;

alter table "rta"."ticket_records" alter "event_id" set storage plain, alter "ticket_id" set storage plain;

alter table "rta"."tickets_past" alter "event_id" set storage plain, alter "ticket_id" set storage plain;

alter table "rta"."tippers" alter "event_id" set storage plain;

alter table "rta"."tippers_past" alter "event_id" set storage plain;

alter table "rta"."tips" alter "event_id" set storage plain;

alter table "rta"."transfers" alter "event_id" set storage plain;

INSERT INTO indexer.migrations ("MigrationId", "ProductVersion")
VALUES ('20261221000000_Initial', '10.0.15');

INSERT INTO indexer.migrations ("MigrationId", "ProductVersion")
VALUES ('20261224054134_PositionCounts', '10.0.15');

INSERT INTO indexer.migrations ("MigrationId", "ProductVersion")
VALUES ('20261224160000_Format3', '10.0.15');
