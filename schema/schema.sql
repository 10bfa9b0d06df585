-- Generated from the row declarations. The indexer installs all this by itself.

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT activity_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT auctions_pkey PRIMARY KEY (auction_id, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT bids_pkey PRIMARY KEY (auction_id, bid_id, chain_id, deployment)
);

CREATE TABLE indexer.blocks (
    chain_id bigint NOT NULL,
    block_number bigint NOT NULL,
    block_hash text COLLATE "C" NOT NULL,
    block_time timestamp with time zone NOT NULL,
    CONSTRAINT blocks_pkey PRIMARY KEY (chain_id, block_number)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT bridge_arrivals_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT bridge_messages_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT bridge_outcomes_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

CREATE TABLE rara.bridge_routes (
    chain_id bigint NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    fx_child text COLLATE "C" NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT bridge_routes_pkey PRIMARY KEY (sender, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT buy_in_offer_records_pkey PRIMARY KEY (collective, offer_key, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT buy_outs_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT cash_outs_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT claims_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT collective_records_pkey PRIMARY KEY (address, chain_id, deployment)
);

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
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT curated_nfts_pkey PRIMARY KEY (curator, nft_id, nft_address, nft_chain_id, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT curation_records_pkey PRIMARY KEY (event_id, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT curator_accounts_pkey PRIMARY KEY (curator_token_id, holder, chain_id, deployment)
);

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
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT curator_reaction_totals_pkey PRIMARY KEY (curator, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT curator_tokens_pkey PRIMARY KEY (curator_token_id, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT curator_transfers_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT curves_pkey PRIMARY KEY (curator_token_id, vault, chain_id, deployment)
);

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
);

CREATE TABLE rta.delegation_records (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    delegate text COLLATE "C" NOT NULL,
    proxy text COLLATE "C",
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT delegation_records_pkey PRIMARY KEY (event_id, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT deposits_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

CREATE TABLE rara.dispatchers (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    dispatcher text COLLATE "C" NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT dispatchers_pkey PRIMARY KEY (account, dispatcher, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT distributions_pkey PRIMARY KEY (event_id, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT event_records_pkey PRIMARY KEY (event_id, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT event_tipping_pkey PRIMARY KEY (event_id, chain_id, deployment)
);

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
);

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
    voting_period numeric(78,0),
    CONSTRAINT factories_pkey PRIMARY KEY (address, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT hashtags_pkey PRIMARY KEY (hash, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT holdings_pkey PRIMARY KEY (collective, holder, chain_id, deployment)
);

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
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT kiosks_pkey PRIMARY KEY (address, chain_id, deployment)
);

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
);

CREATE TABLE livetree.licenses (
    chain_id bigint NOT NULL,
    contract text COLLATE "C" NOT NULL,
    license_index bigint NOT NULL,
    url text NOT NULL,
    set_at timestamp with time zone NOT NULL,
    is_current boolean NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT licenses_pkey PRIMARY KEY (contract, license_index, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT like_tokens_pkey PRIMARY KEY (like_token, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT likes_pkey PRIMARY KEY (like_token, token_id, chain_id, deployment)
);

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
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT mints_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT nft_contracts_pkey PRIMARY KEY (address, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT nft_reaction_totals_pkey PRIMARY KEY (nft_id, nft_address, nft_chain_id, chain_id, deployment)
);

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
    wrapped_token_id numeric(78,0),
    CONSTRAINT nft_records_pkey PRIMARY KEY (contract, token_id, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT nft_transfers_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

CREATE TABLE rara.nft_volumes (
    chain_id bigint NOT NULL,
    nft_id numeric(78,0) NOT NULL,
    nft_address text COLLATE "C" NOT NULL,
    nft_chain_id numeric(78,0) NOT NULL,
    payment_token text COLLATE "C" NOT NULL,
    volume numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT nft_volumes_pkey PRIMARY KEY (nft_id, nft_address, nft_chain_id, payment_token, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT offer_changes_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT parameters_pkey PRIMARY KEY (parameter_manager, chain_id, deployment)
);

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
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT payouts_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT proposal_records_pkey PRIMARY KEY (governor, proposal_id, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT purchases_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT purchases_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT reaction_balances_pkey PRIMARY KEY (reaction_id, holder, chain_id, deployment)
);

CREATE TABLE rara.reaction_balances_past (
    chain_id bigint NOT NULL,
    reaction_id numeric(78,0) NOT NULL,
    holder text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT reactions_pkey PRIMARY KEY (reaction_id, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT registered_nfts_pkey PRIMARY KEY (source_id, chain_id, deployment)
);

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
    option_bits numeric(78,0),
    CONSTRAINT registrations_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT reward_accounts_pkey PRIMARY KEY (owner, payment_token, chain_id, deployment)
);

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
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT rewards_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

CREATE TABLE rta.roles (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    global_agent boolean NOT NULL,
    curator boolean NOT NULL,
    curator_max_scope integer NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT roles_pkey PRIMARY KEY (account, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT sales_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT spend_totals_pkey PRIMARY KEY (payment_token, chain_id, deployment)
);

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
    like_token_id numeric(78,0),
    CONSTRAINT spends_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT taker_accounts_pkey PRIMARY KEY (curator_token_id, vault, chain_id, deployment)
);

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
);

CREATE TABLE rta.ticket_holders (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    account text COLLATE "C" NOT NULL,
    balance bigint NOT NULL,
    purchased bigint NOT NULL,
    has_ticket boolean NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT ticket_holders_pkey PRIMARY KEY (event_id, account, chain_id, deployment)
);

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
);

CREATE TABLE rta.ticket_metadata (
    chain_id bigint NOT NULL,
    kiosk text COLLATE "C" NOT NULL,
    metadata_uri text NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT ticket_metadata_pkey PRIMARY KEY (kiosk, chain_id, deployment)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT ticket_records_pkey PRIMARY KEY (event_id, ticket_id, chain_id, deployment)
);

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
);

CREATE TABLE rta.tippers (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    tipper text COLLATE "C" NOT NULL,
    total numeric(78,0) NOT NULL,
    tip_count bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT tippers_pkey PRIMARY KEY (event_id, tipper, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT tips_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

CREATE TABLE indexer.tokens (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    symbol text,
    decimals integer,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    name text,
    CONSTRAINT tokens_pkey PRIMARY KEY (address, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT transfers_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT transfers_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT transforms_pkey PRIMARY KEY (transform_id, chain_id, deployment)
);

CREATE TABLE livetree.treasury_balances (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    balance numeric(78,0) NOT NULL,
    read_block bigint,
    unlogged_change numeric NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT treasury_balances_pkey PRIMARY KEY (account, chain_id, deployment)
);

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
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT unread_logs_pkey PRIMARY KEY (contract, topic, undecodable, chain_id, deployment)
);

CREATE TABLE rara.vaults (
    chain_id bigint NOT NULL,
    vault text COLLATE "C" NOT NULL,
    a numeric(78,0) NOT NULL,
    b numeric(78,0) NOT NULL,
    c numeric(78,0) NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT vaults_pkey PRIMARY KEY (vault, chain_id, deployment)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT votes_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT withdrawals_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT withdrawals_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

CREATE TABLE rara.position_counts (
    chain_id bigint NOT NULL,
    token_contract text COLLATE "C" NOT NULL,
    positions bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00',
    CONSTRAINT position_counts_pkey PRIMARY KEY (token_contract, chain_id, deployment)
);

CREATE TABLE rara.position_counts_past (
    chain_id bigint NOT NULL,
    token_contract text COLLATE "C" NOT NULL,
    positions bigint NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL DEFAULT TIMESTAMPTZ '1970-01-01T00:00:00+00:00'
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT addresses_pkey PRIMARY KEY (address_manager, chain_id, deployment)
);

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
);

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
);

CREATE TABLE livetree.auto_sales (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    ratio_numerator numeric(78,0) NOT NULL,
    ratio_denominator numeric(78,0) NOT NULL,
    sale_limit numeric(78,0) NOT NULL,
    read_block bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT auto_sales_pkey PRIMARY KEY (collective, chain_id, deployment)
);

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
);

CREATE TABLE livetree.awaited_fills (
    chain_id bigint NOT NULL,
    collective text COLLATE "C" NOT NULL,
    buyer text COLLATE "C" NOT NULL,
    buy_amount numeric(78,0) NOT NULL,
    offer_keys text[] NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT awaited_fills_pkey PRIMARY KEY (collective, buyer, buy_amount, chain_id, deployment)
);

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
);

CREATE TABLE rara.bridge_routes_past (
    chain_id bigint NOT NULL,
    sender text COLLATE "C" NOT NULL,
    receiver text COLLATE "C" NOT NULL,
    fx_child text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
);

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
);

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
);

CREATE TABLE rta.delegations_past (
    chain_id bigint NOT NULL,
    event_id numeric(78,0) NOT NULL,
    delegate text COLLATE "C" NOT NULL,
    proxy text COLLATE "C",
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
);

CREATE TABLE rara.dispatchers_past (
    chain_id bigint NOT NULL,
    account text COLLATE "C" NOT NULL,
    dispatcher text COLLATE "C" NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
);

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
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT event_changes_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
);

CREATE TABLE rta.factories (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    tipping_paused boolean,
    payouts_paused boolean,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT factories_pkey PRIMARY KEY (address, chain_id, deployment)
);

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
);

CREATE TABLE rta.factories_past (
    chain_id bigint NOT NULL,
    address text COLLATE "C" NOT NULL,
    tipping_paused boolean,
    payouts_paused boolean,
    updated_at timestamp with time zone NOT NULL,
    updated_block bigint NOT NULL,
    deployment text COLLATE "C" NOT NULL,
    replaced_block bigint NOT NULL
);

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
);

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
);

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
);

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
);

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
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT parameter_changes_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT profiles_pkey PRIMARY KEY (collective, chain_id, deployment)
);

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
);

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
);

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
);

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
);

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
);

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
);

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
    deployment text COLLATE "C" NOT NULL,
    CONSTRAINT upgrades_pkey PRIMARY KEY (chain_id, block_number, log_index, item)
);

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

INSERT INTO indexer.migrations ("MigrationId", "ProductVersion")
VALUES ('20261221000000_Initial', '10.0.15');

INSERT INTO indexer.migrations ("MigrationId", "ProductVersion")
VALUES ('20261224054134_PositionCounts', '10.0.15');

INSERT INTO indexer.migrations ("MigrationId", "ProductVersion")
VALUES ('20261224160000_Format3', '10.0.15');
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

create or replace function rara.spot_price(a numeric, b numeric, c numeric, supply numeric) returns float8 language sql immutable parallel safe
return a::float8 * (1 + (supply - b)::float8 / sqrt((supply - b)::float8 ^ 2 + c::float8));
comment on function rara.spot_price is 'A curve''s slope at a supply: the payment token''s smallest units for one curator token. For charts; it is not exact.';

-- Whole numbers add up the same in any order, so equal histories tie exactly.
create or replace function rara.cooled(heat float8, age_seconds float8, window_seconds float8) returns bigint language sql immutable parallel safe
return (1e9 * heat * 0.5::float8 ^ least(4 * age_seconds / window_seconds, 128))::bigint;
comment on function rara.cooled is 'What is left of a hot score after some time, in billionths. A spend starts at 1, and halves with each quarter of the window.';

-- No segment may start with a dot, and none holds %, ? or #, so a path can never leave the gateway's /ipfs/.
create or replace function indexer.ipfs_path(reference text) returns text language sql immutable strict parallel safe
return case when length(reference) <= 400 then
  substring(reference from '^(?:ipfs://(?:ipfs/)?|/ipfs/|https?://[^/]+/ipfs/)?([A-Za-z0-9]+(?:/[A-Za-z0-9_-][A-Za-z0-9_.-]*)*)/?$') end;
comment on function indexer.ipfs_path is 'The CID and path that a hash, an ipfs:// URL or a gateway URL names; null for anything else. It is the key of indexer.metadata.';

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

comment on table "indexer"."activity" is 'One feed of what happened in all protocols, on the canonical chain.';
comment on column "indexer"."activity"."chain_id" is 'The chain that the row comes from.';
comment on column "indexer"."activity"."block_number" is 'The block that holds the log.';
comment on column "indexer"."activity"."log_index" is 'The log''s index in its block.';
comment on column "indexer"."activity"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "indexer"."activity"."block_time" is 'The time of the block.';
comment on column "indexer"."activity"."tx_hash" is 'The transaction that holds the log.';
comment on column "indexer"."activity"."protocol" is 'The protocol''s name.';
comment on column "indexer"."activity"."kind" is 'What happened.';
comment on column "indexer"."activity"."account" is 'Who did it, taken from the logs and never from the transaction''s sender.';
comment on column "indexer"."activity"."counterparty" is 'The other party, such as the receiver of a transfer.';
comment on column "indexer"."activity"."subject" is 'What it was about: CHAIN:ADDRESS:ID for an NFT, the address of a collective, or the kiosk address of a show.';
comment on column "indexer"."activity"."amount" is 'The amount that moved, in the token''s smallest unit.';
comment on column "indexer"."activity"."token" is 'The token of the amount: the zero address for the native coin, null for a plain count.';
comment on column "indexer"."activity"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "indexer"."tokens" is 'The ERC-20 tokens that amounts are counted in.';
comment on column "indexer"."tokens"."chain_id" is 'The chain that the row comes from.';
comment on column "indexer"."tokens"."address" is 'The token''s contract.';
comment on column "indexer"."tokens"."symbol" is 'Its symbol; null if the contract has none.';
comment on column "indexer"."tokens"."decimals" is 'The decimal places of one unit; null if the contract does not say.';
comment on column "indexer"."tokens"."name" is 'Its name, for a token that a declared standard follows; null if the contract has none.';
comment on column "indexer"."tokens"."updated_block" is 'The last block that changed the row.';
comment on column "indexer"."tokens"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."addresses" is 'The contracts that the AddressManager names. Zero means that it names none.';
comment on column "rara"."addresses"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."addresses"."address_manager" is 'The AddressManager.';
comment on column "rara"."addresses"."role_manager" is 'The contract that says who may administer the others.';
comment on column "rara"."addresses"."parameter_manager" is 'The contract that holds the settings.';
comment on column "rara"."addresses"."maker_registrar" is 'The contract that NFTs are registered with.';
comment on column "rara"."addresses"."reaction_nft_contract" is 'The ERC-1155 contract of reactions.';
comment on column "rara"."addresses"."default_curator_vault" is 'The vault that a spend uses unless it names another.';
comment on column "rara"."addresses"."child_registrar" is 'The contract that takes registrations from the bridge.';
comment on column "rara"."addresses"."royalty_registry" is 'The contract that may override a registration''s creators.';
comment on column "rara"."addresses"."like_token_factory" is 'The factory of like tokens.';
comment on column "rara"."addresses"."dispatcher_manager" is 'The contract that says who may act for whom.';
comment on column "rara"."addresses"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."addresses"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."addresses"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."addresses_past" is 'The replaced versions of the rows of rara.addresses. Each held from updated_block until just before replaced_block.';
comment on column "rara"."addresses_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."addresses_past"."address_manager" is 'The AddressManager.';
comment on column "rara"."addresses_past"."role_manager" is 'The contract that says who may administer the others.';
comment on column "rara"."addresses_past"."parameter_manager" is 'The contract that holds the settings.';
comment on column "rara"."addresses_past"."maker_registrar" is 'The contract that NFTs are registered with.';
comment on column "rara"."addresses_past"."reaction_nft_contract" is 'The ERC-1155 contract of reactions.';
comment on column "rara"."addresses_past"."default_curator_vault" is 'The vault that a spend uses unless it names another.';
comment on column "rara"."addresses_past"."child_registrar" is 'The contract that takes registrations from the bridge.';
comment on column "rara"."addresses_past"."royalty_registry" is 'The contract that may override a registration''s creators.';
comment on column "rara"."addresses_past"."like_token_factory" is 'The factory of like tokens.';
comment on column "rara"."addresses_past"."dispatcher_manager" is 'The contract that says who may act for whom.';
comment on column "rara"."addresses_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."addresses_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."addresses_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."addresses_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."bridge_arrivals" is 'Each message that the bridge delivered to the ChildRegistrar.';
comment on column "rara"."bridge_arrivals"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."bridge_arrivals"."block_number" is 'The block that holds the log.';
comment on column "rara"."bridge_arrivals"."log_index" is 'The log''s index in its block.';
comment on column "rara"."bridge_arrivals"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."bridge_arrivals"."block_time" is 'The time of the block.';
comment on column "rara"."bridge_arrivals"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."bridge_arrivals"."sender" is 'The contract that sent it on the root chain.';
comment on column "rara"."bridge_arrivals"."receiver" is 'The ChildRegistrar.';
comment on column "rara"."bridge_arrivals"."message_hash" is 'The hash of its bytes.';
comment on column "rara"."bridge_arrivals"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."bridge_messages" is 'Each registration and deregistration that was sent into the bridge on the root chain.';
comment on column "rara"."bridge_messages"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."bridge_messages"."block_number" is 'The block that holds the log.';
comment on column "rara"."bridge_messages"."log_index" is 'The log''s index in its block.';
comment on column "rara"."bridge_messages"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."bridge_messages"."block_time" is 'The time of the block.';
comment on column "rara"."bridge_messages"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."bridge_messages"."state_id" is 'The bridge''s number for the message.';
comment on column "rara"."bridge_messages"."kind" is 'Whether it registers or deregisters the NFT.';
comment on column "rara"."bridge_messages"."owner" is 'The NFT''s holder, who sent it.';
comment on column "rara"."bridge_messages"."source_id" is 'The hash of the NFT''s chain, contract and token id.';
comment on column "rara"."bridge_messages"."creators" is 'The creators; null for a deregistration.';
comment on column "rara"."bridge_messages"."creator_basis_points" is 'Each creator''s share, in basis points; null for a deregistration.';
comment on column "rara"."bridge_messages"."option_bits" is 'The maker''s options; null for a deregistration.';
comment on column "rara"."bridge_messages"."ipfs_metadata_hash" is 'The IPFS hash of its metadata; null for a deregistration.';
comment on column "rara"."bridge_messages"."sender" is 'The RootRegistrar that sent it.';
comment on column "rara"."bridge_messages"."receiver" is 'The ChildRegistrar that it is for.';
comment on column "rara"."bridge_messages"."fx_child" is 'The bridge''s contract on the child chain.';
comment on column "rara"."bridge_messages"."message_hash" is 'The hash of its bytes. Identical messages share it.';
comment on column "rara"."bridge_messages"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."bridge_messages"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."bridge_messages"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."bridge_messages"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."bridge_outcomes" is 'What the child chain reported of a message: each delivery of ours, and each failure of anyone''s. Early blocks report nothing.';
comment on column "rara"."bridge_outcomes"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."bridge_outcomes"."block_number" is 'The block that holds the log.';
comment on column "rara"."bridge_outcomes"."log_index" is 'The log''s index in its block.';
comment on column "rara"."bridge_outcomes"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."bridge_outcomes"."block_time" is 'The time of the block.';
comment on column "rara"."bridge_outcomes"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."bridge_outcomes"."state_id" is 'The bridge''s number for the message.';
comment on column "rara"."bridge_outcomes"."fx_child" is 'The bridge''s contract on this chain.';
comment on column "rara"."bridge_outcomes"."success" is 'False if the message was refused.';
comment on column "rara"."bridge_outcomes"."deployment" is 'The address that identifies the row''s deployment on its chain.';

create or replace view "rara"."bridge_registrations" as
select r."chain_id", r."state_id", r."kind", r."owner", r."nft_chain_id", r."nft_address", r."nft_id", r."source_id", r."creators", r."creator_basis_points", r."option_bits", r."ipfs_metadata_hash", r."l1_block", r."l1_tx_hash", r."status", r."l2_chain_id", r."l2_block", r."l2_tx_hash", r."deployment" from (
with recursive arrivals as (
  select a.chain_id, a.sender, a.receiver, a.block_number, a.tx_hash,
         row_number() over (partition by a.chain_id, a.sender, a.receiver order by a.block_number, a.log_index, a.item) as place,
         a.message_hash
  from "rara"."bridge_arrivals" a
),
routes as (
  select chain_id, sender, receiver, array_agg(message_hash order by place) as hashes from arrivals group by 1, 2, 3
),
-- Messages run in id order and arrivals carry no id, so each arrival takes the first equal message that is not yet passed.
walk (chain_id, sender, receiver, hashes, place, state_id, passed) as (
  select chain_id, sender, receiver, hashes, 0, null::numeric, -1::numeric from routes
  union all
  select w.chain_id, w.sender, w.receiver, w.hashes, w.place + 1, taken.state_id, coalesce(taken.state_id, w.passed)
  from walk w, lateral (
    select min(m.state_id) as state_id from "rara"."bridge_messages" m
    where m.message_hash = w.hashes[w.place + 1] and m.sender = w.sender and m.receiver = w.receiver and m.state_id > w.passed
  ) taken
  where w.place < cardinality(w.hashes)
),
deliveries as (
  select distinct on (w.sender, w.receiver, w.state_id) w.sender, w.receiver, w.state_id, a.chain_id, a.block_number, a.tx_hash
  from walk w join arrivals a using (chain_id, sender, receiver, place)
  where w.state_id is not null
  order by w.sender, w.receiver, w.state_id, a.chain_id
)
select m.*, m.block_number as l1_block, m.tx_hash as l1_tx_hash,
       case when o.success or (o.success is null and d.state_id is not null) then 'delivered'
            when not o.success or m.state_id < progress.passed then 'failed'
            else 'pending' end as status,
       case when o.success then o.chain_id when o.success is null then d.chain_id end as l2_chain_id,
       case when o.success then o.block_number when o.success is null then d.block_number end as l2_block,
       case when o.success then o.tx_hash when o.success is null then d.tx_hash end as l2_tx_hash
from "rara"."bridge_messages" m
left join deliveries d using (sender, receiver, state_id)
left join (select sender, receiver, max(state_id) as passed from deliveries group by 1, 2) progress using (sender, receiver)
-- What the chain itself reports wins over the walk, and a replay's success over the first failure.
left join lateral (
  select * from "rara"."bridge_outcomes" x where x.state_id = m.state_id and x.fx_child = m.fx_child order by x.success desc, x.block_number limit 1
) o on true
) r;
comment on view "rara"."bridge_registrations" is 'Each bridge message, with what became of it on the child chain.';
comment on column "rara"."bridge_registrations"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."bridge_registrations"."state_id" is 'The bridge''s number for the message.';
comment on column "rara"."bridge_registrations"."kind" is 'Whether it registers or deregisters the NFT.';
comment on column "rara"."bridge_registrations"."owner" is 'The NFT''s holder, who sent it.';
comment on column "rara"."bridge_registrations"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."bridge_registrations"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."bridge_registrations"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."bridge_registrations"."source_id" is 'The hash of the NFT''s chain, contract and token id.';
comment on column "rara"."bridge_registrations"."creators" is 'The creators; null for a deregistration.';
comment on column "rara"."bridge_registrations"."creator_basis_points" is 'Each creator''s share, in basis points; null for a deregistration.';
comment on column "rara"."bridge_registrations"."option_bits" is 'The maker''s options; null for a deregistration.';
comment on column "rara"."bridge_registrations"."ipfs_metadata_hash" is 'The IPFS hash of its metadata; null for a deregistration.';
comment on column "rara"."bridge_registrations"."l1_block" is 'The block that sent it.';
comment on column "rara"."bridge_registrations"."l1_tx_hash" is 'The transaction that sent it.';
comment on column "rara"."bridge_registrations"."status" is 'Failed if the child chain refused it or delivered a later one first; pending until either is indexed.';
comment on column "rara"."bridge_registrations"."l2_chain_id" is 'The chain that it was delivered on.';
comment on column "rara"."bridge_registrations"."l2_block" is 'The block that delivered it.';
comment on column "rara"."bridge_registrations"."l2_tx_hash" is 'The transaction that delivered it.';
comment on column "rara"."bridge_registrations"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."bridge_routes" is 'Where each RootRegistrar''s messages go, which pairs it with a deployment on the child chain.';
comment on column "rara"."bridge_routes"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."bridge_routes"."sender" is 'The RootRegistrar.';
comment on column "rara"."bridge_routes"."receiver" is 'The ChildRegistrar.';
comment on column "rara"."bridge_routes"."fx_child" is 'The bridge''s contract on the child chain.';
comment on column "rara"."bridge_routes"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."bridge_routes"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."bridge_routes"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."bridge_routes_past" is 'The replaced versions of the rows of rara.bridge_routes. Each held from updated_block until just before replaced_block.';
comment on column "rara"."bridge_routes_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."bridge_routes_past"."sender" is 'The RootRegistrar.';
comment on column "rara"."bridge_routes_past"."receiver" is 'The ChildRegistrar.';
comment on column "rara"."bridge_routes_past"."fx_child" is 'The bridge''s contract on the child chain.';
comment on column "rara"."bridge_routes_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."bridge_routes_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."bridge_routes_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."bridge_routes_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."claims" is 'Each claim of a reward balance.';
comment on column "rara"."claims"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."claims"."block_number" is 'The block that holds the log.';
comment on column "rara"."claims"."log_index" is 'The log''s index in its block.';
comment on column "rara"."claims"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."claims"."block_time" is 'The time of the block.';
comment on column "rara"."claims"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."claims"."owner" is 'Who claimed.';
comment on column "rara"."claims"."payment_token" is 'The token that was paid.';
comment on column "rara"."claims"."amount" is 'What was paid: the whole balance.';
comment on column "rara"."claims"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."curated_nfts" is 'Which curator has reacted to which NFT.';
comment on column "rara"."curated_nfts"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curated_nfts"."curator" is 'The curator.';
comment on column "rara"."curated_nfts"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."curated_nfts"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."curated_nfts"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."curated_nfts"."reaction_count" is 'The number of spends.';
comment on column "rara"."curated_nfts"."last_spend_time" is 'The time of the last one.';
comment on column "rara"."curated_nfts"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."curated_nfts"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."curated_nfts"."deployment" is 'The address that identifies the row''s deployment on its chain.';

create or replace view "rara"."curator_positions" as
select r."chain_id", r."curator_token_id", r."holder", r."balance", r."cost_basis", r."realized_gain", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "rara"."curator_accounts" r where r.balance <> 0;
comment on view "rara"."curator_positions" is 'Who holds which curator tokens. The ReactionVault holds the NFT owners'' tokens.';
comment on column "rara"."curator_positions"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curator_positions"."curator_token_id" is 'The curator token.';
comment on column "rara"."curator_positions"."holder" is 'Who holds it.';
comment on column "rara"."curator_positions"."balance" is 'The curator tokens held.';
comment on column "rara"."curator_positions"."cost_basis" is 'What the curves were paid for them, at average cost, in the payment token. A transfer carries its share along.';
comment on column "rara"."curator_positions"."realized_gain" is 'What sales have paid, less the cost basis of the tokens sold. May be negative.';
comment on column "rara"."curator_positions"."created_at" is 'When it was created.';
comment on column "rara"."curator_positions"."created_block" is 'The block that created it.';
comment on column "rara"."curator_positions"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."curator_positions"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."curator_positions"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."curator_positions"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."curator_accounts" is 'The rows of rara.curator_positions, and those that it leaves out.';
comment on column "rara"."curator_accounts"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curator_accounts"."curator_token_id" is 'The curator token.';
comment on column "rara"."curator_accounts"."holder" is 'Who holds it.';
comment on column "rara"."curator_accounts"."balance" is 'The curator tokens held.';
comment on column "rara"."curator_accounts"."cost_basis" is 'What the curves were paid for them, at average cost, in the payment token. A transfer carries its share along.';
comment on column "rara"."curator_accounts"."realized_gain" is 'What sales have paid, less the cost basis of the tokens sold. May be negative.';
comment on column "rara"."curator_accounts"."created_at" is 'When it was created.';
comment on column "rara"."curator_accounts"."created_block" is 'The block that created it.';
comment on column "rara"."curator_accounts"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."curator_accounts"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."curator_accounts"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."curator_accounts"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."curator_positions_past" is 'The replaced versions of the rows of rara.curator_accounts. Each held from updated_block until just before replaced_block.';
comment on column "rara"."curator_positions_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curator_positions_past"."curator_token_id" is 'The curator token.';
comment on column "rara"."curator_positions_past"."holder" is 'Who holds it.';
comment on column "rara"."curator_positions_past"."balance" is 'The curator tokens held.';
comment on column "rara"."curator_positions_past"."cost_basis" is 'What the curves were paid for them, at average cost, in the payment token. A transfer carries its share along.';
comment on column "rara"."curator_positions_past"."realized_gain" is 'What sales have paid, less the cost basis of the tokens sold. May be negative.';
comment on column "rara"."curator_positions_past"."created_at" is 'When it was created.';
comment on column "rara"."curator_positions_past"."created_block" is 'The block that created it.';
comment on column "rara"."curator_positions_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."curator_positions_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."curator_positions_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."curator_positions_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."curator_positions_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."curator_reaction_totals" is 'All the reactions that each curator has spent.';
comment on column "rara"."curator_reaction_totals"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curator_reaction_totals"."curator" is 'The curator.';
comment on column "rara"."curator_reaction_totals"."nft_count" is 'The number of distinct NFTs.';
comment on column "rara"."curator_reaction_totals"."paid_count" is 'The number of paid spends.';
comment on column "rara"."curator_reaction_totals"."paid_quantity" is 'The reactions that they used.';
comment on column "rara"."curator_reaction_totals"."free_count" is 'The number of free spends.';
comment on column "rara"."curator_reaction_totals"."free_quantity" is 'The reactions that they used.';
comment on column "rara"."curator_reaction_totals"."reaction_count" is 'The number of spends, paid and free.';
comment on column "rara"."curator_reaction_totals"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."curator_reaction_totals"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."curator_reaction_totals"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."curator_tokens" is 'What each curator token stands for: an NFT and a payment token. All vaults share its id.';
comment on column "rara"."curator_tokens"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curator_tokens"."curator_token_id" is 'Its ERC-1155 id.';
comment on column "rara"."curator_tokens"."payment_token" is 'The token that its curves are paid in.';
comment on column "rara"."curator_tokens"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."curator_tokens"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."curator_tokens"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."curator_tokens"."created_at" is 'When it was created.';
comment on column "rara"."curator_tokens"."created_block" is 'The block that created it.';
comment on column "rara"."curator_tokens"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."curator_tokens"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."curator_tokens"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."curator_tokens"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."curator_transfers" is 'Each transfer of curator tokens between accounts. Mints are in spends, and burns in sales and withdrawals.';
comment on column "rara"."curator_transfers"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curator_transfers"."block_number" is 'The block that holds the log.';
comment on column "rara"."curator_transfers"."log_index" is 'The log''s index in its block.';
comment on column "rara"."curator_transfers"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."curator_transfers"."block_time" is 'The time of the block.';
comment on column "rara"."curator_transfers"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."curator_transfers"."sender" is 'Whose tokens moved.';
comment on column "rara"."curator_transfers"."receiver" is 'Who got them.';
comment on column "rara"."curator_transfers"."curator_token_id" is 'The curator token.';
comment on column "rara"."curator_transfers"."tokens" is 'How many moved.';
comment on column "rara"."curator_transfers"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."curves" is 'The bonding curve of each curator token in each vault. Emptied curves stay.';
comment on column "rara"."curves"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curves"."curator_token_id" is 'The curator token.';
comment on column "rara"."curves"."vault" is 'The vault.';
comment on column "rara"."curves"."payment_token" is 'The token of its reserves.';
comment on column "rara"."curves"."supply" is 'The curator tokens that it has issued and not bought back.';
comment on column "rara"."curves"."reserves" is 'The payment tokens that it holds.';
comment on column "rara"."curves"."a" is 'Half the highest price of a curator token.';
comment on column "rara"."curves"."b" is 'The supply at which the price is steepest.';
comment on column "rara"."curves"."c" is 'How gently the price rises.';
comment on column "rara"."curves"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."curves"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."curves"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."curves"."created_at" is 'When it was created.';
comment on column "rara"."curves"."created_block" is 'The block that created it.';
comment on column "rara"."curves"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."curves"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."curves"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."curves"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."curves_past" is 'The replaced versions of the rows of rara.curves. Each held from updated_block until just before replaced_block.';
comment on column "rara"."curves_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."curves_past"."curator_token_id" is 'The curator token.';
comment on column "rara"."curves_past"."vault" is 'The vault.';
comment on column "rara"."curves_past"."payment_token" is 'The token of its reserves.';
comment on column "rara"."curves_past"."supply" is 'The curator tokens that it has issued and not bought back.';
comment on column "rara"."curves_past"."reserves" is 'The payment tokens that it holds.';
comment on column "rara"."curves_past"."a" is 'Half the highest price of a curator token.';
comment on column "rara"."curves_past"."b" is 'The supply at which the price is steepest.';
comment on column "rara"."curves_past"."c" is 'How gently the price rises.';
comment on column "rara"."curves_past"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."curves_past"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."curves_past"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."curves_past"."created_at" is 'When it was created.';
comment on column "rara"."curves_past"."created_block" is 'The block that created it.';
comment on column "rara"."curves_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."curves_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."curves_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."curves_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."curves_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."dispatchers" is 'Who may react and register in another account''s name.';
comment on column "rara"."dispatchers"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."dispatchers"."account" is 'The account that gave the permission.';
comment on column "rara"."dispatchers"."dispatcher" is 'The account that may act for it.';
comment on column "rara"."dispatchers"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."dispatchers"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."dispatchers"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."dispatchers_past" is 'The replaced versions of the rows of rara.dispatchers. Each held from updated_block until just before replaced_block.';
comment on column "rara"."dispatchers_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."dispatchers_past"."account" is 'The account that gave the permission.';
comment on column "rara"."dispatchers_past"."dispatcher" is 'The account that may act for it.';
comment on column "rara"."dispatchers_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."dispatchers_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."dispatchers_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."dispatchers_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."like_tokens" is 'The contract that holds each NFT''s likes.';
comment on column "rara"."like_tokens"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."like_tokens"."like_token" is 'The contract.';
comment on column "rara"."like_tokens"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."like_tokens"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."like_tokens"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."like_tokens"."created_at" is 'When it was created.';
comment on column "rara"."like_tokens"."created_block" is 'The block that created it.';
comment on column "rara"."like_tokens"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."like_tokens"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."like_tokens"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."like_tokens"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."likes" is 'Likes that stand. From v1.1 each spend mints one; an unlike burns it.';
comment on column "rara"."likes"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."likes"."like_token" is 'The contract of the NFT''s likes.';
comment on column "rara"."likes"."token_id" is 'The like''s id, from 1.';
comment on column "rara"."likes"."holder" is 'Who liked the NFT.';
comment on column "rara"."likes"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."likes"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."likes"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."likes"."created_at" is 'When it was created.';
comment on column "rara"."likes"."created_block" is 'The block that created it.';
comment on column "rara"."likes"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."likes"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."likes"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."likes"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."likes_past" is 'The replaced versions of the rows of rara.likes. Each held from updated_block until just before replaced_block.';
comment on column "rara"."likes_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."likes_past"."like_token" is 'The contract of the NFT''s likes.';
comment on column "rara"."likes_past"."token_id" is 'The like''s id, from 1.';
comment on column "rara"."likes_past"."holder" is 'Who liked the NFT.';
comment on column "rara"."likes_past"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."likes_past"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."likes_past"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."likes_past"."created_at" is 'When it was created.';
comment on column "rara"."likes_past"."created_block" is 'The block that created it.';
comment on column "rara"."likes_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."likes_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."likes_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."likes_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."likes_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."nft_reaction_totals" is 'All the reactions that each NFT has had.';
comment on column "rara"."nft_reaction_totals"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."nft_reaction_totals"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."nft_reaction_totals"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."nft_reaction_totals"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."nft_reaction_totals"."curator_count" is 'The number of distinct curators.';
comment on column "rara"."nft_reaction_totals"."last_spend_time" is 'The time of the last spend.';
comment on column "rara"."nft_reaction_totals"."heat" is 'Its hot score over all time, as it was at the last spend.';
comment on column "rara"."nft_reaction_totals"."paid_count" is 'The number of paid spends.';
comment on column "rara"."nft_reaction_totals"."paid_quantity" is 'The reactions that they used.';
comment on column "rara"."nft_reaction_totals"."free_count" is 'The number of free spends.';
comment on column "rara"."nft_reaction_totals"."free_quantity" is 'The reactions that they used.';
comment on column "rara"."nft_reaction_totals"."reaction_count" is 'The number of spends, paid and free.';
comment on column "rara"."nft_reaction_totals"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."nft_reaction_totals"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."nft_reaction_totals"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."nft_volumes" is 'What the paid reactions on each NFT had cost, in each payment token.';
comment on column "rara"."nft_volumes"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."nft_volumes"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."nft_volumes"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."nft_volumes"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."nft_volumes"."payment_token" is 'The token that the reactions were bought with.';
comment on column "rara"."nft_volumes"."volume" is 'What the spent reactions had cost.';
comment on column "rara"."nft_volumes"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."nft_volumes"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."nft_volumes"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."parameter_changes" is 'Each time that a parameter, or an address of the AddressManager, was set.';
comment on column "rara"."parameter_changes"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."parameter_changes"."block_number" is 'The block that holds the log.';
comment on column "rara"."parameter_changes"."log_index" is 'The log''s index in its block.';
comment on column "rara"."parameter_changes"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."parameter_changes"."block_time" is 'The time of the block.';
comment on column "rara"."parameter_changes"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."parameter_changes"."setting" is 'What was set.';
comment on column "rara"."parameter_changes"."number" is 'The new value, if it is a number.';
comment on column "rara"."parameter_changes"."address" is 'The new value, if it is an address; for an approval, the vault.';
comment on column "rara"."parameter_changes"."approved" is 'True if the vault was approved, false if that was withdrawn; null for other settings.';
comment on column "rara"."parameter_changes"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."parameters" is 'The protocol''s present settings. Zero means that a setting was never made.';
comment on column "rara"."parameters"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."parameters"."parameter_manager" is 'The contract that holds the settings.';
comment on column "rara"."parameters"."payment_token" is 'The token that reactions are bought with.';
comment on column "rara"."parameters"."native_wrapped_token" is 'The token that is paid in and out as the native coin.';
comment on column "rara"."parameters"."reaction_price" is 'The price of one reaction, in the payment token.';
comment on column "rara"."parameters"."sale_curator_liability_basis_points" is 'The share of the price that is set aside for the curve, in basis points.';
comment on column "rara"."parameters"."sale_referrer_basis_points" is 'The referrer''s share of a purchase, in basis points.';
comment on column "rara"."parameters"."spend_taker_basis_points" is 'The NFT owner''s share of a spend, in basis points.';
comment on column "rara"."parameters"."spend_referrer_basis_points" is 'The referrer''s share of a spend, in basis points.';
comment on column "rara"."parameters"."free_reaction_limit" is 'The largest quantity of one free reaction.';
comment on column "rara"."parameters"."default_curator_vault" is 'The vault that a spend uses unless it names another.';
comment on column "rara"."parameters"."like_token_factory" is 'The factory of like tokens; zero while likes are off.';
comment on column "rara"."parameters"."approved_curator_vaults" is 'The other vaults that a spend may name, sorted.';
comment on column "rara"."parameters"."parameter_version" is 'The hash of the payment token, the price and the liability. It is part of each new reaction''s id.';
comment on column "rara"."parameters"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."parameters"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."parameters"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."parameters_past" is 'The replaced versions of the rows of rara.parameters. Each held from updated_block until just before replaced_block.';
comment on column "rara"."parameters_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."parameters_past"."parameter_manager" is 'The contract that holds the settings.';
comment on column "rara"."parameters_past"."payment_token" is 'The token that reactions are bought with.';
comment on column "rara"."parameters_past"."native_wrapped_token" is 'The token that is paid in and out as the native coin.';
comment on column "rara"."parameters_past"."reaction_price" is 'The price of one reaction, in the payment token.';
comment on column "rara"."parameters_past"."sale_curator_liability_basis_points" is 'The share of the price that is set aside for the curve, in basis points.';
comment on column "rara"."parameters_past"."sale_referrer_basis_points" is 'The referrer''s share of a purchase, in basis points.';
comment on column "rara"."parameters_past"."spend_taker_basis_points" is 'The NFT owner''s share of a spend, in basis points.';
comment on column "rara"."parameters_past"."spend_referrer_basis_points" is 'The referrer''s share of a spend, in basis points.';
comment on column "rara"."parameters_past"."free_reaction_limit" is 'The largest quantity of one free reaction.';
comment on column "rara"."parameters_past"."default_curator_vault" is 'The vault that a spend uses unless it names another.';
comment on column "rara"."parameters_past"."like_token_factory" is 'The factory of like tokens; zero while likes are off.';
comment on column "rara"."parameters_past"."approved_curator_vaults" is 'The other vaults that a spend may name, sorted.';
comment on column "rara"."parameters_past"."parameter_version" is 'The hash of the payment token, the price and the liability. It is part of each new reaction''s id.';
comment on column "rara"."parameters_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."parameters_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."parameters_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."parameters_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."position_counts" is 'How many curator positions each deployment has.';
comment on column "rara"."position_counts"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."position_counts"."token_contract" is 'The contract of the curator tokens.';
comment on column "rara"."position_counts"."positions" is 'The positions whose balance is not zero.';
comment on column "rara"."position_counts"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."position_counts"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."position_counts"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."position_counts_past" is 'The replaced versions of the rows of rara.position_counts. Each held from updated_block until just before replaced_block.';
comment on column "rara"."position_counts_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."position_counts_past"."token_contract" is 'The contract of the curator tokens.';
comment on column "rara"."position_counts_past"."positions" is 'The positions whose balance is not zero.';
comment on column "rara"."position_counts_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."position_counts_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."position_counts_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."position_counts_past".replaced_block is 'The block that replaced or removed this version.';

create or replace view "rara"."position_gains" as
select r."chain_id", r."curator_token_id", r."holder", r."payment_token", r."balance", r."cost_basis", r."value", r."realized_gain", r."unrealized_gain", r."deployment" from (
select p.*, sale.value, sale.value - p.cost_basis as unrealized_gain,
       (select t.payment_token from "rara"."curator_tokens" t
        where t.curator_token_id = p.curator_token_id and t.chain_id = p.chain_id and t.deployment = p.deployment) as payment_token
from "rara"."curator_accounts" p
-- Nearly every token has one curve with a supply. A join to it values all positions far sooner than the general rule below.
left join (
  select * from "rara"."curves" v
  -- As a plain "not exists", the planner would expect one such curve, and compare every position with each.
  where v.supply > 0 and (select not exists (
    select from "rara"."curves" other
    where other.curator_token_id = v.curator_token_id and other.chain_id = v.chain_id and other.deployment = v.deployment
      and other.vault <> v.vault and other.supply > 0))
) sole on sole.curator_token_id = p.curator_token_id and sole.chain_id = p.chain_id and sole.deployment = p.deployment,
lateral (
  select case
    when p.holder = p.deployment then null
    when p.balance <= 0 then 0
    when sole.vault is not null
      then coalesce(rara.sell_refund(sole.a, sole.b, sole.c, sole.supply, sole.reserves, least(sole.supply, p.balance)), 0)
    else (
      -- Each vault buys back no more than its supply, so what the better one cannot take goes to the next.
      select coalesce(sum(rara.sell_refund(a, b, c, supply, reserves, least(supply, p.balance - taken))), 0)
      from (
        select v.a, v.b, v.c, v.supply, v.reserves, sum(v.supply) over best_first - v.supply as taken
        from "rara"."curves" v
        where v.curator_token_id = p.curator_token_id and v.chain_id = p.chain_id and v.deployment = p.deployment and v.supply > 0
        window best_first as (
          order by rara.sell_refund(v.a, v.b, v.c, v.supply, v.reserves, least(v.supply, p.balance)) / least(v.supply, p.balance)
            desc nulls last, v.vault)
      ) vaults
      where taken < p.balance)
  end as value
) sale
) r;
comment on view "rara"."position_gains" is 'How each curator position is doing, in its payment token. Closed positions stay for their realised gain.';
comment on column "rara"."position_gains"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."position_gains"."curator_token_id" is 'The curator token.';
comment on column "rara"."position_gains"."holder" is 'Who holds it.';
comment on column "rara"."position_gains"."payment_token" is 'The token of the amounts.';
comment on column "rara"."position_gains"."balance" is 'The curator tokens held.';
comment on column "rara"."position_gains"."cost_basis" is 'What was paid for them, at average cost. A transfer carries its share along.';
comment on column "rara"."position_gains"."value" is 'What selling the whole balance would pay now, the best-paying vault first. Null for the ReactionVault, which cannot sell its own.';
comment on column "rara"."position_gains"."realized_gain" is 'What sales have paid, less the cost basis of the tokens sold. May be negative.';
comment on column "rara"."position_gains"."unrealized_gain" is 'The value less the cost basis. May be negative.';
comment on column "rara"."position_gains"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."purchases" is 'Each paid purchase of reactions. Free reactions are spends only.';
comment on column "rara"."purchases"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."purchases"."block_number" is 'The block that holds the log.';
comment on column "rara"."purchases"."log_index" is 'The log''s index in its block.';
comment on column "rara"."purchases"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."purchases"."block_time" is 'The time of the block.';
comment on column "rara"."purchases"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."purchases"."buyer" is 'Who received the reactions. The payer of a gift is in no log.';
comment on column "rara"."purchases"."reaction_id" is 'The reaction.';
comment on column "rara"."purchases"."quantity" is 'How many were bought.';
comment on column "rara"."purchases"."payment_token" is 'The token that was paid.';
comment on column "rara"."purchases"."amount" is 'The price times the quantity.';
comment on column "rara"."purchases"."referrer" is 'Who referred the buyer, if anyone.';
comment on column "rara"."purchases"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."reaction_balances" is 'Reactions that were bought and are not spent yet.';
comment on column "rara"."reaction_balances"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."reaction_balances"."reaction_id" is 'The reaction.';
comment on column "rara"."reaction_balances"."holder" is 'Who holds it.';
comment on column "rara"."reaction_balances"."balance" is 'How many are held.';
comment on column "rara"."reaction_balances"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."reaction_balances"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."reaction_balances"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."reaction_balances_past" is 'The replaced versions of the rows of rara.reaction_balances. Each held from updated_block until just before replaced_block.';
comment on column "rara"."reaction_balances_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."reaction_balances_past"."reaction_id" is 'The reaction.';
comment on column "rara"."reaction_balances_past"."holder" is 'Who holds it.';
comment on column "rara"."reaction_balances_past"."balance" is 'How many are held.';
comment on column "rara"."reaction_balances_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."reaction_balances_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."reaction_balances_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."reaction_balances_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."reactions" is 'Each kind of reaction that was ever bought or used free: a transform at one price.';
comment on column "rara"."reactions"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."reactions"."reaction_id" is 'Its ERC-1155 id.';
comment on column "rara"."reactions"."transform_id" is 'The transform that it is made from.';
comment on column "rara"."reactions"."parameter_version" is 'The hash of the token, the price and the liability.';
comment on column "rara"."reactions"."payment_token" is 'The token that it is bought with.';
comment on column "rara"."reactions"."price" is 'The price of one, in the payment token.';
comment on column "rara"."reactions"."curator_liability_basis_points" is 'The share of the price that a spend puts into a curve, in basis points.';
comment on column "rara"."reactions"."sold_quantity" is 'How many were bought. Free reactions do not count.';
comment on column "rara"."reactions"."spent_quantity" is 'How many of those were spent.';
comment on column "rara"."reactions"."spend_count" is 'The spends that used it, free ones included.';
comment on column "rara"."reactions"."created_at" is 'When it was created.';
comment on column "rara"."reactions"."created_block" is 'The block that created it.';
comment on column "rara"."reactions"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."reactions"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."reactions"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."reactions"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."reactions_past" is 'The replaced versions of the rows of rara.reactions. Each held from updated_block until just before replaced_block.';
comment on column "rara"."reactions_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."reactions_past"."reaction_id" is 'Its ERC-1155 id.';
comment on column "rara"."reactions_past"."transform_id" is 'The transform that it is made from.';
comment on column "rara"."reactions_past"."parameter_version" is 'The hash of the token, the price and the liability.';
comment on column "rara"."reactions_past"."payment_token" is 'The token that it is bought with.';
comment on column "rara"."reactions_past"."price" is 'The price of one, in the payment token.';
comment on column "rara"."reactions_past"."curator_liability_basis_points" is 'The share of the price that a spend puts into a curve, in basis points.';
comment on column "rara"."reactions_past"."sold_quantity" is 'How many were bought. Free reactions do not count.';
comment on column "rara"."reactions_past"."spent_quantity" is 'How many of those were spent.';
comment on column "rara"."reactions_past"."spend_count" is 'The spends that used it, free ones included.';
comment on column "rara"."reactions_past"."created_at" is 'When it was created.';
comment on column "rara"."reactions_past"."created_block" is 'The block that created it.';
comment on column "rara"."reactions_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."reactions_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."reactions_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."reactions_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."reactions_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."registered_nfts" is 'NFTs that makers have registered, so that reactions can be made from them.';
comment on column "rara"."registered_nfts"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."registered_nfts"."source_id" is 'The hash of the NFT''s chain, contract and token id.';
comment on column "rara"."registered_nfts"."registered" is 'False after a deregistration.';
comment on column "rara"."registered_nfts"."owner" is 'Who registered it last, and earns from it even after selling the NFT.';
comment on column "rara"."registered_nfts"."creators" is 'The creators who share its earnings; one zero address when there is none.';
comment on column "rara"."registered_nfts"."creator_basis_points" is 'Each creator''s share, in basis points.';
comment on column "rara"."registered_nfts"."option_bits" is 'The options of the last registration.';
comment on column "rara"."registered_nfts"."transform_id" is 'The transform of the last registration.';
comment on column "rara"."registered_nfts"."ipfs_metadata_hash" is 'The IPFS hash of the last registration''s metadata.';
comment on column "rara"."registered_nfts"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."registered_nfts"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."registered_nfts"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."registered_nfts"."created_at" is 'When it was created.';
comment on column "rara"."registered_nfts"."created_block" is 'The block that created it.';
comment on column "rara"."registered_nfts"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."registered_nfts"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."registered_nfts"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."registered_nfts"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."registered_nfts_past" is 'The replaced versions of the rows of rara.registered_nfts. Each held from updated_block until just before replaced_block.';
comment on column "rara"."registered_nfts_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."registered_nfts_past"."source_id" is 'The hash of the NFT''s chain, contract and token id.';
comment on column "rara"."registered_nfts_past"."registered" is 'False after a deregistration.';
comment on column "rara"."registered_nfts_past"."owner" is 'Who registered it last, and earns from it even after selling the NFT.';
comment on column "rara"."registered_nfts_past"."creators" is 'The creators who share its earnings; one zero address when there is none.';
comment on column "rara"."registered_nfts_past"."creator_basis_points" is 'Each creator''s share, in basis points.';
comment on column "rara"."registered_nfts_past"."option_bits" is 'The options of the last registration.';
comment on column "rara"."registered_nfts_past"."transform_id" is 'The transform of the last registration.';
comment on column "rara"."registered_nfts_past"."ipfs_metadata_hash" is 'The IPFS hash of the last registration''s metadata.';
comment on column "rara"."registered_nfts_past"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."registered_nfts_past"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."registered_nfts_past"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."registered_nfts_past"."created_at" is 'When it was created.';
comment on column "rara"."registered_nfts_past"."created_block" is 'The block that created it.';
comment on column "rara"."registered_nfts_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."registered_nfts_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."registered_nfts_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."registered_nfts_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."registered_nfts_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."registrations" is 'Each registration and deregistration of an NFT.';
comment on column "rara"."registrations"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."registrations"."block_number" is 'The block that holds the log.';
comment on column "rara"."registrations"."log_index" is 'The log''s index in its block.';
comment on column "rara"."registrations"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."registrations"."block_time" is 'The time of the block.';
comment on column "rara"."registrations"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."registrations"."kind" is 'Whether it registered or deregistered the NFT.';
comment on column "rara"."registrations"."owner" is 'The NFT''s holder at that moment.';
comment on column "rara"."registrations"."source_id" is 'The registered NFT.';
comment on column "rara"."registrations"."transform_id" is 'The transform that it made; null for a deregistration.';
comment on column "rara"."registrations"."ipfs_metadata_hash" is 'The IPFS hash of its metadata; null for a deregistration.';
comment on column "rara"."registrations"."creators" is 'The creators; null for a deregistration.';
comment on column "rara"."registrations"."creator_basis_points" is 'Each creator''s share, in basis points; null for a deregistration.';
comment on column "rara"."registrations"."option_bits" is 'The maker''s options; null for a deregistration.';
comment on column "rara"."registrations"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."registrations"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."registrations"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."registrations"."deployment" is 'The address that identifies the row''s deployment on its chain.';

create or replace view "rara"."reward_balances" as
select r."chain_id", r."owner", r."payment_token", r."balance", r."earned", r."claimed", r."earned_as_maker", r."earned_as_creator", r."earned_as_referrer", r."updated_at", r."updated_block", r."deployment" from "rara"."reward_accounts" r where r.balance <> 0;
comment on view "rara"."reward_balances" is 'Payment tokens that makers, creators and referrers can claim.';
comment on column "rara"."reward_balances"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."reward_balances"."owner" is 'Who can claim.';
comment on column "rara"."reward_balances"."payment_token" is 'The token of the rewards.';
comment on column "rara"."reward_balances"."balance" is 'What can be claimed now.';
comment on column "rara"."reward_balances"."earned" is 'All that was ever granted.';
comment on column "rara"."reward_balances"."claimed" is 'All that was claimed.';
comment on column "rara"."reward_balances"."earned_as_maker" is 'The part that it earned as the registered owner of NFTs whose reactions were bought.';
comment on column "rara"."reward_balances"."earned_as_creator" is 'The part that it earned as a creator of NFTs, from purchases and from their owners'' withdrawals.';
comment on column "rara"."reward_balances"."earned_as_referrer" is 'The part that it earned by referring purchases and spends.';
comment on column "rara"."reward_balances"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."reward_balances"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."reward_balances"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."reward_accounts" is 'The rows of rara.reward_balances, and those that it leaves out.';
comment on column "rara"."reward_accounts"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."reward_accounts"."owner" is 'Who can claim.';
comment on column "rara"."reward_accounts"."payment_token" is 'The token of the rewards.';
comment on column "rara"."reward_accounts"."balance" is 'What can be claimed now.';
comment on column "rara"."reward_accounts"."earned" is 'All that was ever granted.';
comment on column "rara"."reward_accounts"."claimed" is 'All that was claimed.';
comment on column "rara"."reward_accounts"."earned_as_maker" is 'The part that it earned as the registered owner of NFTs whose reactions were bought.';
comment on column "rara"."reward_accounts"."earned_as_creator" is 'The part that it earned as a creator of NFTs, from purchases and from their owners'' withdrawals.';
comment on column "rara"."reward_accounts"."earned_as_referrer" is 'The part that it earned by referring purchases and spends.';
comment on column "rara"."reward_accounts"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."reward_accounts"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."reward_accounts"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."reward_balances_past" is 'The replaced versions of the rows of rara.reward_accounts. Each held from updated_block until just before replaced_block.';
comment on column "rara"."reward_balances_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."reward_balances_past"."owner" is 'Who can claim.';
comment on column "rara"."reward_balances_past"."payment_token" is 'The token of the rewards.';
comment on column "rara"."reward_balances_past"."balance" is 'What can be claimed now.';
comment on column "rara"."reward_balances_past"."earned" is 'All that was ever granted.';
comment on column "rara"."reward_balances_past"."claimed" is 'All that was claimed.';
comment on column "rara"."reward_balances_past"."earned_as_maker" is 'The part that it earned as the registered owner of NFTs whose reactions were bought.';
comment on column "rara"."reward_balances_past"."earned_as_creator" is 'The part that it earned as a creator of NFTs, from purchases and from their owners'' withdrawals.';
comment on column "rara"."reward_balances_past"."earned_as_referrer" is 'The part that it earned by referring purchases and spends.';
comment on column "rara"."reward_balances_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."reward_balances_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."reward_balances_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."reward_balances_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."rewards" is 'Each reward that was granted.';
comment on column "rara"."rewards"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."rewards"."block_number" is 'The block that holds the log.';
comment on column "rara"."rewards"."log_index" is 'The log''s index in its block.';
comment on column "rara"."rewards"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."rewards"."block_time" is 'The time of the block.';
comment on column "rara"."rewards"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."rewards"."owner" is 'Who earned it.';
comment on column "rara"."rewards"."kind" is 'The part that the owner played.';
comment on column "rara"."rewards"."payment_token" is 'The token of the reward.';
comment on column "rara"."rewards"."amount" is 'The reward.';
comment on column "rara"."rewards"."reaction_id" is 'The reaction that was bought or spent; null for a cut of a withdrawal.';
comment on column "rara"."rewards"."source_id" is 'The registered NFT whose withdrawal this is a cut of; null otherwise.';
comment on column "rara"."rewards"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."sales" is 'Each sale of curator tokens to a curve by their holder.';
comment on column "rara"."sales"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."sales"."block_number" is 'The block that holds the log.';
comment on column "rara"."sales"."log_index" is 'The log''s index in its block.';
comment on column "rara"."sales"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."sales"."block_time" is 'The time of the block.';
comment on column "rara"."sales"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."sales"."seller" is 'Whose tokens were sold.';
comment on column "rara"."sales"."vault" is 'The vault that bought them.';
comment on column "rara"."sales"."curator_token_id" is 'The curator token.';
comment on column "rara"."sales"."tokens" is 'How many were sold.';
comment on column "rara"."sales"."payment_token" is 'The token that was paid.';
comment on column "rara"."sales"."refund" is 'What the vault paid.';
comment on column "rara"."sales"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."sales"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."sales"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."sales"."deployment" is 'The address that identifies the row''s deployment on its chain.';

create or replace view "rara"."taker_rewards" as
select r."chain_id", r."curator_token_id", r."vault", r."payment_token", r."balance", r."earned", r."claimed", r."nft_chain_id", r."nft_address", r."nft_id", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "rara"."taker_accounts" r where r.balance <> 0;
comment on view "rara"."taker_rewards" is 'Curator tokens that an NFT''s registered owner can withdraw.';
comment on column "rara"."taker_rewards"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."taker_rewards"."curator_token_id" is 'The curator token.';
comment on column "rara"."taker_rewards"."vault" is 'The vault that issued the tokens.';
comment on column "rara"."taker_rewards"."payment_token" is 'The token that a withdrawal pays.';
comment on column "rara"."taker_rewards"."balance" is 'The curator tokens that can be withdrawn.';
comment on column "rara"."taker_rewards"."earned" is 'The curator tokens ever set aside.';
comment on column "rara"."taker_rewards"."claimed" is 'The curator tokens withdrawn so far.';
comment on column "rara"."taker_rewards"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."taker_rewards"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."taker_rewards"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."taker_rewards"."created_at" is 'When it was created.';
comment on column "rara"."taker_rewards"."created_block" is 'The block that created it.';
comment on column "rara"."taker_rewards"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."taker_rewards"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."taker_rewards"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."taker_rewards"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."taker_accounts" is 'The rows of rara.taker_rewards, and those that it leaves out.';
comment on column "rara"."taker_accounts"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."taker_accounts"."curator_token_id" is 'The curator token.';
comment on column "rara"."taker_accounts"."vault" is 'The vault that issued the tokens.';
comment on column "rara"."taker_accounts"."payment_token" is 'The token that a withdrawal pays.';
comment on column "rara"."taker_accounts"."balance" is 'The curator tokens that can be withdrawn.';
comment on column "rara"."taker_accounts"."earned" is 'The curator tokens ever set aside.';
comment on column "rara"."taker_accounts"."claimed" is 'The curator tokens withdrawn so far.';
comment on column "rara"."taker_accounts"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."taker_accounts"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."taker_accounts"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."taker_accounts"."created_at" is 'When it was created.';
comment on column "rara"."taker_accounts"."created_block" is 'The block that created it.';
comment on column "rara"."taker_accounts"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."taker_accounts"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."taker_accounts"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."taker_accounts"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."taker_rewards_past" is 'The replaced versions of the rows of rara.taker_accounts. Each held from updated_block until just before replaced_block.';
comment on column "rara"."taker_rewards_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."taker_rewards_past"."curator_token_id" is 'The curator token.';
comment on column "rara"."taker_rewards_past"."vault" is 'The vault that issued the tokens.';
comment on column "rara"."taker_rewards_past"."payment_token" is 'The token that a withdrawal pays.';
comment on column "rara"."taker_rewards_past"."balance" is 'The curator tokens that can be withdrawn.';
comment on column "rara"."taker_rewards_past"."earned" is 'The curator tokens ever set aside.';
comment on column "rara"."taker_rewards_past"."claimed" is 'The curator tokens withdrawn so far.';
comment on column "rara"."taker_rewards_past"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."taker_rewards_past"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."taker_rewards_past"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."taker_rewards_past"."created_at" is 'When it was created.';
comment on column "rara"."taker_rewards_past"."created_block" is 'The block that created it.';
comment on column "rara"."taker_rewards_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."taker_rewards_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."taker_rewards_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."taker_rewards_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."taker_rewards_past".replaced_block is 'The block that replaced or removed this version.';

create or replace view "rara"."sell_quotes" as
select r."chain_id", r."curator_token_id", r."holder", r."vault", r."is_taker", r."tokens", r."refund", r."deployment" from (
select q.*, rara.sell_refund(q.a, q.b, q.c, q.supply, q.reserves, q.tokens) as refund
from (
  select p.chain_id, p.deployment, p.curator_token_id, p.holder, v.vault, false as is_taker,
         least(p.balance, v.supply) as tokens, v.a, v.b, v.c, v.supply, v.reserves
  from "rara"."curator_positions" p
  join "rara"."curves" v using (curator_token_id, chain_id, deployment)
  -- A deployment is identified by its ReactionVault, whose balance is quoted from the taker rewards instead.
  where p.holder <> p.deployment and v.supply > 0
  union all
  select t.chain_id, t.deployment, t.curator_token_id, t.deployment, t.vault, true,
         least(t.balance, v.supply), v.a, v.b, v.c, v.supply, v.reserves
  from "rara"."taker_rewards" t
  join "rara"."curves" v using (curator_token_id, vault, chain_id, deployment)
  where v.supply > 0
) q
) r;
comment on view "rara"."sell_quotes" is 'What each position would get from each vault if it sold first. Taker quotes are before the creators'' cuts.';
comment on column "rara"."sell_quotes"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."sell_quotes"."curator_token_id" is 'The curator token.';
comment on column "rara"."sell_quotes"."holder" is 'Who would sell; the ReactionVault for a taker quote.';
comment on column "rara"."sell_quotes"."vault" is 'The vault that would buy.';
comment on column "rara"."sell_quotes"."is_taker" is 'True for the tokens that are set aside for the NFT''s owner.';
comment on column "rara"."sell_quotes"."tokens" is 'The balance, or the curve''s supply if that is less.';
comment on column "rara"."sell_quotes"."refund" is 'What the vault would pay, in the payment token; null where the sale would revert.';
comment on column "rara"."sell_quotes"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."spend_totals" is 'All the spends of a deployment, for each payment token.';
comment on column "rara"."spend_totals"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."spend_totals"."payment_token" is 'The token that the reactions were bought with.';
comment on column "rara"."spend_totals"."volume" is 'What the spent reactions had cost.';
comment on column "rara"."spend_totals"."paid_count" is 'The number of paid spends.';
comment on column "rara"."spend_totals"."paid_quantity" is 'The reactions that they used.';
comment on column "rara"."spend_totals"."free_count" is 'The number of free spends.';
comment on column "rara"."spend_totals"."free_quantity" is 'The reactions that they used.';
comment on column "rara"."spend_totals"."reaction_count" is 'The number of spends, paid and free.';
comment on column "rara"."spend_totals"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."spend_totals"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."spend_totals"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."spends" is 'Each use of a reaction on an NFT, paid or free.';
comment on column "rara"."spends"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."spends"."block_number" is 'The block that holds the log.';
comment on column "rara"."spends"."log_index" is 'The log''s index in its block.';
comment on column "rara"."spends"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."spends"."block_time" is 'The time of the block.';
comment on column "rara"."spends"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."spends"."subject" is 'The NFT as CHAIN:ADDRESS:ID, as in the activity feed. It is quicker to group by than its three parts.';
comment on column "rara"."spends"."curator" is 'Who reacted, taken from the logs and never from the transaction''s sender.';
comment on column "rara"."spends"."previous_spend_time" is 'When this curator last reacted to this NFT before; null the first time.';
comment on column "rara"."spends"."payment_token" is 'The token that the reactions were bought with.';
comment on column "rara"."spends"."volume" is 'What the spent reactions had cost, in the payment token; 0 if free.';
comment on column "rara"."spends"."reaction_id" is 'The reaction.';
comment on column "rara"."spends"."quantity" is 'How many reactions were used.';
comment on column "rara"."spends"."is_free" is 'True if no reaction was burnt and no money moved.';
comment on column "rara"."spends"."vault" is 'The vault of the curve; null if free.';
comment on column "rara"."spends"."curator_token_id" is 'The curator token; null if free.';
comment on column "rara"."spends"."curator_tokens" is 'The curator tokens that the curator got.';
comment on column "rara"."spends"."curator_payment" is 'What the curve was paid for them.';
comment on column "rara"."spends"."taker_tokens" is 'The curator tokens that were set aside for the NFT''s owner.';
comment on column "rara"."spends"."taker_payment" is 'What the curve was paid for those.';
comment on column "rara"."spends"."referrer" is 'Who referred the curator, if anyone.';
comment on column "rara"."spends"."ipfs_metadata_hash" is 'The IPFS hash of the comment and its tags.';
comment on column "rara"."spends"."like_token" is 'The contract of the like that it minted; null if it minted none.';
comment on column "rara"."spends"."like_token_id" is 'That like''s id. The like may have been burnt since.';
comment on column "rara"."spends"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."spends"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."spends"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."spends"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."transforms" is 'The variants of a registered NFT that reactions can be bought from, while it stays registered.';
comment on column "rara"."transforms"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."transforms"."transform_id" is 'The hash of the source and the option bits.';
comment on column "rara"."transforms"."source_id" is 'The registered NFT.';
comment on column "rara"."transforms"."option_bits" is 'The maker''s options.';
comment on column "rara"."transforms"."ipfs_metadata_hash" is 'The IPFS hash of its metadata, which names the reaction.';
comment on column "rara"."transforms"."created_at" is 'When it was created.';
comment on column "rara"."transforms"."created_block" is 'The block that created it.';
comment on column "rara"."transforms"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."transforms"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."transforms"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."transforms"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rara"."transforms_past" is 'The replaced versions of the rows of rara.transforms. Each held from updated_block until just before replaced_block.';
comment on column "rara"."transforms_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."transforms_past"."transform_id" is 'The hash of the source and the option bits.';
comment on column "rara"."transforms_past"."source_id" is 'The registered NFT.';
comment on column "rara"."transforms_past"."option_bits" is 'The maker''s options.';
comment on column "rara"."transforms_past"."ipfs_metadata_hash" is 'The IPFS hash of its metadata, which names the reaction.';
comment on column "rara"."transforms_past"."created_at" is 'When it was created.';
comment on column "rara"."transforms_past"."created_block" is 'The block that created it.';
comment on column "rara"."transforms_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rara"."transforms_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."transforms_past"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."transforms_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rara"."transforms_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rara"."vaults" is 'The curator vaults, with the shape of their sigmoid curves.';
comment on column "rara"."vaults"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."vaults"."vault" is 'The vault''s contract.';
comment on column "rara"."vaults"."a" is 'Half the highest price of a curator token.';
comment on column "rara"."vaults"."b" is 'The supply at which the price is steepest.';
comment on column "rara"."vaults"."c" is 'How gently the price rises.';
comment on column "rara"."vaults"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rara"."vaults"."updated_block" is 'The last block that changed the row.';
comment on column "rara"."vaults"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rara"."withdrawals" is 'Each withdrawal of taker rewards by an NFT''s registered owner.';
comment on column "rara"."withdrawals"."chain_id" is 'The chain that the row comes from.';
comment on column "rara"."withdrawals"."block_number" is 'The block that holds the log.';
comment on column "rara"."withdrawals"."log_index" is 'The log''s index in its block.';
comment on column "rara"."withdrawals"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rara"."withdrawals"."block_time" is 'The time of the block.';
comment on column "rara"."withdrawals"."tx_hash" is 'The transaction that holds the log.';
comment on column "rara"."withdrawals"."owner" is 'The NFT''s registered owner; null if its registration is not indexed.';
comment on column "rara"."withdrawals"."vault" is 'The vault that bought the tokens.';
comment on column "rara"."withdrawals"."curator_token_id" is 'The curator token that was really sold.';
comment on column "rara"."withdrawals"."tokens" is 'How many were sold.';
comment on column "rara"."withdrawals"."payment_token" is 'The token that was paid.';
comment on column "rara"."withdrawals"."refund" is 'What the vault paid in all.';
comment on column "rara"."withdrawals"."owner_amount" is 'The part that was paid out at once.';
comment on column "rara"."withdrawals"."creator_amount" is 'The part that was credited to the creators.';
comment on column "rara"."withdrawals"."nft_chain_id" is 'The chain that the NFT is on, as the caller gave it.';
comment on column "rara"."withdrawals"."nft_address" is 'The NFT''s contract.';
comment on column "rara"."withdrawals"."nft_id" is 'The NFT''s token id.';
comment on column "rara"."withdrawals"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."auctions" is 'Auctions of collectives'' NFTs. They have no end time and no minimum.';
comment on column "livetree"."auctions"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."auctions"."auction_id" is 'Its number in the marketplace, from 1.';
comment on column "livetree"."auctions"."collective" is 'The collective''s address.';
comment on column "livetree"."auctions"."nft_contract" is 'The NFT''s contract.';
comment on column "livetree"."auctions"."token_id" is 'The NFT''s token id.';
comment on column "livetree"."auctions"."proposal_id" is 'The proposal that started it; 0 if the curator did.';
comment on column "livetree"."auctions"."state" is 'How far it has come.';
comment on column "livetree"."auctions"."win_bid_id" is 'The bid that was chosen, which need not be the highest; null if none was.';
comment on column "livetree"."auctions"."winner" is 'Who made that bid.';
comment on column "livetree"."auctions"."bid_count" is 'The number of bids.';
comment on column "livetree"."auctions"."started_at" is 'When it started.';
comment on column "livetree"."auctions"."ended_at" is 'When it was closed; null while it is active.';
comment on column "livetree"."auctions"."created_at" is 'When it was created.';
comment on column "livetree"."auctions"."created_block" is 'The block that created it.';
comment on column "livetree"."auctions"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."auctions"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."auctions"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."auctions"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."auctions_past" is 'The replaced versions of the rows of livetree.auctions. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."auctions_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."auctions_past"."auction_id" is 'Its number in the marketplace, from 1.';
comment on column "livetree"."auctions_past"."collective" is 'The collective''s address.';
comment on column "livetree"."auctions_past"."nft_contract" is 'The NFT''s contract.';
comment on column "livetree"."auctions_past"."token_id" is 'The NFT''s token id.';
comment on column "livetree"."auctions_past"."proposal_id" is 'The proposal that started it; 0 if the curator did.';
comment on column "livetree"."auctions_past"."state" is 'How far it has come.';
comment on column "livetree"."auctions_past"."win_bid_id" is 'The bid that was chosen, which need not be the highest; null if none was.';
comment on column "livetree"."auctions_past"."winner" is 'Who made that bid.';
comment on column "livetree"."auctions_past"."bid_count" is 'The number of bids.';
comment on column "livetree"."auctions_past"."started_at" is 'When it started.';
comment on column "livetree"."auctions_past"."ended_at" is 'When it was closed; null while it is active.';
comment on column "livetree"."auctions_past"."created_at" is 'When it was created.';
comment on column "livetree"."auctions_past"."created_block" is 'The block that created it.';
comment on column "livetree"."auctions_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."auctions_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."auctions_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."auctions_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."auctions_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."auto_sales" is 'The terms on which each curator fills offers in SEDC. They change with no log, and are read at each such fill.';
comment on column "livetree"."auto_sales"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."auto_sales"."collective" is 'The collective''s address.';
comment on column "livetree"."auto_sales"."ratio_numerator" is 'The collective''s tokens that are given for the denominator''s SEDC.';
comment on column "livetree"."auto_sales"."ratio_denominator" is 'The SEDC that buy the numerator''s tokens.';
comment on column "livetree"."auto_sales"."sale_limit" is 'The most tokens that are sold this way, in all.';
comment on column "livetree"."auto_sales"."read_block" is 'The block at whose end the terms were last read.';
comment on column "livetree"."auto_sales"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."auto_sales"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."auto_sales"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."auto_sales_past" is 'The replaced versions of the rows of livetree.auto_sales. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."auto_sales_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."auto_sales_past"."collective" is 'The collective''s address.';
comment on column "livetree"."auto_sales_past"."ratio_numerator" is 'The collective''s tokens that are given for the denominator''s SEDC.';
comment on column "livetree"."auto_sales_past"."ratio_denominator" is 'The SEDC that buy the numerator''s tokens.';
comment on column "livetree"."auto_sales_past"."sale_limit" is 'The most tokens that are sold this way, in all.';
comment on column "livetree"."auto_sales_past"."read_block" is 'The block at whose end the terms were last read.';
comment on column "livetree"."auto_sales_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."auto_sales_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."auto_sales_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."auto_sales_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."awaited_fills" is 'Generation 1''s pending offers, by the transfer that would fill them. It is empty without scanTransactions.';
comment on column "livetree"."awaited_fills"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."awaited_fills"."collective" is 'The collective''s address.';
comment on column "livetree"."awaited_fills"."buyer" is 'Who made the offer.';
comment on column "livetree"."awaited_fills"."buy_amount" is 'The collective''s tokens asked for.';
comment on column "livetree"."awaited_fills"."offer_keys" is 'The offers'' keys, oldest first.';
comment on column "livetree"."awaited_fills"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."awaited_fills"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."bids" is 'The bids of each auction. They may be in different tokens.';
comment on column "livetree"."bids"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."bids"."auction_id" is 'The auction.';
comment on column "livetree"."bids"."bid_id" is 'Its number in the auction, from 0.';
comment on column "livetree"."bids"."buyer" is 'Who made it.';
comment on column "livetree"."bids"."bid_token" is 'The token that it is in; zero for the native coin.';
comment on column "livetree"."bids"."bid_amount" is 'The amount, in that token.';
comment on column "livetree"."bids"."state" is 'Deposit while the marketplace holds the money; withdrawn once it is refunded or has paid for the NFT.';
comment on column "livetree"."bids"."placed_at" is 'When it was made.';
comment on column "livetree"."bids"."created_at" is 'When it was created.';
comment on column "livetree"."bids"."created_block" is 'The block that created it.';
comment on column "livetree"."bids"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."bids"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."bids"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."bids"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."bids_past" is 'The replaced versions of the rows of livetree.bids. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."bids_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."bids_past"."auction_id" is 'The auction.';
comment on column "livetree"."bids_past"."bid_id" is 'Its number in the auction, from 0.';
comment on column "livetree"."bids_past"."buyer" is 'Who made it.';
comment on column "livetree"."bids_past"."bid_token" is 'The token that it is in; zero for the native coin.';
comment on column "livetree"."bids_past"."bid_amount" is 'The amount, in that token.';
comment on column "livetree"."bids_past"."state" is 'Deposit while the marketplace holds the money; withdrawn once it is refunded or has paid for the NFT.';
comment on column "livetree"."bids_past"."placed_at" is 'When it was made.';
comment on column "livetree"."bids_past"."created_at" is 'When it was created.';
comment on column "livetree"."bids_past"."created_block" is 'The block that created it.';
comment on column "livetree"."bids_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."bids_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."bids_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."bids_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."bids_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "indexer"."chains" is 'How far each chain is indexed. It commits with the rows.';
comment on column "indexer"."chains"."chain_id" is 'The chain''s id.';
comment on column "indexer"."chains"."indexed_block" is 'The last block whose logs are in the tables; null before the first commit.';
comment on column "indexer"."chains"."indexed_hash" is 'That block''s hash.';
comment on column "indexer"."chains"."indexed_at" is 'That block''s time.';
comment on column "indexer"."chains"."head_block" is 'The highest block that an endpoint reported.';
comment on column "indexer"."chains"."head_at" is 'That block''s time.';
comment on column "indexer"."chains"."finalized_block" is 'The highest block that an endpoint called finalized; null if none does.';
comment on column "indexer"."chains"."start_block" is 'The lowest start block of the configured contracts.';
comment on column "indexer"."chains"."state" is 'While it is ''mending'', the rows hold a replaced fork and must not be trusted.';
comment on column "indexer"."chains"."problem" is 'Why the chain makes no progress, if it does not.';
comment on column "indexer"."chains"."seen_at" is 'When sync last reported on this chain, by the database''s clock.';
comment on column "indexer"."chains"."log_count" is 'The logs in the raw store.';
comment on column "indexer"."chains"."revision" is 'Rises with every commit that may change a row.';
comment on column "indexer"."chains"."reorg_count" is 'The number of the last row of indexer.reorgs; 0 if there is none.';
comment on column "indexer"."chains"."undo_floor" is 'The lowest block that can be returned to without a rebuild.';
comment on column "indexer"."chains"."filter_id" is 'The filter that the whole raw store covers, from indexer.filters.';
comment on column "indexer"."chains"."projections" is 'The version of each projection that made the rows, as NAME:VERSION.';
comment on column "indexer"."chains"."rules_hash" is 'A hash of those versions and of the event layouts. When it differs from the program''s, the rows are rebuilt.';
comment on column "indexer"."chains"."confirmed_block" is 'Sync asks for the logs of later blocks once more, since a node can show a block before its logs.';
comment on column "indexer"."chains"."refetch_from" is 'The first block that is being fetched again. If that is interrupted, the next start finishes it.';
comment on column "indexer"."chains"."refetch_to" is 'The last such block.';

create or replace view "livetree"."buy_in_offers" as
select r."chain_id", r."collective", r."offer_key", r."offer_id", r."offer_id_bytes", r."generation", r."buyer", r."buy_amount", r."offer_amount", r."offer_token", r."expiry", r."state", (r.state = 'pending' and r.expiry <= coalesce(extract(epoch from c.indexed_at), 0))::boolean as "lapsed", r."seller", r."filled_amount", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "livetree"."buy_in_offer_records" r left join "indexer"."chains" c on c.chain_id = r.chain_id;
comment on view "livetree"."buy_in_offers" is 'Offers to buy a collective''s tokens. Generation 1 logs none: without scanTransactions, only those that a direct call filled are here.';
comment on column "livetree"."buy_in_offers"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."buy_in_offers"."collective" is 'The collective''s address.';
comment on column "livetree"."buy_in_offers"."offer_key" is 'The Keccak-256 hash of the offer id''s raw bytes.';
comment on column "livetree"."buy_in_offers"."offer_id" is 'The buyer''s own text for it, unique within the collective.';
comment on column "livetree"."buy_in_offers"."offer_id_bytes" is 'The offer id''s raw bytes, as the contract''s functions take them.';
comment on column "livetree"."buy_in_offers"."generation" is 'The collective''s generation, 1 or 2.';
comment on column "livetree"."buy_in_offers"."buyer" is 'Who made the offer.';
comment on column "livetree"."buy_in_offers"."buy_amount" is 'The collective''s tokens asked for.';
comment on column "livetree"."buy_in_offers"."offer_amount" is 'What the buyer pays, in the offer''s token.';
comment on column "livetree"."buy_in_offers"."offer_token" is 'The token that the buyer pays in; zero for the native coin.';
comment on column "livetree"."buy_in_offers"."expiry" is 'When it lapses, in Unix seconds.';
comment on column "livetree"."buy_in_offers"."state" is 'A lapsed offer stays pending until it is refunded.';
comment on column "livetree"."buy_in_offers"."lapsed" is 'True if it is pending and its expiry is not after the indexed block''s time.';
comment on column "livetree"."buy_in_offers"."seller" is 'Whose tokens filled it; null until it is accepted, or if that cannot be known.';
comment on column "livetree"."buy_in_offers"."filled_amount" is 'The tokens that the buyer got; 0 until it is accepted. An offer in SEDC ignores the amount asked for.';
comment on column "livetree"."buy_in_offers"."created_at" is 'When it was created.';
comment on column "livetree"."buy_in_offers"."created_block" is 'The block that created it.';
comment on column "livetree"."buy_in_offers"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."buy_in_offers"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."buy_in_offers"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."buy_in_offers"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."buy_in_offer_records" is 'The stored columns of livetree.buy_in_offers.';
comment on column "livetree"."buy_in_offer_records"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."buy_in_offer_records"."collective" is 'The collective''s address.';
comment on column "livetree"."buy_in_offer_records"."offer_key" is 'The Keccak-256 hash of the offer id''s raw bytes.';
comment on column "livetree"."buy_in_offer_records"."offer_id" is 'The buyer''s own text for it, unique within the collective.';
comment on column "livetree"."buy_in_offer_records"."offer_id_bytes" is 'The offer id''s raw bytes, as the contract''s functions take them.';
comment on column "livetree"."buy_in_offer_records"."generation" is 'The collective''s generation, 1 or 2.';
comment on column "livetree"."buy_in_offer_records"."buyer" is 'Who made the offer.';
comment on column "livetree"."buy_in_offer_records"."buy_amount" is 'The collective''s tokens asked for.';
comment on column "livetree"."buy_in_offer_records"."offer_amount" is 'What the buyer pays, in the offer''s token.';
comment on column "livetree"."buy_in_offer_records"."offer_token" is 'The token that the buyer pays in; zero for the native coin.';
comment on column "livetree"."buy_in_offer_records"."expiry" is 'When it lapses, in Unix seconds.';
comment on column "livetree"."buy_in_offer_records"."state" is 'A lapsed offer stays pending until it is refunded.';
comment on column "livetree"."buy_in_offer_records"."seller" is 'Whose tokens filled it; null until it is accepted, or if that cannot be known.';
comment on column "livetree"."buy_in_offer_records"."filled_amount" is 'The tokens that the buyer got; 0 until it is accepted. An offer in SEDC ignores the amount asked for.';
comment on column "livetree"."buy_in_offer_records"."created_at" is 'When it was created.';
comment on column "livetree"."buy_in_offer_records"."created_block" is 'The block that created it.';
comment on column "livetree"."buy_in_offer_records"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."buy_in_offer_records"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."buy_in_offer_records"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."buy_in_offer_records"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."buy_in_offers_past" is 'The replaced versions of the rows of livetree.buy_in_offer_records. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."buy_in_offers_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."buy_in_offers_past"."collective" is 'The collective''s address.';
comment on column "livetree"."buy_in_offers_past"."offer_key" is 'The Keccak-256 hash of the offer id''s raw bytes.';
comment on column "livetree"."buy_in_offers_past"."offer_id" is 'The buyer''s own text for it, unique within the collective.';
comment on column "livetree"."buy_in_offers_past"."offer_id_bytes" is 'The offer id''s raw bytes, as the contract''s functions take them.';
comment on column "livetree"."buy_in_offers_past"."generation" is 'The collective''s generation, 1 or 2.';
comment on column "livetree"."buy_in_offers_past"."buyer" is 'Who made the offer.';
comment on column "livetree"."buy_in_offers_past"."buy_amount" is 'The collective''s tokens asked for.';
comment on column "livetree"."buy_in_offers_past"."offer_amount" is 'What the buyer pays, in the offer''s token.';
comment on column "livetree"."buy_in_offers_past"."offer_token" is 'The token that the buyer pays in; zero for the native coin.';
comment on column "livetree"."buy_in_offers_past"."expiry" is 'When it lapses, in Unix seconds.';
comment on column "livetree"."buy_in_offers_past"."state" is 'A lapsed offer stays pending until it is refunded.';
comment on column "livetree"."buy_in_offers_past"."seller" is 'Whose tokens filled it; null until it is accepted, or if that cannot be known.';
comment on column "livetree"."buy_in_offers_past"."filled_amount" is 'The tokens that the buyer got; 0 until it is accepted. An offer in SEDC ignores the amount asked for.';
comment on column "livetree"."buy_in_offers_past"."created_at" is 'When it was created.';
comment on column "livetree"."buy_in_offers_past"."created_block" is 'The block that created it.';
comment on column "livetree"."buy_in_offers_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."buy_in_offers_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."buy_in_offers_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."buy_in_offers_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."buy_in_offers_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."buy_outs" is 'Each purchase of a collective''s curatorship. It moves no tokens.';
comment on column "livetree"."buy_outs"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."buy_outs"."block_number" is 'The block that holds the log.';
comment on column "livetree"."buy_outs"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."buy_outs"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."buy_outs"."block_time" is 'The time of the block.';
comment on column "livetree"."buy_outs"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."buy_outs"."collective" is 'The collective''s address.';
comment on column "livetree"."buy_outs"."buyer" is 'The new curator.';
comment on column "livetree"."buy_outs"."amount" is 'The fee, in the native coin. It is among the treasury''s deposits too.';
comment on column "livetree"."buy_outs"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."cash_outs" is 'Each time that a holder burnt their tokens for their share of a treasury balance.';
comment on column "livetree"."cash_outs"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."cash_outs"."block_number" is 'The block that holds the log.';
comment on column "livetree"."cash_outs"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."cash_outs"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."cash_outs"."block_time" is 'The time of the block.';
comment on column "livetree"."cash_outs"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."cash_outs"."holder" is 'Who cashed out.';
comment on column "livetree"."cash_outs"."burned_amount" is 'The tokens that were burnt.';
comment on column "livetree"."cash_outs"."account" is 'Whose balance it is: usually a collective, but any address can be credited.';
comment on column "livetree"."cash_outs"."amount" is 'The amount, in the native coin.';
comment on column "livetree"."cash_outs"."balance" is 'The account''s balance after it.';
comment on column "livetree"."cash_outs"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."treasury_balances" is 'The native coin that the treasury holds for each account. Emptied balances stay.';
comment on column "livetree"."treasury_balances"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."treasury_balances"."account" is 'Whose balance it is: usually a collective, but any address can be credited.';
comment on column "livetree"."treasury_balances"."balance" is 'What the treasury holds for it.';
comment on column "livetree"."treasury_balances"."read_block" is 'The last block that burnt its tokens, at whose end the balance was read from the treasury.';
comment on column "livetree"."treasury_balances"."unlogged_change" is 'The change in that block that no log of the treasury told of; 0 if the treasury logs cash-outs.';
comment on column "livetree"."treasury_balances"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."treasury_balances"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."treasury_balances"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."treasury_balances_past" is 'The replaced versions of the rows of livetree.treasury_balances. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."treasury_balances_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."treasury_balances_past"."account" is 'Whose balance it is: usually a collective, but any address can be credited.';
comment on column "livetree"."treasury_balances_past"."balance" is 'What the treasury holds for it.';
comment on column "livetree"."treasury_balances_past"."read_block" is 'The last block that burnt its tokens, at whose end the balance was read from the treasury.';
comment on column "livetree"."treasury_balances_past"."unlogged_change" is 'The change in that block that no log of the treasury told of; 0 if the treasury logs cash-outs.';
comment on column "livetree"."treasury_balances_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."treasury_balances_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."treasury_balances_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."treasury_balances_past".replaced_block is 'The block that replaced or removed this version.';

create or replace view "livetree"."collectives" as
select r."chain_id", r."address", r."generation", r."factory", r."vault_id", r."name", r."symbol", r."hashtag", r."hashtag_bytes", r."creator", r."imported", r."curator", r."owner", r."total_supply", r."holder_count", (coalesce((select t.balance from "livetree"."treasury_balances" t where t.account = r.address and t.chain_id = r.chain_id and t.deployment = r.deployment), 0))::numeric(78,0) as "treasury_balance", r."buy_out_fee", r."paused", r."governor", r."nft_vault", r."buy_in_manager", r."voting_delay", r."voting_period", r."proposal_threshold", r."quorum_numerator", r."latest_nft_contract", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "livetree"."collective_records" r left join "indexer"."chains" c on c.chain_id = r.chain_id;
comment on view "livetree"."collectives" is 'Each collective: a voting token with its own governor, vault and NFTs.';
comment on column "livetree"."collectives"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."collectives"."address" is 'Its manager contract, which is also its ERC-20 token.';
comment on column "livetree"."collectives"."generation" is '1 or 2: the version of its factory.';
comment on column "livetree"."collectives"."factory" is 'The factory that made it.';
comment on column "livetree"."collectives"."vault_id" is 'Its number in that factory, from 0.';
comment on column "livetree"."collectives"."name" is 'Its token''s name.';
comment on column "livetree"."collectives"."symbol" is 'Its token''s symbol.';
comment on column "livetree"."collectives"."hashtag" is '#nft and then its name. Letter case matters.';
comment on column "livetree"."collectives"."hashtag_bytes" is 'The hashtag''s raw bytes, which need not be valid text.';
comment on column "livetree"."collectives"."creator" is 'Who got the first supply. For a collective minted on a user''s behalf, that is Livetree''s wallet.';
comment on column "livetree"."collectives"."imported" is 'True if it was made from NFTs that existed already.';
comment on column "livetree"."collectives"."curator" is 'Who runs it. A buy-out or a hand-over changes this.';
comment on column "livetree"."collectives"."owner" is 'The manager contract''s owner: the factory at first, zero if renounced.';
comment on column "livetree"."collectives"."total_supply" is 'Its tokens in existence, with 18 decimals.';
comment on column "livetree"."collectives"."holder_count" is 'The accounts that hold any of its tokens.';
comment on column "livetree"."collectives"."treasury_balance" is 'What the treasury holds for it, in the native coin.';
comment on column "livetree"."collectives"."buy_out_fee" is 'The price of becoming its curator, in the native coin.';
comment on column "livetree"."collectives"."paused" is 'Whether its factory''s owner has paused it; null unless scanTransactions has seen a call that says so.';
comment on column "livetree"."collectives"."governor" is 'Its governor contract.';
comment on column "livetree"."collectives"."nft_vault" is 'The contract that holds its NFTs.';
comment on column "livetree"."collectives"."buy_in_manager" is 'The contract that takes its offers; null in generation 1.';
comment on column "livetree"."collectives"."voting_delay" is 'The blocks from a proposal to the start of its vote.';
comment on column "livetree"."collectives"."voting_period" is 'The blocks that a vote lasts.';
comment on column "livetree"."collectives"."proposal_threshold" is 'The votes that it takes to propose.';
comment on column "livetree"."collectives"."quorum_numerator" is 'The percentage of the supply that must vote for a proposal or abstain.';
comment on column "livetree"."collectives"."latest_nft_contract" is 'The last NFT contract that was made for it.';
comment on column "livetree"."collectives"."created_at" is 'When it was created.';
comment on column "livetree"."collectives"."created_block" is 'The block that created it.';
comment on column "livetree"."collectives"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."collectives"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."collectives"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."collectives"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."collective_records" is 'The stored columns of livetree.collectives.';
comment on column "livetree"."collective_records"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."collective_records"."address" is 'Its manager contract, which is also its ERC-20 token.';
comment on column "livetree"."collective_records"."generation" is '1 or 2: the version of its factory.';
comment on column "livetree"."collective_records"."factory" is 'The factory that made it.';
comment on column "livetree"."collective_records"."vault_id" is 'Its number in that factory, from 0.';
comment on column "livetree"."collective_records"."name" is 'Its token''s name.';
comment on column "livetree"."collective_records"."symbol" is 'Its token''s symbol.';
comment on column "livetree"."collective_records"."hashtag" is '#nft and then its name. Letter case matters.';
comment on column "livetree"."collective_records"."hashtag_bytes" is 'The hashtag''s raw bytes, which need not be valid text.';
comment on column "livetree"."collective_records"."creator" is 'Who got the first supply. For a collective minted on a user''s behalf, that is Livetree''s wallet.';
comment on column "livetree"."collective_records"."imported" is 'True if it was made from NFTs that existed already.';
comment on column "livetree"."collective_records"."curator" is 'Who runs it. A buy-out or a hand-over changes this.';
comment on column "livetree"."collective_records"."owner" is 'The manager contract''s owner: the factory at first, zero if renounced.';
comment on column "livetree"."collective_records"."total_supply" is 'Its tokens in existence, with 18 decimals.';
comment on column "livetree"."collective_records"."holder_count" is 'The accounts that hold any of its tokens.';
comment on column "livetree"."collective_records"."buy_out_fee" is 'The price of becoming its curator, in the native coin.';
comment on column "livetree"."collective_records"."paused" is 'Whether its factory''s owner has paused it; null unless scanTransactions has seen a call that says so.';
comment on column "livetree"."collective_records"."governor" is 'Its governor contract.';
comment on column "livetree"."collective_records"."nft_vault" is 'The contract that holds its NFTs.';
comment on column "livetree"."collective_records"."buy_in_manager" is 'The contract that takes its offers; null in generation 1.';
comment on column "livetree"."collective_records"."voting_delay" is 'The blocks from a proposal to the start of its vote.';
comment on column "livetree"."collective_records"."voting_period" is 'The blocks that a vote lasts.';
comment on column "livetree"."collective_records"."proposal_threshold" is 'The votes that it takes to propose.';
comment on column "livetree"."collective_records"."quorum_numerator" is 'The percentage of the supply that must vote for a proposal or abstain.';
comment on column "livetree"."collective_records"."latest_nft_contract" is 'The last NFT contract that was made for it.';
comment on column "livetree"."collective_records"."created_at" is 'When it was created.';
comment on column "livetree"."collective_records"."created_block" is 'The block that created it.';
comment on column "livetree"."collective_records"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."collective_records"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."collective_records"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."collective_records"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."collectives_past" is 'The replaced versions of the rows of livetree.collective_records. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."collectives_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."collectives_past"."address" is 'Its manager contract, which is also its ERC-20 token.';
comment on column "livetree"."collectives_past"."generation" is '1 or 2: the version of its factory.';
comment on column "livetree"."collectives_past"."factory" is 'The factory that made it.';
comment on column "livetree"."collectives_past"."vault_id" is 'Its number in that factory, from 0.';
comment on column "livetree"."collectives_past"."name" is 'Its token''s name.';
comment on column "livetree"."collectives_past"."symbol" is 'Its token''s symbol.';
comment on column "livetree"."collectives_past"."hashtag" is '#nft and then its name. Letter case matters.';
comment on column "livetree"."collectives_past"."hashtag_bytes" is 'The hashtag''s raw bytes, which need not be valid text.';
comment on column "livetree"."collectives_past"."creator" is 'Who got the first supply. For a collective minted on a user''s behalf, that is Livetree''s wallet.';
comment on column "livetree"."collectives_past"."imported" is 'True if it was made from NFTs that existed already.';
comment on column "livetree"."collectives_past"."curator" is 'Who runs it. A buy-out or a hand-over changes this.';
comment on column "livetree"."collectives_past"."owner" is 'The manager contract''s owner: the factory at first, zero if renounced.';
comment on column "livetree"."collectives_past"."total_supply" is 'Its tokens in existence, with 18 decimals.';
comment on column "livetree"."collectives_past"."holder_count" is 'The accounts that hold any of its tokens.';
comment on column "livetree"."collectives_past"."buy_out_fee" is 'The price of becoming its curator, in the native coin.';
comment on column "livetree"."collectives_past"."paused" is 'Whether its factory''s owner has paused it; null unless scanTransactions has seen a call that says so.';
comment on column "livetree"."collectives_past"."governor" is 'Its governor contract.';
comment on column "livetree"."collectives_past"."nft_vault" is 'The contract that holds its NFTs.';
comment on column "livetree"."collectives_past"."buy_in_manager" is 'The contract that takes its offers; null in generation 1.';
comment on column "livetree"."collectives_past"."voting_delay" is 'The blocks from a proposal to the start of its vote.';
comment on column "livetree"."collectives_past"."voting_period" is 'The blocks that a vote lasts.';
comment on column "livetree"."collectives_past"."proposal_threshold" is 'The votes that it takes to propose.';
comment on column "livetree"."collectives_past"."quorum_numerator" is 'The percentage of the supply that must vote for a proposal or abstain.';
comment on column "livetree"."collectives_past"."latest_nft_contract" is 'The last NFT contract that was made for it.';
comment on column "livetree"."collectives_past"."created_at" is 'When it was created.';
comment on column "livetree"."collectives_past"."created_block" is 'The block that created it.';
comment on column "livetree"."collectives_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."collectives_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."collectives_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."collectives_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."collectives_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."deposits" is 'Each credit to a treasury balance: royalties, buy-out fees and auction proceeds.';
comment on column "livetree"."deposits"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."deposits"."block_number" is 'The block that holds the log.';
comment on column "livetree"."deposits"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."deposits"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."deposits"."block_time" is 'The time of the block.';
comment on column "livetree"."deposits"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."deposits"."sender" is 'Who paid.';
comment on column "livetree"."deposits"."account" is 'Whose balance it is: usually a collective, but any address can be credited.';
comment on column "livetree"."deposits"."amount" is 'The amount, in the native coin.';
comment on column "livetree"."deposits"."balance" is 'The account''s balance after it.';
comment on column "livetree"."deposits"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."factories" is 'The factories that have made a collective or been paused.';
comment on column "livetree"."factories"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."factories"."address" is 'The factory''s contract.';
comment on column "livetree"."factories"."collective_count" is 'How many collectives it has minted or imported.';
comment on column "livetree"."factories"."paused" is 'True while its owner has paused it.';
comment on column "livetree"."factories"."voting_period" is 'The blocks that a new collective''s votes last, as last seen; null before its first collective.';
comment on column "livetree"."factories"."proposal_threshold" is 'The votes that it takes to propose in a new collective, as last seen.';
comment on column "livetree"."factories"."license_url" is 'The licence that a new NFT starts with, as last seen.';
comment on column "livetree"."factories"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."factories"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."factories"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."factories_past" is 'The replaced versions of the rows of livetree.factories. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."factories_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."factories_past"."address" is 'The factory''s contract.';
comment on column "livetree"."factories_past"."collective_count" is 'How many collectives it has minted or imported.';
comment on column "livetree"."factories_past"."paused" is 'True while its owner has paused it.';
comment on column "livetree"."factories_past"."voting_period" is 'The blocks that a new collective''s votes last, as last seen; null before its first collective.';
comment on column "livetree"."factories_past"."proposal_threshold" is 'The votes that it takes to propose in a new collective, as last seen.';
comment on column "livetree"."factories_past"."license_url" is 'The licence that a new NFT starts with, as last seen.';
comment on column "livetree"."factories_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."factories_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."factories_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."factories_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."hashtags" is 'The resolver''s records. Anyone can register any text for any address.';
comment on column "livetree"."hashtags"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."hashtags"."hash" is 'The Keccak-256 hash of the text''s raw bytes.';
comment on column "livetree"."hashtags"."hashtag" is 'The text; null if it was registered through a contract, since logs hold only its hash.';
comment on column "livetree"."hashtags"."hashtag_bytes" is 'The text''s raw bytes, as the resolver takes them; null if the text is not known.';
comment on column "livetree"."hashtags"."target" is 'The address that it resolves to, which need not be a collective.';
comment on column "livetree"."hashtags"."created_at" is 'When it was created.';
comment on column "livetree"."hashtags"."created_block" is 'The block that created it.';
comment on column "livetree"."hashtags"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."hashtags"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."hashtags"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."hashtags"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."hashtags_past" is 'The replaced versions of the rows of livetree.hashtags. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."hashtags_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."hashtags_past"."hash" is 'The Keccak-256 hash of the text''s raw bytes.';
comment on column "livetree"."hashtags_past"."hashtag" is 'The text; null if it was registered through a contract, since logs hold only its hash.';
comment on column "livetree"."hashtags_past"."hashtag_bytes" is 'The text''s raw bytes, as the resolver takes them; null if the text is not known.';
comment on column "livetree"."hashtags_past"."target" is 'The address that it resolves to, which need not be a collective.';
comment on column "livetree"."hashtags_past"."created_at" is 'When it was created.';
comment on column "livetree"."hashtags_past"."created_block" is 'The block that created it.';
comment on column "livetree"."hashtags_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."hashtags_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."hashtags_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."hashtags_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."hashtags_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."holdings" is 'Who holds each collective''s tokens and votes.';
comment on column "livetree"."holdings"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."holdings"."collective" is 'The collective''s address.';
comment on column "livetree"."holdings"."holder" is 'The account.';
comment on column "livetree"."holdings"."balance" is 'The tokens held, with 18 decimals.';
comment on column "livetree"."holdings"."delegate" is 'Who votes with these tokens; null if nobody does.';
comment on column "livetree"."holdings"."voting_power" is 'The tokens that are delegated to this account. Its own count only if it delegates to itself.';
comment on column "livetree"."holdings"."created_at" is 'When it was created.';
comment on column "livetree"."holdings"."created_block" is 'The block that created it.';
comment on column "livetree"."holdings"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."holdings"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."holdings"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."holdings"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."holdings_past" is 'The replaced versions of the rows of livetree.holdings. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."holdings_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."holdings_past"."collective" is 'The collective''s address.';
comment on column "livetree"."holdings_past"."holder" is 'The account.';
comment on column "livetree"."holdings_past"."balance" is 'The tokens held, with 18 decimals.';
comment on column "livetree"."holdings_past"."delegate" is 'Who votes with these tokens; null if nobody does.';
comment on column "livetree"."holdings_past"."voting_power" is 'The tokens that are delegated to this account. Its own count only if it delegates to itself.';
comment on column "livetree"."holdings_past"."created_at" is 'When it was created.';
comment on column "livetree"."holdings_past"."created_block" is 'The block that created it.';
comment on column "livetree"."holdings_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."holdings_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."holdings_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."holdings_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."holdings_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."licenses" is 'Every licence that an NFT contract has had.';
comment on column "livetree"."licenses"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."licenses"."contract" is 'The NFT contract.';
comment on column "livetree"."licenses"."license_index" is 'Its place in the contract''s history, from 0.';
comment on column "livetree"."licenses"."url" is 'The URL of its text.';
comment on column "livetree"."licenses"."set_at" is 'When it was set.';
comment on column "livetree"."licenses"."is_current" is 'True for the contract''s last licence.';
comment on column "livetree"."licenses"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."licenses"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."licenses"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."licenses_past" is 'The replaced versions of the rows of livetree.licenses. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."licenses_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."licenses_past"."contract" is 'The NFT contract.';
comment on column "livetree"."licenses_past"."license_index" is 'Its place in the contract''s history, from 0.';
comment on column "livetree"."licenses_past"."url" is 'The URL of its text.';
comment on column "livetree"."licenses_past"."set_at" is 'When it was set.';
comment on column "livetree"."licenses_past"."is_current" is 'True for the contract''s last licence.';
comment on column "livetree"."licenses_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."licenses_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."licenses_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."licenses_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."mints" is 'Each collective that was minted or imported, and each NFT that was minted into one later.';
comment on column "livetree"."mints"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."mints"."block_number" is 'The block that holds the log.';
comment on column "livetree"."mints"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."mints"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."mints"."block_time" is 'The time of the block.';
comment on column "livetree"."mints"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."mints"."collective" is 'The collective''s address.';
comment on column "livetree"."mints"."kind" is 'What was made.';
comment on column "livetree"."mints"."account" is 'The collective''s creator, or whoever asked for the further NFT.';
comment on column "livetree"."mints"."nft_contract" is 'The new NFT''s contract; null for an import, which may bring many.';
comment on column "livetree"."mints"."token_id" is 'The new NFT''s token id; null for an import.';
comment on column "livetree"."mints"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."nft_contracts" is 'The NFT contracts of collectives: one for each item.';
comment on column "livetree"."nft_contracts"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."nft_contracts"."address" is 'The contract.';
comment on column "livetree"."nft_contracts"."collective" is 'The collective''s address.';
comment on column "livetree"."nft_contracts"."rights_owner" is 'Who holds the rights to the work.';
comment on column "livetree"."nft_contracts"."license_url" is 'The URL of the present licence; empty if there is none.';
comment on column "livetree"."nft_contracts"."license_count" is 'How many licences it has had.';
comment on column "livetree"."nft_contracts"."previous_contract" is 'The NFT contract that the collective got before this one; null for its first.';
comment on column "livetree"."nft_contracts"."created_at" is 'When it was created.';
comment on column "livetree"."nft_contracts"."created_block" is 'The block that created it.';
comment on column "livetree"."nft_contracts"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."nft_contracts"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."nft_contracts"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."nft_contracts"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."nft_contracts_past" is 'The replaced versions of the rows of livetree.nft_contracts. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."nft_contracts_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."nft_contracts_past"."address" is 'The contract.';
comment on column "livetree"."nft_contracts_past"."collective" is 'The collective''s address.';
comment on column "livetree"."nft_contracts_past"."rights_owner" is 'Who holds the rights to the work.';
comment on column "livetree"."nft_contracts_past"."license_url" is 'The URL of the present licence; empty if there is none.';
comment on column "livetree"."nft_contracts_past"."license_count" is 'How many licences it has had.';
comment on column "livetree"."nft_contracts_past"."previous_contract" is 'The NFT contract that the collective got before this one; null for its first.';
comment on column "livetree"."nft_contracts_past"."created_at" is 'When it was created.';
comment on column "livetree"."nft_contracts_past"."created_block" is 'The block that created it.';
comment on column "livetree"."nft_contracts_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."nft_contracts_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."nft_contracts_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."nft_contracts_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."nft_contracts_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."nft_transfers" is 'Each movement of a collective''s NFT, mints and burns included.';
comment on column "livetree"."nft_transfers"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."nft_transfers"."block_number" is 'The block that holds the log.';
comment on column "livetree"."nft_transfers"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."nft_transfers"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."nft_transfers"."block_time" is 'The time of the block.';
comment on column "livetree"."nft_transfers"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."nft_transfers"."collective" is 'The collective''s address.';
comment on column "livetree"."nft_transfers"."contract" is 'The NFT''s contract.';
comment on column "livetree"."nft_transfers"."token_id" is 'The NFT''s token id.';
comment on column "livetree"."nft_transfers"."sender" is 'Who held it; zero for a mint.';
comment on column "livetree"."nft_transfers"."receiver" is 'Who got it; zero for a burn.';
comment on column "livetree"."nft_transfers"."deployment" is 'The address that identifies the row''s deployment on its chain.';

create or replace view "livetree"."nfts" as
select r."chain_id", r."contract", r."token_id", r."collective", r."owner", r."in_vault", r."token_uri", (select n.rights_owner from "livetree"."nft_contracts" n where n.address = r.contract and n.chain_id = r.chain_id and n.deployment = r.deployment)::text as "rights_owner", (select n.license_url from "livetree"."nft_contracts" n where n.address = r.contract and n.chain_id = r.chain_id and n.deployment = r.deployment)::text as "license_url", r."royalty_basis_points", r."wrapped_contract", r."wrapped_token_id", r."picture_url", r."stats_url", r."app_link_url", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "livetree"."nft_records" r left join "indexer"."chains" c on c.chain_id = r.chain_id;
comment on view "livetree"."nfts" is 'Each NFT of a collective. Those with in_vault are its vault''s contents.';
comment on column "livetree"."nfts"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."nfts"."contract" is 'The NFT''s contract.';
comment on column "livetree"."nfts"."token_id" is 'The NFT''s token id.';
comment on column "livetree"."nfts"."collective" is 'The collective''s address.';
comment on column "livetree"."nfts"."owner" is 'Who holds it; zero once it is unwrapped.';
comment on column "livetree"."nfts"."in_vault" is 'True while the collective''s vault holds it.';
comment on column "livetree"."nfts"."token_uri" is 'The URL of its metadata, read at its mint and at each move; null once it is unwrapped.';
comment on column "livetree"."nfts"."rights_owner" is 'Who holds the rights to the work.';
comment on column "livetree"."nfts"."license_url" is 'The URL of the present licence; empty if there is none.';
comment on column "livetree"."nfts"."royalty_basis_points" is 'The rights owner''s share of a sale, read with the token URI; null if the contract does not say.';
comment on column "livetree"."nfts"."wrapped_contract" is 'The contract of the outside NFT that it wraps; null if there is none, or a contract wrapped it.';
comment on column "livetree"."nfts"."wrapped_token_id" is 'That NFT''s token id.';
comment on column "livetree"."nfts"."picture_url" is 'The URL of its picture; null unless it was minted by a direct call to the factory.';
comment on column "livetree"."nfts"."stats_url" is 'The URL of its viewing statistics; null likewise.';
comment on column "livetree"."nfts"."app_link_url" is 'Its link into the Livetree app; null likewise.';
comment on column "livetree"."nfts"."created_at" is 'When it was created.';
comment on column "livetree"."nfts"."created_block" is 'The block that created it.';
comment on column "livetree"."nfts"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."nfts"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."nfts"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."nfts"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."nft_records" is 'The stored columns of livetree.nfts.';
comment on column "livetree"."nft_records"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."nft_records"."contract" is 'The NFT''s contract.';
comment on column "livetree"."nft_records"."token_id" is 'The NFT''s token id.';
comment on column "livetree"."nft_records"."collective" is 'The collective''s address.';
comment on column "livetree"."nft_records"."owner" is 'Who holds it; zero once it is unwrapped.';
comment on column "livetree"."nft_records"."in_vault" is 'True while the collective''s vault holds it.';
comment on column "livetree"."nft_records"."token_uri" is 'The URL of its metadata, read at its mint and at each move; null once it is unwrapped.';
comment on column "livetree"."nft_records"."royalty_basis_points" is 'The rights owner''s share of a sale, read with the token URI; null if the contract does not say.';
comment on column "livetree"."nft_records"."wrapped_contract" is 'The contract of the outside NFT that it wraps; null if there is none, or a contract wrapped it.';
comment on column "livetree"."nft_records"."wrapped_token_id" is 'That NFT''s token id.';
comment on column "livetree"."nft_records"."picture_url" is 'The URL of its picture; null unless it was minted by a direct call to the factory.';
comment on column "livetree"."nft_records"."stats_url" is 'The URL of its viewing statistics; null likewise.';
comment on column "livetree"."nft_records"."app_link_url" is 'Its link into the Livetree app; null likewise.';
comment on column "livetree"."nft_records"."created_at" is 'When it was created.';
comment on column "livetree"."nft_records"."created_block" is 'The block that created it.';
comment on column "livetree"."nft_records"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."nft_records"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."nft_records"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."nft_records"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."nfts_past" is 'The replaced versions of the rows of livetree.nft_records. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."nfts_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."nfts_past"."contract" is 'The NFT''s contract.';
comment on column "livetree"."nfts_past"."token_id" is 'The NFT''s token id.';
comment on column "livetree"."nfts_past"."collective" is 'The collective''s address.';
comment on column "livetree"."nfts_past"."owner" is 'Who holds it; zero once it is unwrapped.';
comment on column "livetree"."nfts_past"."in_vault" is 'True while the collective''s vault holds it.';
comment on column "livetree"."nfts_past"."token_uri" is 'The URL of its metadata, read at its mint and at each move; null once it is unwrapped.';
comment on column "livetree"."nfts_past"."royalty_basis_points" is 'The rights owner''s share of a sale, read with the token URI; null if the contract does not say.';
comment on column "livetree"."nfts_past"."wrapped_contract" is 'The contract of the outside NFT that it wraps; null if there is none, or a contract wrapped it.';
comment on column "livetree"."nfts_past"."wrapped_token_id" is 'That NFT''s token id.';
comment on column "livetree"."nfts_past"."picture_url" is 'The URL of its picture; null unless it was minted by a direct call to the factory.';
comment on column "livetree"."nfts_past"."stats_url" is 'The URL of its viewing statistics; null likewise.';
comment on column "livetree"."nfts_past"."app_link_url" is 'Its link into the Livetree app; null likewise.';
comment on column "livetree"."nfts_past"."created_at" is 'When it was created.';
comment on column "livetree"."nfts_past"."created_block" is 'The block that created it.';
comment on column "livetree"."nfts_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."nfts_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."nfts_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."nfts_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."nfts_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."offer_changes" is 'Each time that an offer was made, accepted or refunded. Without scanTransactions, generation 1 has only acceptances.';
comment on column "livetree"."offer_changes"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."offer_changes"."block_number" is 'The block that holds the log.';
comment on column "livetree"."offer_changes"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."offer_changes"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."offer_changes"."block_time" is 'The time of the block.';
comment on column "livetree"."offer_changes"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."offer_changes"."collective" is 'The collective''s address.';
comment on column "livetree"."offer_changes"."offer_key" is 'The Keccak-256 hash of the offer id''s raw bytes.';
comment on column "livetree"."offer_changes"."kind" is 'What happened to the offer.';
comment on column "livetree"."offer_changes"."buyer" is 'Who made the offer.';
comment on column "livetree"."offer_changes"."seller" is 'Whose tokens filled it; null until it is accepted, or if that cannot be known.';
comment on column "livetree"."offer_changes"."filled_amount" is 'The tokens that the buyer got; 0 until it is accepted. An offer in SEDC ignores the amount asked for.';
comment on column "livetree"."offer_changes"."offer_amount" is 'What the buyer pays, in the offer''s token.';
comment on column "livetree"."offer_changes"."offer_token" is 'The token that the buyer pays in; zero for the native coin.';
comment on column "livetree"."offer_changes"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."profiles" is 'What a collective''s creator told the factory. It is in no log, so only a direct call to the factory gives a row.';
comment on column "livetree"."profiles"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."profiles"."collective" is 'The collective''s address.';
comment on column "livetree"."profiles"."logo_url" is 'The URL of its token''s logo.';
comment on column "livetree"."profiles"."media_url" is 'The URL of the work itself.';
comment on column "livetree"."profiles"."picture_url" is 'The URL of its picture.';
comment on column "livetree"."profiles"."stats_url" is 'The URL of its viewing statistics.';
comment on column "livetree"."profiles"."app_link_url" is 'Its link into the Livetree app.';
comment on column "livetree"."profiles"."user_name" is 'The Livetree user name that was given with it; it may be empty.';
comment on column "livetree"."profiles"."minted_for" is 'The user on whose behalf Livetree''s wallet minted it; null if the creator did so.';
comment on column "livetree"."profiles"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."profiles"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."profiles"."deployment" is 'The address that identifies the row''s deployment on its chain.';

create or replace view "livetree"."proposals" as
select r."chain_id", r."governor", r."proposal_id", r."collective", r."kind", r."proposer", r."description", r."start_block", r."end_block", (case when r.executed_at is not null then 'executed'
     when r.canceled_at is not null then 'canceled'
     when c.indexed_block <= r.start_block then 'pending'
     when c.indexed_block <= r.end_block then 'active'
     when r.for_votes > r.against_votes and r.for_votes + r.abstain_votes >= (select div(v.quorum_numerator * coalesce((
         select p.total_supply from livetree.collectives_past p
         where p.address = v.address and p.chain_id = v.chain_id and p.deployment = v.deployment
           and p.updated_block <= r.start_block and r.start_block < p.replaced_block
           and r.start_block < v.updated_block), v.total_supply), 100)
from "livetree"."collective_records" v
where v.address = r.collective and v.chain_id = r.chain_id and v.deployment = r.deployment) then 'succeeded'
     else 'defeated' end)::text as "state", r."for_votes", r."against_votes", r."abstain_votes", (select div(v.quorum_numerator * coalesce((
         select p.total_supply from livetree.collectives_past p
         where p.address = v.address and p.chain_id = v.chain_id and p.deployment = v.deployment
           and p.updated_block <= r.start_block and r.start_block < p.replaced_block
           and r.start_block < v.updated_block), v.total_supply), 100)
from "livetree"."collective_records" v
where v.address = r.collective and v.chain_id = r.chain_id and v.deployment = r.deployment)::numeric as "quorum", r."targets", r."call_values", r."calldatas", r."executed_at", r."fee_refunded_at", r."canceled_at", r."receiver", r."amount", r."price", r."license_url", r."nft_contract", r."token_id", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "livetree"."proposal_records" r left join "indexer"."chains" c on c.chain_id = r.chain_id;
comment on view "livetree"."proposals" is 'What each collective votes on.';
comment on column "livetree"."proposals"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."proposals"."governor" is 'The collective''s governor.';
comment on column "livetree"."proposals"."proposal_id" is 'The hash of the proposal''s calls and description. Other governors may have the same.';
comment on column "livetree"."proposals"."collective" is 'The collective''s address.';
comment on column "livetree"."proposals"."kind" is 'Told from the function that all its calls share. It does not prove that they go to the usual contract.';
comment on column "livetree"."proposals"."proposer" is 'Who proposed it.';
comment on column "livetree"."proposals"."description" is 'The proposer''s text.';
comment on column "livetree"."proposals"."start_block" is 'The block at whose end votes are weighed. Voting opens after it.';
comment on column "livetree"."proposals"."end_block" is 'The last block that takes votes.';
comment on column "livetree"."proposals"."state" is 'Its state at the indexed block. A change of the quorum can turn an old result.';
comment on column "livetree"."proposals"."for_votes" is 'The weight of the votes for it.';
comment on column "livetree"."proposals"."against_votes" is 'The weight of the votes against it.';
comment on column "livetree"."proposals"."abstain_votes" is 'The weight of the abstentions.';
comment on column "livetree"."proposals"."quorum" is 'The weight that must vote for it or abstain: the present percentage of the supply at its start block.';
comment on column "livetree"."proposals"."targets" is 'The contract of each call.';
comment on column "livetree"."proposals"."call_values" is 'The native coin that each call sends.';
comment on column "livetree"."proposals"."calldatas" is 'The data of each call, in hex.';
comment on column "livetree"."proposals"."executed_at" is 'When it was executed, if it was.';
comment on column "livetree"."proposals"."fee_refunded_at" is 'When its buy-out fee was refunded. Only scanTransactions sees that.';
comment on column "livetree"."proposals"."canceled_at" is 'When it was canceled, if it was.';
comment on column "livetree"."proposals"."receiver" is 'Who is paid a claim of royalties, or becomes curator in a buy-out; null for other kinds.';
comment on column "livetree"."proposals"."amount" is 'The native coin that is claimed, the new proposal threshold, or the new quorum percentage; else null.';
comment on column "livetree"."proposals"."price" is 'The new buy-out price, or what a buy-out pays, in the native coin; else null.';
comment on column "livetree"."proposals"."license_url" is 'The new licence; null for other kinds.';
comment on column "livetree"."proposals"."nft_contract" is 'The contract of the NFT to sell, or the one contract to relicense; else null.';
comment on column "livetree"."proposals"."token_id" is 'The token id of the NFT to sell; null for other kinds.';
comment on column "livetree"."proposals"."created_at" is 'When it was created.';
comment on column "livetree"."proposals"."created_block" is 'The block that created it.';
comment on column "livetree"."proposals"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."proposals"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."proposals"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."proposals"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."proposal_records" is 'The stored columns of livetree.proposals.';
comment on column "livetree"."proposal_records"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."proposal_records"."governor" is 'The collective''s governor.';
comment on column "livetree"."proposal_records"."proposal_id" is 'The hash of the proposal''s calls and description. Other governors may have the same.';
comment on column "livetree"."proposal_records"."collective" is 'The collective''s address.';
comment on column "livetree"."proposal_records"."kind" is 'Told from the function that all its calls share. It does not prove that they go to the usual contract.';
comment on column "livetree"."proposal_records"."proposer" is 'Who proposed it.';
comment on column "livetree"."proposal_records"."description" is 'The proposer''s text.';
comment on column "livetree"."proposal_records"."start_block" is 'The block at whose end votes are weighed. Voting opens after it.';
comment on column "livetree"."proposal_records"."end_block" is 'The last block that takes votes.';
comment on column "livetree"."proposal_records"."for_votes" is 'The weight of the votes for it.';
comment on column "livetree"."proposal_records"."against_votes" is 'The weight of the votes against it.';
comment on column "livetree"."proposal_records"."abstain_votes" is 'The weight of the abstentions.';
comment on column "livetree"."proposal_records"."targets" is 'The contract of each call.';
comment on column "livetree"."proposal_records"."call_values" is 'The native coin that each call sends.';
comment on column "livetree"."proposal_records"."calldatas" is 'The data of each call, in hex.';
comment on column "livetree"."proposal_records"."executed_at" is 'When it was executed, if it was.';
comment on column "livetree"."proposal_records"."fee_refunded_at" is 'When its buy-out fee was refunded. Only scanTransactions sees that.';
comment on column "livetree"."proposal_records"."canceled_at" is 'When it was canceled, if it was.';
comment on column "livetree"."proposal_records"."receiver" is 'Who is paid a claim of royalties, or becomes curator in a buy-out; null for other kinds.';
comment on column "livetree"."proposal_records"."amount" is 'The native coin that is claimed, the new proposal threshold, or the new quorum percentage; else null.';
comment on column "livetree"."proposal_records"."price" is 'The new buy-out price, or what a buy-out pays, in the native coin; else null.';
comment on column "livetree"."proposal_records"."license_url" is 'The new licence; null for other kinds.';
comment on column "livetree"."proposal_records"."nft_contract" is 'The contract of the NFT to sell, or the one contract to relicense; else null.';
comment on column "livetree"."proposal_records"."token_id" is 'The token id of the NFT to sell; null for other kinds.';
comment on column "livetree"."proposal_records"."created_at" is 'When it was created.';
comment on column "livetree"."proposal_records"."created_block" is 'The block that created it.';
comment on column "livetree"."proposal_records"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."proposal_records"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."proposal_records"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."proposal_records"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "livetree"."proposals_past" is 'The replaced versions of the rows of livetree.proposal_records. Each held from updated_block until just before replaced_block.';
comment on column "livetree"."proposals_past"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."proposals_past"."governor" is 'The collective''s governor.';
comment on column "livetree"."proposals_past"."proposal_id" is 'The hash of the proposal''s calls and description. Other governors may have the same.';
comment on column "livetree"."proposals_past"."collective" is 'The collective''s address.';
comment on column "livetree"."proposals_past"."kind" is 'Told from the function that all its calls share. It does not prove that they go to the usual contract.';
comment on column "livetree"."proposals_past"."proposer" is 'Who proposed it.';
comment on column "livetree"."proposals_past"."description" is 'The proposer''s text.';
comment on column "livetree"."proposals_past"."start_block" is 'The block at whose end votes are weighed. Voting opens after it.';
comment on column "livetree"."proposals_past"."end_block" is 'The last block that takes votes.';
comment on column "livetree"."proposals_past"."for_votes" is 'The weight of the votes for it.';
comment on column "livetree"."proposals_past"."against_votes" is 'The weight of the votes against it.';
comment on column "livetree"."proposals_past"."abstain_votes" is 'The weight of the abstentions.';
comment on column "livetree"."proposals_past"."targets" is 'The contract of each call.';
comment on column "livetree"."proposals_past"."call_values" is 'The native coin that each call sends.';
comment on column "livetree"."proposals_past"."calldatas" is 'The data of each call, in hex.';
comment on column "livetree"."proposals_past"."executed_at" is 'When it was executed, if it was.';
comment on column "livetree"."proposals_past"."fee_refunded_at" is 'When its buy-out fee was refunded. Only scanTransactions sees that.';
comment on column "livetree"."proposals_past"."canceled_at" is 'When it was canceled, if it was.';
comment on column "livetree"."proposals_past"."receiver" is 'Who is paid a claim of royalties, or becomes curator in a buy-out; null for other kinds.';
comment on column "livetree"."proposals_past"."amount" is 'The native coin that is claimed, the new proposal threshold, or the new quorum percentage; else null.';
comment on column "livetree"."proposals_past"."price" is 'The new buy-out price, or what a buy-out pays, in the native coin; else null.';
comment on column "livetree"."proposals_past"."license_url" is 'The new licence; null for other kinds.';
comment on column "livetree"."proposals_past"."nft_contract" is 'The contract of the NFT to sell, or the one contract to relicense; else null.';
comment on column "livetree"."proposals_past"."token_id" is 'The token id of the NFT to sell; null for other kinds.';
comment on column "livetree"."proposals_past"."created_at" is 'When it was created.';
comment on column "livetree"."proposals_past"."created_block" is 'The block that created it.';
comment on column "livetree"."proposals_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "livetree"."proposals_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "livetree"."proposals_past"."updated_block" is 'The last block that changed the row.';
comment on column "livetree"."proposals_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "livetree"."proposals_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "livetree"."transfers" is 'Each movement of a collective''s tokens, mints and burns included.';
comment on column "livetree"."transfers"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."transfers"."block_number" is 'The block that holds the log.';
comment on column "livetree"."transfers"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."transfers"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."transfers"."block_time" is 'The time of the block.';
comment on column "livetree"."transfers"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."transfers"."collective" is 'The collective''s address.';
comment on column "livetree"."transfers"."sender" is 'Whose tokens moved; zero for a mint.';
comment on column "livetree"."transfers"."receiver" is 'Who got them; zero for a burn.';
comment on column "livetree"."transfers"."amount" is 'The tokens, with 18 decimals.';
comment on column "livetree"."transfers"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."upgrades" is 'Each time that the code behind one of Livetree''s contracts was replaced.';
comment on column "livetree"."upgrades"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."upgrades"."block_number" is 'The block that holds the log.';
comment on column "livetree"."upgrades"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."upgrades"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."upgrades"."block_time" is 'The time of the block.';
comment on column "livetree"."upgrades"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."upgrades"."contract" is 'The proxy, whose address stays.';
comment on column "livetree"."upgrades"."contract_kind" is 'Its name in the configuration, such as GovernorV1.';
comment on column "livetree"."upgrades"."collective" is 'The collective that it belongs to; null for a contract that all share.';
comment on column "livetree"."upgrades"."previous_logic" is 'The contract that held its code before; null if the log does not say.';
comment on column "livetree"."upgrades"."logic" is 'The contract that holds its code from now on.';
comment on column "livetree"."upgrades"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."votes" is 'Each vote on a proposal.';
comment on column "livetree"."votes"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."votes"."block_number" is 'The block that holds the log.';
comment on column "livetree"."votes"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."votes"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."votes"."block_time" is 'The time of the block.';
comment on column "livetree"."votes"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."votes"."governor" is 'The collective''s governor.';
comment on column "livetree"."votes"."proposal_id" is 'The hash of the proposal''s calls and description. Other governors may have the same.';
comment on column "livetree"."votes"."collective" is 'The collective''s address.';
comment on column "livetree"."votes"."voter" is 'Who voted.';
comment on column "livetree"."votes"."support" is '0 against, 1 for, 2 abstain.';
comment on column "livetree"."votes"."weight" is 'The voter''s voting power at the proposal''s start block; it may be 0.';
comment on column "livetree"."votes"."reason" is 'The voter''s text; it may be empty.';
comment on column "livetree"."votes"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "livetree"."withdrawals" is 'Each withdrawal from a treasury balance.';
comment on column "livetree"."withdrawals"."chain_id" is 'The chain that the row comes from.';
comment on column "livetree"."withdrawals"."block_number" is 'The block that holds the log.';
comment on column "livetree"."withdrawals"."log_index" is 'The log''s index in its block.';
comment on column "livetree"."withdrawals"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "livetree"."withdrawals"."block_time" is 'The time of the block.';
comment on column "livetree"."withdrawals"."tx_hash" is 'The transaction that holds the log.';
comment on column "livetree"."withdrawals"."sender" is 'Who ordered it: usually the collective''s governor.';
comment on column "livetree"."withdrawals"."receiver" is 'Who was paid.';
comment on column "livetree"."withdrawals"."account" is 'Whose balance it is: usually a collective, but any address can be credited.';
comment on column "livetree"."withdrawals"."amount" is 'The amount, in the native coin.';
comment on column "livetree"."withdrawals"."balance" is 'The account''s balance after it.';
comment on column "livetree"."withdrawals"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rta"."distributions" is 'How the Distributor splits what it is sent for each show.';
comment on column "rta"."distributions"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."distributions"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."distributions"."creator_share_bps" is 'The creator''s share, in basis points.';
comment on column "rta"."distributions"."treasury_share_bps" is 'The treasury''s share, in basis points, before the curator''s fee is taken from it.';
comment on column "rta"."distributions"."curation_fee_bps" is 'The fee that the curator is really paid, in basis points.';
comment on column "rta"."distributions"."curation_scope" is 'The curator''s scope, 1 to 3; 0 if there is no curator.';
comment on column "rta"."distributions"."curator" is 'Who is paid the fee.';
comment on column "rta"."distributions"."curation_enabled" is 'True while a curator is paid.';
comment on column "rta"."distributions"."total_distributed" is 'All that was paid out. Anyone may send any amount, so it need not match the tips.';
comment on column "rta"."distributions"."payout_count" is 'The number of payouts.';
comment on column "rta"."distributions"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."distributions"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."distributions"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."distributions_past" is 'The replaced versions of the rows of rta.distributions. Each held from updated_block until just before replaced_block.';
comment on column "rta"."distributions_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."distributions_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."distributions_past"."creator_share_bps" is 'The creator''s share, in basis points.';
comment on column "rta"."distributions_past"."treasury_share_bps" is 'The treasury''s share, in basis points, before the curator''s fee is taken from it.';
comment on column "rta"."distributions_past"."curation_fee_bps" is 'The fee that the curator is really paid, in basis points.';
comment on column "rta"."distributions_past"."curation_scope" is 'The curator''s scope, 1 to 3; 0 if there is no curator.';
comment on column "rta"."distributions_past"."curator" is 'Who is paid the fee.';
comment on column "rta"."distributions_past"."curation_enabled" is 'True while a curator is paid.';
comment on column "rta"."distributions_past"."total_distributed" is 'All that was paid out. Anyone may send any amount, so it need not match the tips.';
comment on column "rta"."distributions_past"."payout_count" is 'The number of payouts.';
comment on column "rta"."distributions_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."distributions_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."distributions_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."distributions_past".replaced_block is 'The block that replaced or removed this version.';

create or replace view "rta"."curations" as
select r."chain_id", r."event_id", r."address", r."curator", r."owner", r."fee", r."scope", r."scope_fee_bps", (coalesce((select d.curation_fee_bps from "rta"."distributions" d
          where d.event_id = r.event_id and d.chain_id = r.chain_id and d.deployment = r.deployment and d.curator = r.curator), 0))::numeric(78,0) as "paid_fee_bps", r."description", r."active", r."total_earnings", r."total_withdrawn", r."pending_balance", r."start_date", r."end_date", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "rta"."curation_records" r left join "indexer"."chains" c on c.chain_id = r.chain_id;
comment on view "rta"."curations" is 'The curation contract of each show that has one.';
comment on column "rta"."curations"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."curations"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."curations"."address" is 'The contract.';
comment on column "rta"."curations"."curator" is 'The show''s creator. It never changes.';
comment on column "rta"."curations"."owner" is 'The contract''s owner.';
comment on column "rta"."curations"."fee" is 'The fee that the contract stores: 3 for every scope, meant as a percentage.';
comment on column "rta"."curations"."scope" is 'The scope of the work, 1 to 3.';
comment on column "rta"."curations"."scope_fee_bps" is 'The nominal fee of that scope, in basis points. Nothing pays by it.';
comment on column "rta"."curations"."paid_fee_bps" is 'The real fee: what the Distributor pays this curator, in basis points; 0 if it pays another or none.';
comment on column "rta"."curations"."description" is 'The curator''s text.';
comment on column "rta"."curations"."active" is 'False once it is deactivated, which does not stop the Distributor''s payouts.';
comment on column "rta"."curations"."total_earnings" is 'What the contract has received. The Distributor pays the curator directly, so this is usually 0.';
comment on column "rta"."curations"."total_withdrawn" is 'What was withdrawn from the contract.';
comment on column "rta"."curations"."pending_balance" is 'What can be withdrawn.';
comment on column "rta"."curations"."start_date" is 'When it starts, in Unix seconds: its deployment.';
comment on column "rta"."curations"."end_date" is 'When it ends, in Unix seconds: 365 days later.';
comment on column "rta"."curations"."created_at" is 'When it was created.';
comment on column "rta"."curations"."created_block" is 'The block that created it.';
comment on column "rta"."curations"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."curations"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."curations"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."curations"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."curation_records" is 'The stored columns of rta.curations.';
comment on column "rta"."curation_records"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."curation_records"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."curation_records"."address" is 'The contract.';
comment on column "rta"."curation_records"."curator" is 'The show''s creator. It never changes.';
comment on column "rta"."curation_records"."owner" is 'The contract''s owner.';
comment on column "rta"."curation_records"."fee" is 'The fee that the contract stores: 3 for every scope, meant as a percentage.';
comment on column "rta"."curation_records"."scope" is 'The scope of the work, 1 to 3.';
comment on column "rta"."curation_records"."scope_fee_bps" is 'The nominal fee of that scope, in basis points. Nothing pays by it.';
comment on column "rta"."curation_records"."description" is 'The curator''s text.';
comment on column "rta"."curation_records"."active" is 'False once it is deactivated, which does not stop the Distributor''s payouts.';
comment on column "rta"."curation_records"."total_earnings" is 'What the contract has received. The Distributor pays the curator directly, so this is usually 0.';
comment on column "rta"."curation_records"."total_withdrawn" is 'What was withdrawn from the contract.';
comment on column "rta"."curation_records"."pending_balance" is 'What can be withdrawn.';
comment on column "rta"."curation_records"."start_date" is 'When it starts, in Unix seconds: its deployment.';
comment on column "rta"."curation_records"."end_date" is 'When it ends, in Unix seconds: 365 days later.';
comment on column "rta"."curation_records"."created_at" is 'When it was created.';
comment on column "rta"."curation_records"."created_block" is 'The block that created it.';
comment on column "rta"."curation_records"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."curation_records"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."curation_records"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."curation_records"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."curations_past" is 'The replaced versions of the rows of rta.curation_records. Each held from updated_block until just before replaced_block.';
comment on column "rta"."curations_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."curations_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."curations_past"."address" is 'The contract.';
comment on column "rta"."curations_past"."curator" is 'The show''s creator. It never changes.';
comment on column "rta"."curations_past"."owner" is 'The contract''s owner.';
comment on column "rta"."curations_past"."fee" is 'The fee that the contract stores: 3 for every scope, meant as a percentage.';
comment on column "rta"."curations_past"."scope" is 'The scope of the work, 1 to 3.';
comment on column "rta"."curations_past"."scope_fee_bps" is 'The nominal fee of that scope, in basis points. Nothing pays by it.';
comment on column "rta"."curations_past"."description" is 'The curator''s text.';
comment on column "rta"."curations_past"."active" is 'False once it is deactivated, which does not stop the Distributor''s payouts.';
comment on column "rta"."curations_past"."total_earnings" is 'What the contract has received. The Distributor pays the curator directly, so this is usually 0.';
comment on column "rta"."curations_past"."total_withdrawn" is 'What was withdrawn from the contract.';
comment on column "rta"."curations_past"."pending_balance" is 'What can be withdrawn.';
comment on column "rta"."curations_past"."start_date" is 'When it starts, in Unix seconds: its deployment.';
comment on column "rta"."curations_past"."end_date" is 'When it ends, in Unix seconds: 365 days later.';
comment on column "rta"."curations_past"."created_at" is 'When it was created.';
comment on column "rta"."curations_past"."created_block" is 'The block that created it.';
comment on column "rta"."curations_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."curations_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."curations_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."curations_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."curations_past".replaced_block is 'The block that replaced or removed this version.';

create or replace view "rta"."delegations" as
select r."chain_id", r."event_id", r."delegate", r."proxy", r."updated_at", r."updated_block", r."deployment" from "rta"."delegation_records" r where r.delegate <> '0x0000000000000000000000000000000000000000';
comment on view "rta"."delegations" is 'Who may manage a show besides its owner.';
comment on column "rta"."delegations"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."delegations"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."delegations"."delegate" is 'The account that may manage it.';
comment on column "rta"."delegations"."proxy" is 'The contract that was made for the delegation, if one was.';
comment on column "rta"."delegations"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."delegations"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."delegations"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."delegation_records" is 'The rows of rta.delegations, and those that it leaves out.';
comment on column "rta"."delegation_records"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."delegation_records"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."delegation_records"."delegate" is 'The account that may manage it.';
comment on column "rta"."delegation_records"."proxy" is 'The contract that was made for the delegation, if one was.';
comment on column "rta"."delegation_records"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."delegation_records"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."delegation_records"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."delegations_past" is 'The replaced versions of the rows of rta.delegation_records. Each held from updated_block until just before replaced_block.';
comment on column "rta"."delegations_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."delegations_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."delegations_past"."delegate" is 'The account that may manage it.';
comment on column "rta"."delegations_past"."proxy" is 'The contract that was made for the delegation, if one was.';
comment on column "rta"."delegations_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."delegations_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."delegations_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."delegations_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rta"."event_changes" is 'Each show''s metadata and reserve price at its creation, and after each change of either.';
comment on column "rta"."event_changes"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."event_changes"."block_number" is 'The block that holds the log.';
comment on column "rta"."event_changes"."log_index" is 'The log''s index in its block.';
comment on column "rta"."event_changes"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rta"."event_changes"."block_time" is 'The time of the block.';
comment on column "rta"."event_changes"."tx_hash" is 'The transaction that holds the log.';
comment on column "rta"."event_changes"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."event_changes"."kind" is 'What happened to the show.';
comment on column "rta"."event_changes"."metadata_uri" is 'The URL of its metadata from then on.';
comment on column "rta"."event_changes"."reserve_price" is 'Its reserve price from then on.';
comment on column "rta"."event_changes"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rta"."event_tipping" is 'The tips of each show, in the native coin.';
comment on column "rta"."event_tipping"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."event_tipping"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."event_tipping"."reserve_price" is 'The show''s reserve price at its creation. Later updates do not reach tipping.';
comment on column "rta"."event_tipping"."total_tips" is 'The sum of its tips.';
comment on column "rta"."event_tipping"."tip_count" is 'The number of tips.';
comment on column "rta"."event_tipping"."tipper_count" is 'The number of distinct tippers.';
comment on column "rta"."event_tipping"."highest_tipper" is 'Who has tipped most in all; a tie keeps the earlier one.';
comment on column "rta"."event_tipping"."highest_tip" is 'That tipper''s total.';
comment on column "rta"."event_tipping"."finalized" is 'True once the creator has closed tipping. That moves no NFT.';
comment on column "rta"."event_tipping"."reserve_met" is 'Whether the tips reached the reserve price; null until tipping is closed.';
comment on column "rta"."event_tipping"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."event_tipping"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."event_tipping"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."event_tipping_past" is 'The replaced versions of the rows of rta.event_tipping. Each held from updated_block until just before replaced_block.';
comment on column "rta"."event_tipping_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."event_tipping_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."event_tipping_past"."reserve_price" is 'The show''s reserve price at its creation. Later updates do not reach tipping.';
comment on column "rta"."event_tipping_past"."total_tips" is 'The sum of its tips.';
comment on column "rta"."event_tipping_past"."tip_count" is 'The number of tips.';
comment on column "rta"."event_tipping_past"."tipper_count" is 'The number of distinct tippers.';
comment on column "rta"."event_tipping_past"."highest_tipper" is 'Who has tipped most in all; a tie keeps the earlier one.';
comment on column "rta"."event_tipping_past"."highest_tip" is 'That tipper''s total.';
comment on column "rta"."event_tipping_past"."finalized" is 'True once the creator has closed tipping. That moves no NFT.';
comment on column "rta"."event_tipping_past"."reserve_met" is 'Whether the tips reached the reserve price; null until tipping is closed.';
comment on column "rta"."event_tipping_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."event_tipping_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."event_tipping_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."event_tipping_past".replaced_block is 'The block that replaced or removed this version.';

create or replace view "rta"."events" as
select r."chain_id", r."event_id", r."creator", r."owner", r."kiosk", r."curation", r."start_date", r."duration_minutes", r."end_date", (case when extract(epoch from c.indexed_at) > r.end_date then 'over'
     when extract(epoch from c.indexed_at) >= r.start_date then 'live'
     else 'upcoming' end)::text as "status", r."reserve_price", r."metadata_uri", r."art_category", r."capacity", r."price", r."sold", r."remaining", r."sold_out", r."holder_count", r."revenue", r."creator_revenue", r."treasury_revenue", r."finalized", r."winner", r."finalized_at", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "rta"."event_records" r left join "indexer"."chains" c on c.chain_id = r.chain_id;
comment on view "rta"."events" is 'Each live show, with its ticket inventory and revenue. All money is the native coin.';
comment on column "rta"."events"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."events"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."events"."creator" is 'Who is paid for it. Anyone can create a show in another''s name.';
comment on column "rta"."events"."owner" is 'Who holds the show''s own NFT, and so manages it.';
comment on column "rta"."events"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."events"."curation" is 'Its curation contract, if it has one.';
comment on column "rta"."events"."start_date" is 'When it starts, in Unix seconds.';
comment on column "rta"."events"."duration_minutes" is 'How long it lasts.';
comment on column "rta"."events"."end_date" is 'Its last second, in Unix seconds.';
comment on column "rta"."events"."status" is 'Where the indexed block''s time lies. It is live from its start to its end, both included.';
comment on column "rta"."events"."reserve_price" is 'The tips that it takes for the top tipper to win its NFT.';
comment on column "rta"."events"."metadata_uri" is 'The URL of its title, description and image.';
comment on column "rta"."events"."art_category" is 'The creator''s text for the kind of show.';
comment on column "rta"."events"."capacity" is 'The tickets that it has in all.';
comment on column "rta"."events"."price" is 'The price of one ticket.';
comment on column "rta"."events"."sold" is 'The tickets sold.';
comment on column "rta"."events"."remaining" is 'The tickets left. They stay on sale after the show.';
comment on column "rta"."events"."sold_out" is 'True if no ticket is left.';
comment on column "rta"."events"."holder_count" is 'The accounts that hold a ticket.';
comment on column "rta"."events"."revenue" is 'What its tickets were sold for.';
comment on column "rta"."events"."creator_revenue" is 'The creator''s part: 80% of each ticket, rounded down.';
comment on column "rta"."events"."treasury_revenue" is 'The treasury''s part: the rest.';
comment on column "rta"."events"."finalized" is 'True once the factory has closed it. Tipping is closed separately.';
comment on column "rta"."events"."winner" is 'The top tipper who won its NFT, whoever holds it now.';
comment on column "rta"."events"."finalized_at" is 'When the factory closed it; null until then.';
comment on column "rta"."events"."created_at" is 'When it was created.';
comment on column "rta"."events"."created_block" is 'The block that created it.';
comment on column "rta"."events"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."events"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."events"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."events"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."event_records" is 'The stored columns of rta.events.';
comment on column "rta"."event_records"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."event_records"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."event_records"."creator" is 'Who is paid for it. Anyone can create a show in another''s name.';
comment on column "rta"."event_records"."owner" is 'Who holds the show''s own NFT, and so manages it.';
comment on column "rta"."event_records"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."event_records"."curation" is 'Its curation contract, if it has one.';
comment on column "rta"."event_records"."start_date" is 'When it starts, in Unix seconds.';
comment on column "rta"."event_records"."duration_minutes" is 'How long it lasts.';
comment on column "rta"."event_records"."end_date" is 'Its last second, in Unix seconds.';
comment on column "rta"."event_records"."reserve_price" is 'The tips that it takes for the top tipper to win its NFT.';
comment on column "rta"."event_records"."metadata_uri" is 'The URL of its title, description and image.';
comment on column "rta"."event_records"."art_category" is 'The creator''s text for the kind of show.';
comment on column "rta"."event_records"."capacity" is 'The tickets that it has in all.';
comment on column "rta"."event_records"."price" is 'The price of one ticket.';
comment on column "rta"."event_records"."sold" is 'The tickets sold.';
comment on column "rta"."event_records"."remaining" is 'The tickets left. They stay on sale after the show.';
comment on column "rta"."event_records"."sold_out" is 'True if no ticket is left.';
comment on column "rta"."event_records"."holder_count" is 'The accounts that hold a ticket.';
comment on column "rta"."event_records"."revenue" is 'What its tickets were sold for.';
comment on column "rta"."event_records"."creator_revenue" is 'The creator''s part: 80% of each ticket, rounded down.';
comment on column "rta"."event_records"."treasury_revenue" is 'The treasury''s part: the rest.';
comment on column "rta"."event_records"."finalized" is 'True once the factory has closed it. Tipping is closed separately.';
comment on column "rta"."event_records"."winner" is 'The top tipper who won its NFT, whoever holds it now.';
comment on column "rta"."event_records"."finalized_at" is 'When the factory closed it; null until then.';
comment on column "rta"."event_records"."created_at" is 'When it was created.';
comment on column "rta"."event_records"."created_block" is 'The block that created it.';
comment on column "rta"."event_records"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."event_records"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."event_records"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."event_records"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."events_past" is 'The replaced versions of the rows of rta.event_records. Each held from updated_block until just before replaced_block.';
comment on column "rta"."events_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."events_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."events_past"."creator" is 'Who is paid for it. Anyone can create a show in another''s name.';
comment on column "rta"."events_past"."owner" is 'Who holds the show''s own NFT, and so manages it.';
comment on column "rta"."events_past"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."events_past"."curation" is 'Its curation contract, if it has one.';
comment on column "rta"."events_past"."start_date" is 'When it starts, in Unix seconds.';
comment on column "rta"."events_past"."duration_minutes" is 'How long it lasts.';
comment on column "rta"."events_past"."end_date" is 'Its last second, in Unix seconds.';
comment on column "rta"."events_past"."reserve_price" is 'The tips that it takes for the top tipper to win its NFT.';
comment on column "rta"."events_past"."metadata_uri" is 'The URL of its title, description and image.';
comment on column "rta"."events_past"."art_category" is 'The creator''s text for the kind of show.';
comment on column "rta"."events_past"."capacity" is 'The tickets that it has in all.';
comment on column "rta"."events_past"."price" is 'The price of one ticket.';
comment on column "rta"."events_past"."sold" is 'The tickets sold.';
comment on column "rta"."events_past"."remaining" is 'The tickets left. They stay on sale after the show.';
comment on column "rta"."events_past"."sold_out" is 'True if no ticket is left.';
comment on column "rta"."events_past"."holder_count" is 'The accounts that hold a ticket.';
comment on column "rta"."events_past"."revenue" is 'What its tickets were sold for.';
comment on column "rta"."events_past"."creator_revenue" is 'The creator''s part: 80% of each ticket, rounded down.';
comment on column "rta"."events_past"."treasury_revenue" is 'The treasury''s part: the rest.';
comment on column "rta"."events_past"."finalized" is 'True once the factory has closed it. Tipping is closed separately.';
comment on column "rta"."events_past"."winner" is 'The top tipper who won its NFT, whoever holds it now.';
comment on column "rta"."events_past"."finalized_at" is 'When the factory closed it; null until then.';
comment on column "rta"."events_past"."created_at" is 'When it was created.';
comment on column "rta"."events_past"."created_block" is 'The block that created it.';
comment on column "rta"."events_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."events_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."events_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."events_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."events_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rta"."factories" is 'Each factory that has made a show, with what is paused around it.';
comment on column "rta"."factories"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."factories"."address" is 'The factory''s contract.';
comment on column "rta"."factories"."tipping_paused" is 'True while LiveTipping takes no tips; null if that contract is not configured.';
comment on column "rta"."factories"."payouts_paused" is 'True while the Distributor pays nothing out; null if that contract is not configured.';
comment on column "rta"."factories"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."factories"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."factories"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."factories_past" is 'The replaced versions of the rows of rta.factories. Each held from updated_block until just before replaced_block.';
comment on column "rta"."factories_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."factories_past"."address" is 'The factory''s contract.';
comment on column "rta"."factories_past"."tipping_paused" is 'True while LiveTipping takes no tips; null if that contract is not configured.';
comment on column "rta"."factories_past"."payouts_paused" is 'True while the Distributor pays nothing out; null if that contract is not configured.';
comment on column "rta"."factories_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."factories_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."factories_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."factories_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rta"."kiosks" is 'The ERC-721 contract that sells each show''s tickets.';
comment on column "rta"."kiosks"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."kiosks"."address" is 'The contract.';
comment on column "rta"."kiosks"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."kiosks"."name" is 'Its ERC-721 name.';
comment on column "rta"."kiosks"."symbol" is 'Its ERC-721 symbol.';
comment on column "rta"."kiosks"."creator" is 'Who gets 80% of each ticket, whoever owns the kiosk or the show.';
comment on column "rta"."kiosks"."owner" is 'Who may change its tickets'' metadata.';
comment on column "rta"."kiosks"."treasury" is 'Who gets the rest of each ticket.';
comment on column "rta"."kiosks"."created_at" is 'When it was created.';
comment on column "rta"."kiosks"."created_block" is 'The block that created it.';
comment on column "rta"."kiosks"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."kiosks"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."kiosks"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."kiosks"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."kiosks_past" is 'The replaced versions of the rows of rta.kiosks. Each held from updated_block until just before replaced_block.';
comment on column "rta"."kiosks_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."kiosks_past"."address" is 'The contract.';
comment on column "rta"."kiosks_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."kiosks_past"."name" is 'Its ERC-721 name.';
comment on column "rta"."kiosks_past"."symbol" is 'Its ERC-721 symbol.';
comment on column "rta"."kiosks_past"."creator" is 'Who gets 80% of each ticket, whoever owns the kiosk or the show.';
comment on column "rta"."kiosks_past"."owner" is 'Who may change its tickets'' metadata.';
comment on column "rta"."kiosks_past"."treasury" is 'Who gets the rest of each ticket.';
comment on column "rta"."kiosks_past"."created_at" is 'When it was created.';
comment on column "rta"."kiosks_past"."created_block" is 'The block that created it.';
comment on column "rta"."kiosks_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."kiosks_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."kiosks_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."kiosks_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."kiosks_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rta"."payouts" is 'Each payment by the Distributor.';
comment on column "rta"."payouts"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."payouts"."block_number" is 'The block that holds the log.';
comment on column "rta"."payouts"."log_index" is 'The log''s index in its block.';
comment on column "rta"."payouts"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rta"."payouts"."block_time" is 'The time of the block.';
comment on column "rta"."payouts"."tx_hash" is 'The transaction that holds the log.';
comment on column "rta"."payouts"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."payouts"."payout_index" is 'Its number in the show, from 0.';
comment on column "rta"."payouts"."recipient" is 'Who was paid.';
comment on column "rta"."payouts"."amount" is 'The amount, in the native coin.';
comment on column "rta"."payouts"."kind" is 'Whose share it is: creator, treasury or curation.';
comment on column "rta"."payouts"."paid_at" is 'When it was paid.';
comment on column "rta"."payouts"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rta"."purchases" is 'Each sale of a ticket.';
comment on column "rta"."purchases"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."purchases"."block_number" is 'The block that holds the log.';
comment on column "rta"."purchases"."log_index" is 'The log''s index in its block.';
comment on column "rta"."purchases"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rta"."purchases"."block_time" is 'The time of the block.';
comment on column "rta"."purchases"."tx_hash" is 'The transaction that holds the log.';
comment on column "rta"."purchases"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."purchases"."ticket_id" is 'The ticket''s number in its show, from 1.';
comment on column "rta"."purchases"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."purchases"."buyer" is 'Who bought it.';
comment on column "rta"."purchases"."price" is 'What it cost, in the native coin. An overpayment is refunded and does not count.';
comment on column "rta"."purchases"."creator_amount" is 'The creator''s part.';
comment on column "rta"."purchases"."treasury_amount" is 'The treasury''s part.';
comment on column "rta"."purchases"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rta"."roles" is 'The accounts that hold a role over all shows.';
comment on column "rta"."roles"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."roles"."account" is 'The account.';
comment on column "rta"."roles"."global_agent" is 'True if it may manage any show.';
comment on column "rta"."roles"."curator" is 'True if it may take over the curation fee of any show.';
comment on column "rta"."roles"."curator_max_scope" is 'The widest scope, 1 to 3, that it may curate in; 0 if it is no curator.';
comment on column "rta"."roles"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."roles"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."roles"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."roles_past" is 'The replaced versions of the rows of rta.roles. Each held from updated_block until just before replaced_block.';
comment on column "rta"."roles_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."roles_past"."account" is 'The account.';
comment on column "rta"."roles_past"."global_agent" is 'True if it may manage any show.';
comment on column "rta"."roles_past"."curator" is 'True if it may take over the curation fee of any show.';
comment on column "rta"."roles_past"."curator_max_scope" is 'The widest scope, 1 to 3, that it may curate in; 0 if it is no curator.';
comment on column "rta"."roles_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."roles_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."roles_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."roles_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rta"."ticket_holders" is 'Who holds or has bought tickets of each show.';
comment on column "rta"."ticket_holders"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."ticket_holders"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."ticket_holders"."account" is 'The account.';
comment on column "rta"."ticket_holders"."balance" is 'The tickets that it holds.';
comment on column "rta"."ticket_holders"."purchased" is 'The tickets that it has bought.';
comment on column "rta"."ticket_holders"."has_ticket" is 'What the kiosk''s hasTicket says: true if it ever bought one, whatever it holds.';
comment on column "rta"."ticket_holders"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."ticket_holders"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."ticket_holders"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."ticket_holders_past" is 'The replaced versions of the rows of rta.ticket_holders. Each held from updated_block until just before replaced_block.';
comment on column "rta"."ticket_holders_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."ticket_holders_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."ticket_holders_past"."account" is 'The account.';
comment on column "rta"."ticket_holders_past"."balance" is 'The tickets that it holds.';
comment on column "rta"."ticket_holders_past"."purchased" is 'The tickets that it has bought.';
comment on column "rta"."ticket_holders_past"."has_ticket" is 'What the kiosk''s hasTicket says: true if it ever bought one, whatever it holds.';
comment on column "rta"."ticket_holders_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."ticket_holders_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."ticket_holders_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."ticket_holders_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rta"."ticket_metadata" is 'The metadata URL that all tickets of a kiosk share, sold or not. Its earlier values are not known.';
comment on column "rta"."ticket_metadata"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."ticket_metadata"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."ticket_metadata"."metadata_uri" is 'The URL. It starts as the show''s, and the two change separately.';
comment on column "rta"."ticket_metadata"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."ticket_metadata"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."ticket_metadata"."deployment" is 'The address that identifies the row''s deployment on its chain.';

create or replace view "rta"."tickets" as
select r."chain_id", r."event_id", r."ticket_id", r."kiosk", r."owner", r."original_owner", r."price", r."purchased_at", r."name", r."art_category", (select m.metadata_uri from "rta"."ticket_metadata" m where m.kiosk = r.kiosk and m.chain_id = r.chain_id and m.deployment = r.deployment)::text as "metadata_uri", r."created_at", r."created_block", r."created_tx_hash", r."updated_at", r."updated_block", r."deployment" from "rta"."ticket_records" r left join "indexer"."chains" c on c.chain_id = r.chain_id;
comment on view "rta"."tickets" is 'Each ticket that was sold. Tickets cannot be burnt.';
comment on column "rta"."tickets"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."tickets"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."tickets"."ticket_id" is 'The ticket''s number in its show, from 1.';
comment on column "rta"."tickets"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."tickets"."owner" is 'Who holds it.';
comment on column "rta"."tickets"."original_owner" is 'Who bought it.';
comment on column "rta"."tickets"."price" is 'What it cost, in the native coin.';
comment on column "rta"."tickets"."purchased_at" is 'When it was bought.';
comment on column "rta"."tickets"."name" is 'Its name, such as rta5_ticket34.';
comment on column "rta"."tickets"."art_category" is 'The show''s category.';
comment on column "rta"."tickets"."metadata_uri" is 'The URL of its metadata. It is known for the present only.';
comment on column "rta"."tickets"."created_at" is 'When it was created.';
comment on column "rta"."tickets"."created_block" is 'The block that created it.';
comment on column "rta"."tickets"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."tickets"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."tickets"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."tickets"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."ticket_records" is 'The stored columns of rta.tickets.';
comment on column "rta"."ticket_records"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."ticket_records"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."ticket_records"."ticket_id" is 'The ticket''s number in its show, from 1.';
comment on column "rta"."ticket_records"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."ticket_records"."owner" is 'Who holds it.';
comment on column "rta"."ticket_records"."original_owner" is 'Who bought it.';
comment on column "rta"."ticket_records"."price" is 'What it cost, in the native coin.';
comment on column "rta"."ticket_records"."purchased_at" is 'When it was bought.';
comment on column "rta"."ticket_records"."name" is 'Its name, such as rta5_ticket34.';
comment on column "rta"."ticket_records"."art_category" is 'The show''s category.';
comment on column "rta"."ticket_records"."created_at" is 'When it was created.';
comment on column "rta"."ticket_records"."created_block" is 'The block that created it.';
comment on column "rta"."ticket_records"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."ticket_records"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."ticket_records"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."ticket_records"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."tickets_past" is 'The replaced versions of the rows of rta.ticket_records. Each held from updated_block until just before replaced_block.';
comment on column "rta"."tickets_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."tickets_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."tickets_past"."ticket_id" is 'The ticket''s number in its show, from 1.';
comment on column "rta"."tickets_past"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."tickets_past"."owner" is 'Who holds it.';
comment on column "rta"."tickets_past"."original_owner" is 'Who bought it.';
comment on column "rta"."tickets_past"."price" is 'What it cost, in the native coin.';
comment on column "rta"."tickets_past"."purchased_at" is 'When it was bought.';
comment on column "rta"."tickets_past"."name" is 'Its name, such as rta5_ticket34.';
comment on column "rta"."tickets_past"."art_category" is 'The show''s category.';
comment on column "rta"."tickets_past"."created_at" is 'When it was created.';
comment on column "rta"."tickets_past"."created_block" is 'The block that created it.';
comment on column "rta"."tickets_past"."created_tx_hash" is 'The transaction that created it.';
comment on column "rta"."tickets_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."tickets_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."tickets_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."tickets_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rta"."tippers" is 'What each account has tipped in each show.';
comment on column "rta"."tippers"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."tippers"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."tippers"."tipper" is 'Who tipped.';
comment on column "rta"."tippers"."total" is 'The sum of the tips, in the native coin.';
comment on column "rta"."tippers"."tip_count" is 'The number of tips.';
comment on column "rta"."tippers"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."tippers"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."tippers"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on table "rta"."tippers_past" is 'The replaced versions of the rows of rta.tippers. Each held from updated_block until just before replaced_block.';
comment on column "rta"."tippers_past"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."tippers_past"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."tippers_past"."tipper" is 'Who tipped.';
comment on column "rta"."tippers_past"."total" is 'The sum of the tips, in the native coin.';
comment on column "rta"."tippers_past"."tip_count" is 'The number of tips.';
comment on column "rta"."tippers_past"."updated_at" is 'The time of the last block that changed the row.';
comment on column "rta"."tippers_past"."updated_block" is 'The last block that changed the row.';
comment on column "rta"."tippers_past"."deployment" is 'The address that identifies the row''s deployment on its chain.';
comment on column "rta"."tippers_past".replaced_block is 'The block that replaced or removed this version.';

comment on table "rta"."tips" is 'Each tip.';
comment on column "rta"."tips"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."tips"."block_number" is 'The block that holds the log.';
comment on column "rta"."tips"."log_index" is 'The log''s index in its block.';
comment on column "rta"."tips"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rta"."tips"."block_time" is 'The time of the block.';
comment on column "rta"."tips"."tx_hash" is 'The transaction that holds the log.';
comment on column "rta"."tips"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."tips"."tip_id" is 'Its number in the show, from 0.';
comment on column "rta"."tips"."tipper" is 'Who tipped.';
comment on column "rta"."tips"."amount" is 'The tip, in the native coin.';
comment on column "rta"."tips"."message" is 'The tipper''s text; it may be empty.';
comment on column "rta"."tips"."sent_at" is 'When it was sent.';
comment on column "rta"."tips"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "rta"."transfers" is 'Each transfer of a ticket after its sale.';
comment on column "rta"."transfers"."chain_id" is 'The chain that the row comes from.';
comment on column "rta"."transfers"."block_number" is 'The block that holds the log.';
comment on column "rta"."transfers"."log_index" is 'The log''s index in its block.';
comment on column "rta"."transfers"."item" is 'Counts from 0 the rows of this table that share the block and the log index.';
comment on column "rta"."transfers"."block_time" is 'The time of the block.';
comment on column "rta"."transfers"."tx_hash" is 'The transaction that holds the log.';
comment on column "rta"."transfers"."event_id" is 'The show''s number in its factory, from 0.';
comment on column "rta"."transfers"."ticket_id" is 'The ticket''s number in its show, from 1.';
comment on column "rta"."transfers"."kiosk" is 'The contract that sells the show''s tickets.';
comment on column "rta"."transfers"."sender" is 'Who held it.';
comment on column "rta"."transfers"."receiver" is 'Who got it.';
comment on column "rta"."transfers"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "indexer"."amendments" is 'The single items of indexer.activity that each rebuild took back or added, so that every cursor can be told.';
comment on column "indexer"."amendments"."chain_id" is 'The chain''s id.';
comment on column "indexer"."amendments"."reorg" is 'The number of the rebuild''s row in indexer.reorgs.';
comment on column "indexer"."amendments"."step" is 'Its place in the order of telling, from 1: what was taken back, the newest first, and then what was added.';
comment on column "indexer"."amendments"."removed" is 'True if the item was taken back; false if it was added.';
comment on column "indexer"."amendments"."block_number" is 'The item''s block.';
comment on column "indexer"."amendments"."log_index" is 'The item''s log index.';
comment on column "indexer"."amendments"."item" is 'The item''s place among those of its log.';
comment on column "indexer"."amendments"."activity" is 'The item''s row, in JSON.';

comment on table "indexer"."audits" is 'The results of verify, and of the rolling audit that runs with sync.';
comment on column "indexer"."audits"."chain_id" is 'The chain''s id.';
comment on column "indexer"."audits"."finished_at" is 'When it ended.';
comment on column "indexer"."audits"."block_number" is 'The block that was checked.';
comment on column "indexer"."audits"."is_full" is 'True if it covered every row, and not a sample.';
comment on column "indexer"."audits"."equal_rows" is 'The rows that equal their contracts.';
comment on column "indexer"."audits"."unchecked_rows" is 'The rows that the node gave no answer for.';
comment on column "indexer"."audits"."differences" is 'The differences found.';
comment on column "indexer"."audits"."examples" is 'The first few differences, as text.';

comment on table "indexer"."blocks" is 'The blocks in which a watched log made or changed a row.';
comment on column "indexer"."blocks"."chain_id" is 'The chain''s id.';
comment on column "indexer"."blocks"."block_number" is 'The block''s number.';
comment on column "indexer"."blocks"."block_hash" is 'The block''s hash.';
comment on column "indexer"."blocks"."block_time" is 'The block''s time.';

comment on table "indexer"."caught_endpoints" is 'The endpoints that gave a false answer about a block''s logs.';
comment on column "indexer"."caught_endpoints"."chain_id" is 'The chain''s id.';
comment on column "indexer"."caught_endpoints"."endpoint" is 'The endpoint''s name, as in indexer.endpoints.';
comment on column "indexer"."caught_endpoints"."reason" is 'What it got wrong last.';
comment on column "indexer"."caught_endpoints"."caught_at" is 'When that was. For a day from then, it is ranked last, and all its answers are checked.';
comment on column "indexer"."caught_endpoints"."suspect_through" is 'What it served up to this block is suspect.';
comment on column "indexer"."caught_endpoints"."checked_through" is 'What it served up to this block has been checked since.';

comment on table "indexer"."contracts" is 'The child contracts that were discovered.';
comment on column "indexer"."contracts"."chain_id" is 'The chain''s id.';
comment on column "indexer"."contracts"."block_number" is 'The block that revealed it; it is watched from that block''s start.';
comment on column "indexer"."contracts"."address" is 'The contract.';
comment on column "indexer"."contracts"."deployment" is 'The deployment that it belongs to.';
comment on column "indexer"."contracts"."kind" is 'The part that it plays.';
comment on column "indexer"."contracts"."parent" is 'The contract that it belongs to, or zero.';

comment on table "indexer"."endpoint_calls" is 'The JSON-RPC calls that each endpoint was sent since sync started, by method.';
comment on column "indexer"."endpoint_calls"."chain_id" is 'The chain''s id.';
comment on column "indexer"."endpoint_calls"."position" is 'The endpoint''s place in the chain''s list, from 1.';
comment on column "indexer"."endpoint_calls"."method" is 'The method.';
comment on column "indexer"."endpoint_calls"."calls" is 'How many there were. Each call of a batch counts.';
comment on column "indexer"."endpoint_calls"."per_day" is 'How many a day would take, at the rate of the last 10 to 20 minutes.';

comment on table "indexer"."endpoints" is 'Each RPC endpoint, as sync last saw it.';
comment on column "indexer"."endpoints"."chain_id" is 'The chain''s id.';
comment on column "indexer"."endpoints"."position" is 'Its place in the chain''s list, from 1.';
comment on column "indexer"."endpoints"."name" is 'Its place and the end of its host name. The rest of its URL may hold a key, and is never stored.';
comment on column "indexer"."endpoints"."state" is 'Whether it is in use.';
comment on column "indexer"."endpoints"."reason" is 'Why it rests, or what it lacks.';
comment on column "indexer"."endpoints"."resting_until" is 'When it will be tried again.';
comment on column "indexer"."endpoints"."head_block" is 'The highest block that it reported.';
comment on column "indexer"."endpoints"."requests" is 'The HTTP requests sent since sync started.';
comment on column "indexer"."endpoints"."errors" is 'How many of them failed.';
comment on column "indexer"."endpoints"."max_range" is 'The most blocks that it allows in a log query, once learnt.';
comment on column "indexer"."endpoints"."max_results" is 'The most logs that it returns, once learnt.';
comment on column "indexer"."endpoints"."max_addresses" is 'The most addresses that it allows in a log query, once learnt.';
comment on column "indexer"."endpoints"."max_batch" is 'The most calls that it allows in a batch, once learnt.';
comment on column "indexer"."endpoints"."concurrency" is 'The requests that it is sent at once; lowered when it asks us to slow down.';

comment on table "indexer"."failures" is 'The protocols that have stopped on a chain. Their logs are still stored, and the others go on.';
comment on column "indexer"."failures"."chain_id" is 'The chain''s id.';
comment on column "indexer"."failures"."protocol" is 'The protocol''s name.';
comment on column "indexer"."failures"."block_number" is 'The block that it could not apply. Its rows are those of the block before.';
comment on column "indexer"."failures"."problem" is 'Why it stopped.';

comment on table "indexer"."filters" is 'Each set of configured contracts that logs were fetched for, together with their children.';
comment on column "indexer"."filters"."chain_id" is 'The chain''s id.';
comment on column "indexer"."filters"."filter_id" is 'Counts the chain''s filters from 1.';
comment on column "indexer"."filters"."contracts" is 'Each contract as PROTOCOL KIND ADDRESS START_BLOCK, which for any emitter has the zero address and ends in a TOPIC, and each kind of child as PROTOCOL KIND TOPICS_CHECKSUM.';

comment on table "indexer"."findings" is 'The differences that verify or the audit found, and that are still there.';
comment on column "indexer"."findings"."chain_id" is 'The chain''s id.';
comment on column "indexer"."findings"."table_name" is 'The table that differs.';
comment on column "indexer"."findings"."row_key" is 'The row, or the group of rows, for people.';
comment on column "indexer"."findings"."subject" is 'The column that differs, or the rule that is broken.';
comment on column "indexer"."findings"."kind" is 'The check that found it.';
comment on column "indexer"."findings"."key_values" is 'The values of the row''s key, or a total''s deployment and contract, as text.';
comment on column "indexer"."findings"."ours" is 'What the table holds.';
comment on column "indexer"."findings"."theirs" is 'What it should hold.';
comment on column "indexer"."findings"."block_number" is 'The block at which it was last seen.';
comment on column "indexer"."findings"."found_at" is 'When it was first seen.';
comment on column "indexer"."findings"."given_up_with" is 'The endpoints with which every way to mend it has failed; null until then. It is tried again only with others.';

comment on table "indexer"."format" is 'What the database''s layout is. It has one row.';
comment on column "indexer"."format"."version" is 'The format''s version. A program refuses a version above its own.';
comment on column "indexer"."format"."definitions_hash" is 'A hash of the views, functions and comments that are installed.';

comment on table "indexer"."metadata" is 'What an IPFS document that a chain points to says. Anyone can write one: treat its text as untrusted.';
comment on column "indexer"."metadata"."path" is 'The document''s CID and path, as indexer.ipfs_path gives them.';
comment on column "indexer"."metadata"."state" is 'Pending until the gateway has served it; unusable if it is too large or no JSON object.';
comment on column "indexer"."metadata"."name" is 'The name of a reaction, or the title of a show or an NFT.';
comment on column "indexer"."metadata"."description" is 'Its description.';
comment on column "indexer"."metadata"."comment" is 'The comment of a spend.';
comment on column "indexer"."metadata"."tags" is 'The tags of a reaction or a spend.';
comment on column "indexer"."metadata"."image" is 'The image as the document names it. It may point to any host.';
comment on column "indexer"."metadata"."attempts" is 'How often it was asked for.';
comment on column "indexer"."metadata"."retry_at" is 'When it will be asked for next; null once there is nothing more to ask.';
comment on column "indexer"."metadata"."problem" is 'Why the last attempt failed.';
comment on column "indexer"."metadata"."attribute_types" is 'The trait_type of each of its attributes, or an empty text for one with none; null until they are fetched.';
comment on column "indexer"."metadata"."attribute_values" is 'The value of each, as text.';

comment on table "indexer"."notices" is 'What an operator should know about a chain, though it does not stop sync.';
comment on column "indexer"."notices"."chain_id" is 'The chain''s id.';
comment on column "indexer"."notices"."topic" is 'What it is about.';
comment on column "indexer"."notices"."text" is 'What was found, and what to do.';
comment on column "indexer"."notices"."raised_at" is 'When it was first raised.';

comment on table "indexer"."proofs" is 'The runs of blocks whose logs were proved, or compared with a second source.';
comment on column "indexer"."proofs"."chain_id" is 'The chain''s id.';
comment on column "indexer"."proofs"."from_block" is 'The run''s first block.';
comment on column "indexer"."proofs"."to_block" is 'Its last block.';
comment on column "indexer"."proofs"."method" is 'What the logs were held against. Only ''receipts_root'' is a proof.';

comment on table "indexer"."protocols" is 'The rules that made each protocol''s rows on each chain.';
comment on column "indexer"."protocols"."chain_id" is 'The chain''s id.';
comment on column "indexer"."protocols"."protocol" is 'The protocol''s name.';
comment on column "indexer"."protocols"."rules_hash" is 'A hash of its rules and contracts. While it is null, or not the program''s, its rows are due to be recomputed.';
comment on column "indexer"."protocols"."deployments" is 'Its deployments, which tell its rows in the tables that protocols share.';

do 'begin
if (select attstorage <> ''e'' from pg_attribute
    where attrelid = ''"indexer"."raw_segments"''::regclass and attname = ''logs'')
then alter table "indexer"."raw_segments" alter "logs" set storage external;
end if;
end';
do 'begin
if (select attstorage <> ''e'' from pg_attribute
    where attrelid = ''"indexer"."raw_segments"''::regclass and attname = ''reads'')
then alter table "indexer"."raw_segments" alter "reads" set storage external;
end if;
end';
comment on table "indexer"."raw_segments" is 'The raw store: compressed runs of blocks, from which every read model can be rebuilt with no node.';
comment on column "indexer"."raw_segments"."chain_id" is 'The chain''s id.';
comment on column "indexer"."raw_segments"."to_block" is 'The last block that it covers.';
comment on column "indexer"."raw_segments"."from_block" is 'The first block that it covers.';
comment on column "indexer"."raw_segments"."to_hash" is 'The last block''s hash.';
comment on column "indexer"."raw_segments"."to_time" is 'The last block''s time.';
comment on column "indexer"."raw_segments"."filter_id" is 'The filter that it covers, from indexer.filters.';
comment on column "indexer"."raw_segments"."endpoints" is 'The endpoints that served it.';
comment on column "indexer"."raw_segments"."log_count" is 'The logs that it holds.';
comment on column "indexer"."raw_segments"."logs" is 'The logs, with their blocks and transactions.';
comment on column "indexer"."raw_segments"."reads" is 'The contract reads and transaction inputs that the logs needed.';

comment on table "indexer"."recent_blocks" is 'The hashes of the blocks that can still be undone, empty ones included.';
comment on column "indexer"."recent_blocks"."chain_id" is 'The chain''s id.';
comment on column "indexer"."recent_blocks"."block_number" is 'The block''s number.';
comment on column "indexer"."recent_blocks"."block_hash" is 'The block''s hash.';
comment on column "indexer"."recent_blocks"."block_time" is 'The block''s time.';

comment on table "indexer"."reorgs" is 'Each time that indexed blocks were taken back, by a fork or by a rebuild that changed the feed.';
comment on column "indexer"."reorgs"."chain_id" is 'The chain''s id.';
comment on column "indexer"."reorgs"."number" is 'Counts the chain''s reorgs from 1.';
comment on column "indexer"."reorgs"."ancestor_block" is 'The last block that stayed.';
comment on column "indexer"."reorgs"."depth" is 'The blocks that were taken back.';
comment on column "indexer"."reorgs"."rebuilt" is 'True if the rows were recomputed from the raw store, and not undone.';
comment on column "indexer"."reorgs"."handled_at" is 'When it was handled.';
comment on column "indexer"."reorgs"."amended_through" is 'For a rebuild: up to this block the feed''s items stayed, but for those in indexer.amendments.';
comment on column "indexer"."reorgs"."is_pruned" is 'True once its retractions and amendments are deleted. A cursor that needs them has expired.';

comment on table "indexer"."repairs" is 'Each time that sync mended rows by itself.';
comment on column "indexer"."repairs"."chain_id" is 'The chain''s id.';
comment on column "indexer"."repairs"."repaired_at" is 'When it was done.';
comment on column "indexer"."repairs"."cause" is 'What was wrong.';
comment on column "indexer"."repairs"."endpoints" is 'The endpoints that had served the wrong blocks; empty if the raw store was right.';
comment on column "indexer"."repairs"."from_block" is 'The first block that was fetched again; null if none was.';
comment on column "indexer"."repairs"."to_block" is 'The last such block.';
comment on column "indexer"."repairs"."changed_logs" is 'The logs that were added or replaced.';
comment on column "indexer"."repairs"."changed_rows" is 'The rows that were removed or added.';

comment on table "indexer"."retractions" is 'The items of indexer.activity that each reorg took back, so that a feed can be resumed across it.';
comment on column "indexer"."retractions"."chain_id" is 'The chain''s id.';
comment on column "indexer"."retractions"."reorg" is 'The number of the reorg.';
comment on column "indexer"."retractions"."block_number" is 'The item''s block.';
comment on column "indexer"."retractions"."log_index" is 'The item''s log index.';
comment on column "indexer"."retractions"."item" is 'The item''s place among those of its log.';
comment on column "indexer"."retractions"."activity" is 'The item''s row as it was, in JSON.';

comment on table "indexer"."schemas" is 'What is installed of each plugged-in or declared protocol.';
comment on column "indexer"."schemas"."protocol" is 'The protocol''s name.';
comment on column "indexer"."schemas"."tables" is 'Its tables as they are now, in JSON. A change is worked out from these.';
comment on column "indexer"."schemas"."views" is 'The views that it made.';
comment on column "indexer"."schemas"."declaration_hash" is 'A hash of its version, its declaration and its tables, as sync last had them.';
comment on column "indexer"."schemas"."definitions_hash" is 'A hash of its views, functions and comments.';
comment on column "indexer"."schemas"."pending_script" is 'A change that its stored rows would not survive. It is made in the commit that brings the new rows.';

do 'begin
if (select attstorage <> ''e'' from pg_attribute
    where attrelid = ''"indexer"."undo"''::regclass and attname = ''tuples'')
then alter table "indexer"."undo" alter "tuples" set storage external;
end if;
end';
comment on table "indexer"."undo" is 'The earlier values of the rows that each recent block changed, in tables with no past.';
comment on column "indexer"."undo"."chain_id" is 'The chain''s id.';
comment on column "indexer"."undo"."block_number" is 'The block that changed them.';
comment on column "indexer"."undo"."table_name" is 'The table that holds them.';
comment on column "indexer"."undo"."deployment" is 'The deployment that they belong to.';
comment on column "indexer"."undo"."tuples" is 'The rows, as tuples of a binary COPY.';

comment on table "indexer"."unread_logs" is 'Logs of watched contracts that changed no table because they were not understood. The raw store keeps them.';
comment on column "indexer"."unread_logs"."chain_id" is 'The chain that the row comes from.';
comment on column "indexer"."unread_logs"."contract" is 'The kind of contract that emitted them.';
comment on column "indexer"."unread_logs"."topic" is 'Their first topic.';
comment on column "indexer"."unread_logs"."undecodable" is 'True if the topic is a known event''s and its layout did not fit; false if the topic is unknown.';
comment on column "indexer"."unread_logs"."count" is 'How many there are.';
comment on column "indexer"."unread_logs"."last_address" is 'The contract of the last one.';
comment on column "indexer"."unread_logs"."last_tx_hash" is 'The transaction of the last one.';
comment on column "indexer"."unread_logs"."reason" is 'Why the last one could not be decoded.';
comment on column "indexer"."unread_logs"."updated_block" is 'The last block that changed the row.';
comment on column "indexer"."unread_logs"."deployment" is 'The address that identifies the row''s deployment on its chain.';

comment on table "indexer"."webhook_outbox" is 'The messages that a webhook is about to send, or has sent and not yet noted as accepted.';
comment on column "indexer"."webhook_outbox"."webhook" is 'The webhook''s name.';
comment on column "indexer"."webhook_outbox"."number" is 'Its place in the order of sending.';
comment on column "indexer"."webhook_outbox"."message_id" is 'Its webhook-id, which is the same on every attempt.';
comment on column "indexer"."webhook_outbox"."body" is 'Its JSON.';

comment on table "indexer"."webhooks" is 'How far each webhook has come. Its secrets, and its URL''s path and query, are never stored.';
comment on column "indexer"."webhooks"."name" is 'Its configured name, or its host and a digest of its URL.';
comment on column "indexer"."webhooks"."state" is 'Whether its deliveries arrive.';
comment on column "indexer"."webhooks"."cursor" is 'Its place in the feed. The items before it are delivered, or are in indexer.webhook_outbox.';
comment on column "indexer"."webhooks"."backlog" is 'The items that it has still to deliver, as sync last counted them.';
comment on column "indexer"."webhooks"."delivered" is 'The deliveries that its receiver has accepted.';
comment on column "indexer"."webhooks"."last_delivered_at" is 'When the last one was.';
comment on column "indexer"."webhooks"."last_error" is 'Why the last failed attempt failed, even if later ones arrived.';
comment on column "indexer"."webhooks"."last_error_at" is 'When that was.';
comment on column "indexer"."webhooks"."failing_since" is 'Since when every attempt has failed; null while they arrive.';
comment on column "indexer"."webhooks"."retry_at" is 'When the next attempt is due, after a failure.';
comment on column "indexer"."webhooks"."seen_at" is 'When a sync that has it configured last ran.';

create or replace view rara.positions_in_units as
select g.chain_id, g.holder, n.nft_chain_id, n.nft_address, n.nft_id, g.balance, t.symbol,
       indexer.units(g.cost_basis, t.decimals) as cost_basis, indexer.units(g.value, t.decimals) as value,
       indexer.units(g.realized_gain, t.decimals) as realized_gain, indexer.units(g.unrealized_gain, t.decimals) as unrealized_gain,
       n.payment_token, g.curator_token_id, g.deployment
from rara.position_gains g
left join rara.curator_tokens n using (curator_token_id, chain_id, deployment)
left join indexer.tokens t on t.address = n.payment_token and t.chain_id = g.chain_id and t.deployment = g.deployment;
call indexer.describe_view('rara.positions_in_units', 'rara.position_gains with its NFT, and money in whole payment tokens.',
  '{rara.position_gains, rara.curator_tokens, indexer.tokens}');

create or replace view rara.rewards_in_units as
select r.chain_id, r.owner, t.symbol, indexer.units(r.earned, t.decimals) as earned, indexer.units(r.claimed, t.decimals) as claimed,
       indexer.units(r.balance, t.decimals) as balance, r.payment_token, r.deployment
from rara.reward_accounts r
left join indexer.tokens t on t.address = r.payment_token and t.chain_id = r.chain_id and t.deployment = r.deployment;
call indexer.describe_view('rara.rewards_in_units', 'What each account has earned, has claimed and can claim, in whole payment tokens.', '{rara.reward_accounts, indexer.tokens}');

create or replace view rara.curves_in_units as
select v.chain_id, v.nft_chain_id, v.nft_address, v.nft_id, v.vault, v.supply, t.symbol, indexer.units(v.reserves, t.decimals) as reserves,
       rara.spot_price(v.a, v.b, v.c, v.supply) / 10 ^ t.decimals as price, v.payment_token, v.curator_token_id, v.deployment
from rara.curves v
left join indexer.tokens t on t.address = v.payment_token and t.chain_id = v.chain_id and t.deployment = v.deployment;
call indexer.describe_view('rara.curves_in_units', 'Each curve, with money in whole payment tokens.', '{rara.curves, indexer.tokens}',
  '{"price": "The spot price of one curator token. For charts; it is not exact."}');

create or replace view rara.trending_nfts as
select chain_id, period,
       row_number() over (partition by chain_id, period order by hot_score desc, reaction_count desc, nft_chain_id, nft_address, nft_id) as rank,
       nft_chain_id, nft_address, nft_id, hot_score, reaction_count, curator_count
from (
  select w.chain_id, w.period, s.nft_chain_id, s.nft_address, s.nft_id, count(*) as reaction_count, count(distinct s.curator) as curator_count,
         case when w.period = 'all' then (
           select sum(rara.cooled(t.heat, date_part('epoch', w.ends_at - t.last_spend_time), 30 * 86400)) from rara.nft_reaction_totals t
           where (t.nft_id, t.nft_address, t.nft_chain_id, t.chain_id) = (s.nft_id, s.nft_address, s.nft_chain_id, w.chain_id))
         else sum(rara.cooled(1, date_part('epoch', w.ends_at - s.block_time), date_part('epoch', w.ends_at - greatest(w.starts_after, w.ends_at - interval '720 hours'))))
         end::float8 / 1e9 as hot_score
  from indexer.windows() w join rara.spends s on s.chain_id = w.chain_id and s.block_time > w.starts_after
  group by 1, 2, 3, 4, 5, w.ends_at
) totals;
call indexer.describe_view('rara.trending_nfts', 'The NFTs that had reactions in each period, ranked by hot score.', '{rara.nft_reaction_totals}',
  '{"hot_score": "The sum over its spends of 0.5 ^ (age / half-life). The half-life is a quarter of the period, and for all that of month."}');

create or replace view rara.top_curators as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, s.curator) as rank,
       s.curator, count(*) as reaction_count, count(distinct (s.nft_chain_id, s.nft_address, s.nft_id)) as nft_count
from indexer.windows() w join rara.spends s on s.chain_id = w.chain_id and s.block_time > w.starts_after
group by w.chain_id, w.period, s.curator;
call indexer.describe_view('rara.top_curators', 'The curators of each period, ranked by their spends.', '{rara.curator_reaction_totals}');

create or replace view rara.top_makers as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, r.owner) as rank, r.owner as maker, count(*) as sale_count
from indexer.windows() w join rara.rewards r on r.chain_id = w.chain_id and r.block_time > w.starts_after
where r.kind = 'maker'
group by w.chain_id, w.period, r.owner;
call indexer.describe_view('rara.top_makers', 'The makers of each period, ranked by the sales of their reactions.', '{rara.rewards}', '{
  "maker": "The registered owner of the NFTs that the reactions are made from.",
  "sale_count": "The paid purchases of those reactions."
}');

create or replace view rara.top_creators as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, r.owner) as rank,
       r.owner as creator, count(*) as reward_count
from indexer.windows() w join rara.rewards r on r.chain_id = w.chain_id and r.block_time > w.starts_after
where r.kind = 'creator'
group by w.chain_id, w.period, r.owner;
call indexer.describe_view('rara.top_creators', 'The creators of each period, ranked by the cuts that they were granted.', '{rara.rewards}', '{
  "creator": "A creator of registered NFTs.",
  "reward_count": "Its cuts of purchases and of withdrawals."
}');

create or replace view rara.top_referrers as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, r.owner) as rank,
       r.owner as referrer, count(*) as reward_count
from indexer.windows() w join rara.rewards r on r.chain_id = w.chain_id and r.block_time > w.starts_after
where r.kind = 'referrer'
group by w.chain_id, w.period, r.owner;
call indexer.describe_view('rara.top_referrers', 'The referrers of each period, ranked by what they referred.', '{rara.rewards}', '{
  "referrer": "Who was named as the referrer.",
  "reward_count": "The purchases and spends that named it."
}');

create or replace view rara.reactions_on_sale as
select t.chain_id, t.transform_id, rara.reaction_id(p.parameter_version, t.transform_id) as reaction_id,
       p.reaction_price, p.payment_token, t.source_id, t.deployment
from rara.transforms t
join rara.registered_nfts n using (source_id, chain_id, deployment)
join rara.parameters p using (chain_id, deployment)
where n.registered;
call indexer.describe_view('rara.reactions_on_sale', 'The reaction that each transform of a registered NFT gives now, bought before or not.',
  '{rara.transforms, rara.parameters}', '{"reaction_id": "Its ERC-1155 id, for a buyer who sets no option bits."}');

create or replace view rara.top_earners as
select w.chain_id, w.period, t.symbol,
       row_number() over (partition by w.chain_id, w.period, r.payment_token order by sum(r.amount) desc, r.owner) as rank,
       r.owner, indexer.units(sum(r.amount), t.decimals) as earnings, r.payment_token
from indexer.windows() w
join rara.rewards r on r.chain_id = w.chain_id and r.block_time > w.starts_after
left join indexer.tokens t on t.address = r.payment_token and t.chain_id = r.chain_id and t.deployment = r.deployment
group by w.chain_id, w.period, r.payment_token, t.symbol, t.decimals, r.owner
having sum(r.amount) > 0;
call indexer.describe_view('rara.top_earners', 'Who was granted the most in each period, ranked apart for each payment token.', '{rara.rewards, indexer.tokens}',
  '{"earnings": "The rewards as maker, creator and referrer together, in whole payment tokens."}');

create or replace view rara.top_reactions as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, s.deployment, s.reaction_id) as rank,
       s.reaction_id, count(*) as spend_count, s.deployment
from indexer.windows() w join rara.spends s on s.chain_id = w.chain_id and s.block_time > w.starts_after
group by w.chain_id, w.period, s.deployment, s.reaction_id;
call indexer.describe_view('rara.top_reactions', 'The reactions of each period, ranked by the spends that used them.', '{rara.reactions}');

create or replace view rara.daily_reactions as
with busy as (
  select s.chain_id, (s.block_time at time zone 'UTC')::date as day, s.payment_token, t.symbol, min(s.block_time) as since,
         count(*) as reaction_count, count(distinct s.curator) as curator_count, indexer.units(sum(s.volume), t.decimals) as volume
  from rara.spends s
  left join indexer.tokens t on t.address = s.payment_token and t.chain_id = s.chain_id and t.deployment = s.deployment
  group by 1, 2, 3, 4, t.decimals
)
select k.chain_id, d.day, k.symbol, coalesce(b.reaction_count, 0) as reaction_count, coalesce(b.curator_count, 0) as curator_count,
       case when b.day is null then 0 else b.volume end as volume, k.payment_token
from (select chain_id, payment_token, min(symbol) as symbol, min(since) as since from busy group by 1, 2) k
cross join indexer.days(k.chain_id, k.since) d(day)
left join busy b on b.chain_id = k.chain_id and b.payment_token = k.payment_token and b.day = d.day;
call indexer.describe_view('rara.daily_reactions', 'Spends and volume for each day and payment token, empty days included.',
  '{rara.nft_reaction_totals, rara.spends, indexer.tokens}', '{"volume": "What the spent reactions had cost, in whole payment tokens."}');

create or replace view livetree.holdings_in_units as
select h.chain_id, c.name, h.holder, indexer.units(h.balance, 18) as balance, round(100 * h.balance / nullif(c.total_supply, 0), 4) as percent,
       indexer.units(h.voting_power, 18) as voting_power, h.collective, h.deployment
from livetree.holdings h
join livetree.collective_records c on c.address = h.collective and c.chain_id = h.chain_id and c.deployment = h.deployment;
call indexer.describe_view('livetree.holdings_in_units', 'Each holding in whole tokens, with its share of the collective.', '{livetree.holdings, livetree.collectives}', '{
  "balance": "The whole tokens held.",
  "percent": "Its share of the supply, to four places; null while there is no supply."
}');

create or replace view livetree.top_collectives as
select chain_id, period,
       row_number() over (partition by chain_id, period order by holder_change desc, holder_count desc, deployment, address) as rank,
       row_number() over (partition by chain_id, period order by treasury_change desc, treasury_balance desc, deployment, address) as treasury_rank,
       name, holder_count, holder_change, indexer.units(treasury_balance, 18) as treasury_balance, indexer.units(treasury_change, 18) as treasury_change,
       address, deployment
from (
  select c.chain_id, w.period, c.name, c.address, c.deployment, c.holder_count, c.treasury_balance,
         c.holder_count - case when c.updated_block <= edge.block then c.holder_count else coalesce((
           select p.holder_count from livetree.collectives_past p
           where p.address = c.address and p.chain_id = c.chain_id and p.deployment = c.deployment
             and p.updated_block <= edge.block and edge.block < p.replaced_block), 0) end as holder_change,
         c.treasury_balance - case when t.updated_block <= edge.block then t.balance else coalesce((
           select p.balance from livetree.treasury_balances_past p
           where p.account = c.address and p.chain_id = c.chain_id and p.deployment = c.deployment
             and p.updated_block <= edge.block and edge.block < p.replaced_block), 0) end as treasury_change
  from indexer.windows() w
  cross join lateral (select max(b.block_number) as block from indexer.blocks b where b.chain_id = w.chain_id and b.block_time <= w.starts_after) edge
  join livetree.collectives c on c.chain_id = w.chain_id
  left join livetree.treasury_balances t on t.account = c.address and t.chain_id = c.chain_id and t.deployment = c.deployment
) changes;
call indexer.describe_view('livetree.top_collectives', 'Collectives ranked by the holders that they gained in each period; for all, those are the largest. Money is in whole coins.',
  '{livetree.collectives}', '{
  "treasury_rank": "Its place by treasury_change.",
  "holder_change": "How many more holders it has than at the period''s start. May be negative.",
  "treasury_change": "How much more its treasury holds than at the period''s start. May be negative."
}');

create or replace view livetree.daily_treasury as
with versions as not materialized (
  select v.chain_id, v.deployment, v.account, v.balance, b.block_number, b.block_time
  from (
    select chain_id, deployment, account, balance, updated_block from livetree.treasury_balances
    union all
    select chain_id, deployment, account, balance, updated_block from livetree.treasury_balances_past
  ) v
  join indexer.blocks b on b.chain_id = v.chain_id and b.block_number = v.updated_block
)
select a.chain_id, d.day, a.account, indexer.units((
         select v.balance from versions v
         where v.account = a.account and v.chain_id = a.chain_id and v.deployment = a.deployment and (v.block_time at time zone 'UTC')::date <= d.day
         order by v.block_number desc limit 1), 18) as balance, a.deployment
from (select chain_id, deployment, account, min(block_time) as since from versions group by 1, 2, 3) a
cross join indexer.days(a.chain_id, a.since) d(day);
call indexer.describe_view('livetree.daily_treasury', 'Each treasury balance at the end of each day, quiet days included.', '{livetree.treasury_balances}',
  '{"balance": "What the treasury held for it, in whole coins."}');

create or replace view rta.events_in_units as
select e.chain_id, e.event_id, e.art_category, e.status, e.sold, e.capacity, indexer.units(e.price, 18) as price, indexer.units(e.revenue, 18) as revenue,
       indexer.units(e.creator_revenue, 18) as creator_revenue, indexer.units(e.treasury_revenue, 18) as treasury_revenue,
       indexer.units(t.total_tips, 18) as total_tips, e.creator, e.deployment
from rta.events e
left join rta.event_tipping t using (event_id, chain_id, deployment);
call indexer.describe_view('rta.events_in_units', 'Each show''s inventory, revenue and tips, with money in whole coins.', '{rta.events, rta.event_tipping}');

create or replace view rta.top_shows as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by count(*) desc, p.deployment, p.event_id) as rank,
       p.event_id, count(*) as sold, indexer.units(sum(p.price), 18) as revenue, p.deployment
from indexer.windows() w join rta.purchases p on p.chain_id = w.chain_id and p.block_time > w.starts_after
group by w.chain_id, w.period, p.deployment, p.event_id;
call indexer.describe_view('rta.top_shows', 'The shows of each period, ranked by the tickets that they sold in it. Money is in whole coins.', '{rta.events}');

create or replace view rta.top_tippers as
select w.chain_id, w.period, row_number() over (partition by w.chain_id, w.period order by sum(t.amount) desc, t.tipper) as rank,
       t.tipper, count(*) as tip_count, indexer.units(sum(t.amount), 18) as total
from indexer.windows() w join rta.tips t on t.chain_id = w.chain_id and t.block_time > w.starts_after
group by w.chain_id, w.period, t.tipper;
call indexer.describe_view('rta.top_tippers', 'The tippers of each period, ranked by the sum of their tips. Money is in whole coins.', '{rta.tippers}');

create or replace view rta.daily_sales as
with income as (
  select chain_id, block_time, price, null as tip from rta.purchases
  union all
  select chain_id, block_time, null, amount from rta.tips
)
select k.chain_id, d.day, count(i.price) as sold, indexer.units(coalesce(sum(i.price), 0), 18) as revenue,
       count(i.tip) as tip_count, indexer.units(coalesce(sum(i.tip), 0), 18) as total_tips
from (select chain_id, min(block_time) as since from income group by 1) k
cross join indexer.days(k.chain_id, k.since) d(day)
left join income i on i.chain_id = k.chain_id and (i.block_time at time zone 'UTC')::date = d.day
group by 1, 2;
call indexer.describe_view('rta.daily_sales', 'Ticket sales and tips for each day, empty days included. Money is in whole coins.', '{rta.events, rta.event_tipping}', '{
  "revenue": "What the tickets were sold for.",
  "total_tips": "The sum of the tips."
}');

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


create index if not exists "activity_by_block_time" on "indexer"."activity" using btree ("block_time");
create index if not exists "activity_by_account" on "indexer"."activity" using btree ("account");
create index if not exists "activity_by_counterparty" on "indexer"."activity" using btree ("counterparty") where "counterparty" is not null;
create index if not exists "activity_by_tx_hash" on "indexer"."activity" using btree ("tx_hash");
create index if not exists "activity_by_subject" on "indexer"."activity" using btree ("subject") where "subject" is not null;
create index if not exists "tokens_by_updated_block" on "indexer"."tokens" using btree ("updated_block");
create index if not exists "addresses_by_updated_block" on "rara"."addresses" using btree ("updated_block");
create index if not exists "addresses_past_by_replaced_block" on "rara"."addresses_past" using btree ("replaced_block");
create index if not exists "addresses_past_by_address_manager_replaced_block_updated_block" on "rara"."addresses_past" using btree ("address_manager", "replaced_block", "updated_block");
create index if not exists "bridge_messages_by_message_hash" on "rara"."bridge_messages" using btree ("message_hash");
create index if not exists "bridge_messages_by_state_id" on "rara"."bridge_messages" using btree ("state_id");
create index if not exists "bridge_messages_by_nft_id" on "rara"."bridge_messages" using btree ("nft_id");
create index if not exists "bridge_messages_by_sender" on "rara"."bridge_messages" using btree ("sender");
create index if not exists "bridge_outcomes_by_state_id" on "rara"."bridge_outcomes" using btree ("state_id");
create index if not exists "bridge_routes_by_updated_block" on "rara"."bridge_routes" using btree ("updated_block");
create index if not exists "bridge_routes_past_by_replaced_block" on "rara"."bridge_routes_past" using btree ("replaced_block");
create index if not exists "bridge_routes_past_by_sender_replaced_block_updated_block" on "rara"."bridge_routes_past" using btree ("sender", "replaced_block", "updated_block");
create index if not exists "claims_by_owner" on "rara"."claims" using btree ("owner");
create index if not exists "curated_nfts_by_nft_id" on "rara"."curated_nfts" using btree ("nft_id");
create index if not exists "curated_nfts_by_updated_block" on "rara"."curated_nfts" using btree ("updated_block");
create index if not exists "curator_accounts_by_holder" on "rara"."curator_accounts" using btree ("holder");
create index if not exists "curator_accounts_by_balance_curator_token_id" on "rara"."curator_accounts" using btree ("balance", "curator_token_id", "updated_block");
create index if not exists "curator_accounts_by_updated_block" on "rara"."curator_accounts" using btree ("updated_block");
create index if not exists "curator_positions_past_by_replaced_block" on "rara"."curator_positions_past" using btree ("replaced_block");
create index if not exists "curator_positions_past_by_curator_token_id_replaced_block_updat" on "rara"."curator_positions_past" using btree ("curator_token_id", "replaced_block", "updated_block");
create index if not exists "curator_positions_past_by_holder" on "rara"."curator_positions_past" using btree ("holder", "curator_token_id", "replaced_block");
create index if not exists "curator_positions_past_by_balance_curator_token_id" on "rara"."curator_positions_past" using btree ("balance", "curator_token_id", "updated_block", "replaced_block");
create index if not exists "curator_reaction_totals_by_reaction_count" on "rara"."curator_reaction_totals" using btree ("reaction_count");
create index if not exists "curator_reaction_totals_by_updated_block" on "rara"."curator_reaction_totals" using btree ("updated_block");
create index if not exists "curator_tokens_by_nft_id_nft_address" on "rara"."curator_tokens" using btree ("nft_id", "nft_address");
create index if not exists "curator_tokens_by_payment_token" on "rara"."curator_tokens" using btree ("payment_token");
create index if not exists "curator_tokens_by_updated_block" on "rara"."curator_tokens" using btree ("updated_block");
create index if not exists "curator_transfers_by_sender" on "rara"."curator_transfers" using btree ("sender");
create index if not exists "curator_transfers_by_receiver" on "rara"."curator_transfers" using btree ("receiver");
create index if not exists "curator_transfers_by_curator_token_id" on "rara"."curator_transfers" using btree ("curator_token_id");
create index if not exists "curves_by_nft_id_nft_address" on "rara"."curves" using btree ("nft_id", "nft_address");
create index if not exists "curves_by_payment_token" on "rara"."curves" using btree ("payment_token");
create index if not exists "curves_by_vault" on "rara"."curves" using btree ("vault");
create index if not exists "curves_by_updated_block" on "rara"."curves" using btree ("updated_block");
create index if not exists "curves_past_by_replaced_block" on "rara"."curves_past" using btree ("replaced_block");
create index if not exists "curves_past_by_curator_token_id_replaced_block_updated_block" on "rara"."curves_past" using btree ("curator_token_id", "replaced_block", "updated_block");
create index if not exists "dispatchers_by_dispatcher" on "rara"."dispatchers" using btree ("dispatcher");
create index if not exists "dispatchers_by_updated_block" on "rara"."dispatchers" using btree ("updated_block");
create index if not exists "dispatchers_past_by_replaced_block" on "rara"."dispatchers_past" using btree ("replaced_block");
create index if not exists "dispatchers_past_by_account_replaced_block_updated_block" on "rara"."dispatchers_past" using btree ("account", "replaced_block", "updated_block");
create index if not exists "dispatchers_past_by_dispatcher" on "rara"."dispatchers_past" using btree ("dispatcher", "account", "replaced_block");
create index if not exists "like_tokens_by_nft_id" on "rara"."like_tokens" using btree ("nft_id");
create index if not exists "like_tokens_by_updated_block" on "rara"."like_tokens" using btree ("updated_block");
create index if not exists "likes_by_holder" on "rara"."likes" using btree ("holder");
create index if not exists "likes_by_updated_block" on "rara"."likes" using btree ("updated_block");
create index if not exists "likes_past_by_replaced_block" on "rara"."likes_past" using btree ("replaced_block");
create index if not exists "likes_past_by_like_token_replaced_block_updated_block" on "rara"."likes_past" using btree ("like_token", "replaced_block", "updated_block");
create index if not exists "nft_reaction_totals_by_reaction_count" on "rara"."nft_reaction_totals" using btree ("reaction_count");
create index if not exists "nft_reaction_totals_by_nft_address" on "rara"."nft_reaction_totals" using btree ("nft_address");
create index if not exists "nft_reaction_totals_by_updated_block" on "rara"."nft_reaction_totals" using btree ("updated_block");
create index if not exists "nft_volumes_by_updated_block" on "rara"."nft_volumes" using btree ("updated_block");
create index if not exists "parameters_by_updated_block" on "rara"."parameters" using btree ("updated_block");
create index if not exists "parameters_past_by_replaced_block" on "rara"."parameters_past" using btree ("replaced_block");
create index if not exists "parameters_past_by_parameter_manager_replaced_block_updated_blo" on "rara"."parameters_past" using btree ("parameter_manager", "replaced_block", "updated_block");
create index if not exists "position_counts_by_updated_block" on "rara"."position_counts" using btree ("updated_block");
create index if not exists "position_counts_past_by_replaced_block" on "rara"."position_counts_past" using btree ("replaced_block");
create index if not exists "position_counts_past_by_token_contract_replaced_block_updated_b" on "rara"."position_counts_past" using btree ("token_contract", "replaced_block", "updated_block");
create index if not exists "purchases_by_buyer" on "rara"."purchases" using btree ("buyer");
create index if not exists "purchases_by_reaction_id" on "rara"."purchases" using btree ("reaction_id");
create index if not exists "reaction_balances_by_holder" on "rara"."reaction_balances" using btree ("holder");
create index if not exists "reaction_balances_by_updated_block" on "rara"."reaction_balances" using btree ("updated_block");
create index if not exists "reaction_balances_past_by_replaced_block" on "rara"."reaction_balances_past" using btree ("replaced_block");
create index if not exists "reaction_balances_past_by_reaction_id_replaced_block_updated_bl" on "rara"."reaction_balances_past" using btree ("reaction_id", "replaced_block", "updated_block");
create index if not exists "reaction_balances_past_by_holder" on "rara"."reaction_balances_past" using btree ("holder", "reaction_id", "replaced_block");
create index if not exists "reactions_by_transform_id" on "rara"."reactions" using btree ("transform_id");
create index if not exists "reactions_by_payment_token" on "rara"."reactions" using btree ("payment_token");
create index if not exists "reactions_by_updated_block" on "rara"."reactions" using btree ("updated_block");
create index if not exists "reactions_past_by_replaced_block" on "rara"."reactions_past" using btree ("replaced_block");
create index if not exists "reactions_past_by_reaction_id_replaced_block_updated_block" on "rara"."reactions_past" using btree ("reaction_id", "replaced_block", "updated_block");
create index if not exists "registered_nfts_by_owner" on "rara"."registered_nfts" using btree ("owner");
create index if not exists "registered_nfts_by_nft_id" on "rara"."registered_nfts" using btree ("nft_id");
create index if not exists "registered_nfts_by_nft_address" on "rara"."registered_nfts" using btree ("nft_address");
create index if not exists "registered_nfts_by_updated_block" on "rara"."registered_nfts" using btree ("updated_block");
create index if not exists "registered_nfts_past_by_replaced_block" on "rara"."registered_nfts_past" using btree ("replaced_block");
create index if not exists "registered_nfts_past_by_source_id_replaced_block_updated_block" on "rara"."registered_nfts_past" using btree ("source_id", "replaced_block", "updated_block");
create index if not exists "registrations_by_source_id" on "rara"."registrations" using btree ("source_id");
create index if not exists "registrations_by_nft_id" on "rara"."registrations" using btree ("nft_id");
create index if not exists "registrations_by_owner" on "rara"."registrations" using btree ("owner");
create index if not exists "registrations_by_transform_id" on "rara"."registrations" using btree ("transform_id") where "transform_id" is not null;
create index if not exists "reward_accounts_by_payment_token" on "rara"."reward_accounts" using btree ("payment_token");
create index if not exists "reward_accounts_by_updated_block" on "rara"."reward_accounts" using btree ("updated_block");
create index if not exists "reward_balances_past_by_replaced_block" on "rara"."reward_balances_past" using btree ("replaced_block");
create index if not exists "reward_balances_past_by_owner_replaced_block_updated_block" on "rara"."reward_balances_past" using btree ("owner", "replaced_block", "updated_block");
create index if not exists "rewards_by_owner" on "rara"."rewards" using btree ("owner");
create index if not exists "rewards_by_block_time" on "rara"."rewards" using btree ("block_time");
create index if not exists "rewards_by_source_id" on "rara"."rewards" using btree ("source_id") where "source_id" is not null;
create index if not exists "rewards_by_reaction_id" on "rara"."rewards" using btree ("reaction_id") where "reaction_id" is not null;
create index if not exists "sales_by_seller" on "rara"."sales" using btree ("seller");
create index if not exists "sales_by_curator_token_id" on "rara"."sales" using btree ("curator_token_id");
create index if not exists "sales_by_nft_id" on "rara"."sales" using btree ("nft_id");
create index if not exists "spend_totals_by_updated_block" on "rara"."spend_totals" using btree ("updated_block");
create index if not exists "spends_by_block_time" on "rara"."spends" using btree ("block_time");
create index if not exists "spends_by_curator" on "rara"."spends" using btree ("curator");
create index if not exists "spends_by_nft_id_nft_address" on "rara"."spends" using btree ("nft_id", "nft_address");
create index if not exists "spends_by_reaction_id" on "rara"."spends" using btree ("reaction_id");
create index if not exists "spends_by_payment_token" on "rara"."spends" using btree ("payment_token");
create index if not exists "taker_accounts_by_nft_id" on "rara"."taker_accounts" using btree ("nft_id");
create index if not exists "taker_accounts_by_updated_block" on "rara"."taker_accounts" using btree ("updated_block");
create index if not exists "taker_rewards_past_by_replaced_block" on "rara"."taker_rewards_past" using btree ("replaced_block");
create index if not exists "taker_rewards_past_by_curator_token_id_replaced_block_updated_b" on "rara"."taker_rewards_past" using btree ("curator_token_id", "replaced_block", "updated_block");
create index if not exists "transforms_by_source_id" on "rara"."transforms" using btree ("source_id");
create index if not exists "transforms_by_updated_block" on "rara"."transforms" using btree ("updated_block");
create index if not exists "transforms_past_by_replaced_block" on "rara"."transforms_past" using btree ("replaced_block");
create index if not exists "transforms_past_by_transform_id_replaced_block_updated_block" on "rara"."transforms_past" using btree ("transform_id", "replaced_block", "updated_block");
create index if not exists "vaults_by_updated_block" on "rara"."vaults" using btree ("updated_block");
create index if not exists "withdrawals_by_owner" on "rara"."withdrawals" using btree ("owner") where "owner" is not null;
create index if not exists "withdrawals_by_curator_token_id" on "rara"."withdrawals" using btree ("curator_token_id");
create index if not exists "withdrawals_by_nft_id" on "rara"."withdrawals" using btree ("nft_id");
create index if not exists "auctions_by_collective" on "livetree"."auctions" using btree ("collective");
create index if not exists "auctions_by_winner" on "livetree"."auctions" using btree ("winner") where "winner" is not null;
create index if not exists "auctions_by_nft_contract" on "livetree"."auctions" using btree ("nft_contract");
create index if not exists "auctions_by_updated_block" on "livetree"."auctions" using btree ("updated_block");
create index if not exists "auctions_past_by_replaced_block" on "livetree"."auctions_past" using btree ("replaced_block");
create index if not exists "auctions_past_by_auction_id_replaced_block_updated_block" on "livetree"."auctions_past" using btree ("auction_id", "replaced_block", "updated_block");
create index if not exists "auto_sales_by_updated_block" on "livetree"."auto_sales" using btree ("updated_block");
create index if not exists "auto_sales_past_by_replaced_block" on "livetree"."auto_sales_past" using btree ("replaced_block");
create index if not exists "auto_sales_past_by_collective_replaced_block_updated_block" on "livetree"."auto_sales_past" using btree ("collective", "replaced_block", "updated_block");
create index if not exists "awaited_fills_by_updated_block" on "livetree"."awaited_fills" using btree ("updated_block");
create index if not exists "bids_by_buyer" on "livetree"."bids" using btree ("buyer");
create index if not exists "bids_by_bid_token" on "livetree"."bids" using btree ("bid_token");
create index if not exists "bids_by_updated_block" on "livetree"."bids" using btree ("updated_block");
create index if not exists "bids_past_by_replaced_block" on "livetree"."bids_past" using btree ("replaced_block");
create index if not exists "bids_past_by_auction_id_replaced_block_updated_block" on "livetree"."bids_past" using btree ("auction_id", "replaced_block", "updated_block");
create index if not exists "buy_in_offer_records_by_buyer" on "livetree"."buy_in_offer_records" using btree ("buyer");
create index if not exists "buy_in_offer_records_by_offer_token" on "livetree"."buy_in_offer_records" using btree ("offer_token");
create index if not exists "buy_in_offer_records_by_updated_block" on "livetree"."buy_in_offer_records" using btree ("updated_block");
create index if not exists "buy_in_offers_past_by_replaced_block" on "livetree"."buy_in_offers_past" using btree ("replaced_block");
create index if not exists "buy_in_offers_past_by_collective_replaced_block_updated_block" on "livetree"."buy_in_offers_past" using btree ("collective", "replaced_block", "updated_block");
create index if not exists "buy_outs_by_collective" on "livetree"."buy_outs" using btree ("collective");
create index if not exists "buy_outs_by_buyer" on "livetree"."buy_outs" using btree ("buyer");
create index if not exists "cash_outs_by_account" on "livetree"."cash_outs" using btree ("account");
create index if not exists "cash_outs_by_holder" on "livetree"."cash_outs" using btree ("holder");
create index if not exists "collective_records_by_hashtag" on "livetree"."collective_records" using hash ("hashtag");
create index if not exists "collective_records_by_curator" on "livetree"."collective_records" using btree ("curator");
create index if not exists "collective_records_by_creator" on "livetree"."collective_records" using btree ("creator");
create index if not exists "collective_records_by_factory" on "livetree"."collective_records" using btree ("factory");
create index if not exists "collective_records_by_updated_block" on "livetree"."collective_records" using btree ("updated_block");
create index if not exists "collectives_past_by_replaced_block" on "livetree"."collectives_past" using btree ("replaced_block");
create index if not exists "collectives_past_by_address_replaced_block_updated_block" on "livetree"."collectives_past" using btree ("address", "replaced_block", "updated_block");
create index if not exists "deposits_by_account" on "livetree"."deposits" using btree ("account");
create index if not exists "deposits_by_sender" on "livetree"."deposits" using btree ("sender");
create index if not exists "factories_by_updated_block" on "livetree"."factories" using btree ("updated_block");
create index if not exists "factories_past_by_replaced_block" on "livetree"."factories_past" using btree ("replaced_block");
create index if not exists "factories_past_by_address_replaced_block_updated_block" on "livetree"."factories_past" using btree ("address", "replaced_block", "updated_block");
create index if not exists "hashtags_by_hashtag" on "livetree"."hashtags" using hash ("hashtag") where "hashtag" is not null;
create index if not exists "hashtags_by_target" on "livetree"."hashtags" using btree ("target");
create index if not exists "hashtags_by_updated_block" on "livetree"."hashtags" using btree ("updated_block");
create index if not exists "hashtags_past_by_replaced_block" on "livetree"."hashtags_past" using btree ("replaced_block");
create index if not exists "hashtags_past_by_hash_replaced_block_updated_block" on "livetree"."hashtags_past" using btree ("hash", "replaced_block", "updated_block");
create index if not exists "holdings_by_holder" on "livetree"."holdings" using btree ("holder");
create index if not exists "holdings_by_updated_block" on "livetree"."holdings" using btree ("updated_block");
create index if not exists "holdings_past_by_replaced_block" on "livetree"."holdings_past" using btree ("replaced_block");
create index if not exists "holdings_past_by_collective_replaced_block_updated_block" on "livetree"."holdings_past" using btree ("collective", "replaced_block", "updated_block");
create index if not exists "holdings_past_by_holder" on "livetree"."holdings_past" using btree ("holder", "collective", "replaced_block");
create index if not exists "licenses_by_updated_block" on "livetree"."licenses" using btree ("updated_block");
create index if not exists "licenses_past_by_replaced_block" on "livetree"."licenses_past" using btree ("replaced_block");
create index if not exists "licenses_past_by_contract_replaced_block_updated_block" on "livetree"."licenses_past" using btree ("contract", "replaced_block", "updated_block");
create index if not exists "mints_by_collective" on "livetree"."mints" using btree ("collective");
create index if not exists "mints_by_account" on "livetree"."mints" using btree ("account");
create index if not exists "nft_contracts_by_collective" on "livetree"."nft_contracts" using btree ("collective");
create index if not exists "nft_contracts_by_updated_block" on "livetree"."nft_contracts" using btree ("updated_block");
create index if not exists "nft_contracts_past_by_replaced_block" on "livetree"."nft_contracts_past" using btree ("replaced_block");
create index if not exists "nft_contracts_past_by_address_replaced_block_updated_block" on "livetree"."nft_contracts_past" using btree ("address", "replaced_block", "updated_block");
create index if not exists "nft_transfers_by_contract" on "livetree"."nft_transfers" using btree ("contract");
create index if not exists "nft_transfers_by_collective" on "livetree"."nft_transfers" using btree ("collective");
create index if not exists "nft_records_by_collective" on "livetree"."nft_records" using btree ("collective");
create index if not exists "nft_records_by_owner" on "livetree"."nft_records" using btree ("owner");
create index if not exists "nft_records_by_updated_block" on "livetree"."nft_records" using btree ("updated_block");
create index if not exists "nfts_past_by_replaced_block" on "livetree"."nfts_past" using btree ("replaced_block");
create index if not exists "nfts_past_by_contract_replaced_block_updated_block" on "livetree"."nfts_past" using btree ("contract", "replaced_block", "updated_block");
create index if not exists "offer_changes_by_collective" on "livetree"."offer_changes" using btree ("collective");
create index if not exists "profiles_by_updated_block" on "livetree"."profiles" using btree ("updated_block");
create index if not exists "proposal_records_by_collective" on "livetree"."proposal_records" using btree ("collective");
create index if not exists "proposal_records_by_proposer" on "livetree"."proposal_records" using btree ("proposer");
create index if not exists "proposal_records_by_updated_block" on "livetree"."proposal_records" using btree ("updated_block");
create index if not exists "proposals_past_by_replaced_block" on "livetree"."proposals_past" using btree ("replaced_block");
create index if not exists "proposals_past_by_governor_replaced_block_updated_block" on "livetree"."proposals_past" using btree ("governor", "replaced_block", "updated_block");
create index if not exists "transfers_by_collective" on "livetree"."transfers" using btree ("collective");
create index if not exists "transfers_by_sender" on "livetree"."transfers" using btree ("sender");
create index if not exists "transfers_by_receiver" on "livetree"."transfers" using btree ("receiver");
create index if not exists "treasury_balances_by_updated_block" on "livetree"."treasury_balances" using btree ("updated_block");
create index if not exists "treasury_balances_past_by_replaced_block" on "livetree"."treasury_balances_past" using btree ("replaced_block");
create index if not exists "treasury_balances_past_by_account_replaced_block_updated_block" on "livetree"."treasury_balances_past" using btree ("account", "replaced_block", "updated_block");
create index if not exists "upgrades_by_collective" on "livetree"."upgrades" using btree ("collective") where "collective" is not null;
create index if not exists "votes_by_proposal_id" on "livetree"."votes" using btree ("proposal_id");
create index if not exists "votes_by_voter" on "livetree"."votes" using btree ("voter");
create index if not exists "votes_by_collective" on "livetree"."votes" using btree ("collective");
create index if not exists "withdrawals_by_account" on "livetree"."withdrawals" using btree ("account");
create index if not exists "withdrawals_by_receiver" on "livetree"."withdrawals" using btree ("receiver");
create index if not exists "curation_records_by_curator" on "rta"."curation_records" using btree ("curator");
create index if not exists "curation_records_by_updated_block" on "rta"."curation_records" using btree ("updated_block");
create index if not exists "curations_past_by_replaced_block" on "rta"."curations_past" using btree ("replaced_block");
create index if not exists "curations_past_by_event_id_replaced_block_updated_block" on "rta"."curations_past" using btree ("event_id", "replaced_block", "updated_block");
create index if not exists "delegation_records_by_delegate" on "rta"."delegation_records" using btree ("delegate");
create index if not exists "delegation_records_by_updated_block" on "rta"."delegation_records" using btree ("updated_block");
create index if not exists "delegations_past_by_replaced_block" on "rta"."delegations_past" using btree ("replaced_block");
create index if not exists "delegations_past_by_event_id_replaced_block_updated_block" on "rta"."delegations_past" using btree ("event_id", "replaced_block", "updated_block");
create index if not exists "distributions_by_updated_block" on "rta"."distributions" using btree ("updated_block");
create index if not exists "distributions_past_by_replaced_block" on "rta"."distributions_past" using btree ("replaced_block");
create index if not exists "distributions_past_by_event_id_replaced_block_updated_block" on "rta"."distributions_past" using btree ("event_id", "replaced_block", "updated_block");
create index if not exists "event_changes_by_event_id" on "rta"."event_changes" using btree ("event_id");
create index if not exists "event_tipping_by_updated_block" on "rta"."event_tipping" using btree ("updated_block");
create index if not exists "event_tipping_past_by_replaced_block" on "rta"."event_tipping_past" using btree ("replaced_block");
create index if not exists "event_tipping_past_by_event_id_replaced_block_updated_block" on "rta"."event_tipping_past" using btree ("event_id", "replaced_block", "updated_block");
create index if not exists "event_records_by_creator" on "rta"."event_records" using btree ("creator");
create index if not exists "event_records_by_start_date" on "rta"."event_records" using btree ("start_date");
create index if not exists "event_records_by_kiosk" on "rta"."event_records" using btree ("kiosk");
create index if not exists "event_records_by_owner" on "rta"."event_records" using btree ("owner");
create index if not exists "event_records_by_updated_block" on "rta"."event_records" using btree ("updated_block");
create index if not exists "events_past_by_replaced_block" on "rta"."events_past" using btree ("replaced_block");
create index if not exists "events_past_by_event_id_replaced_block_updated_block" on "rta"."events_past" using btree ("event_id", "replaced_block", "updated_block");
create index if not exists "factories_by_updated_block" on "rta"."factories" using btree ("updated_block");
create index if not exists "factories_past_by_replaced_block" on "rta"."factories_past" using btree ("replaced_block");
create index if not exists "factories_past_by_address_replaced_block_updated_block" on "rta"."factories_past" using btree ("address", "replaced_block", "updated_block");
create index if not exists "kiosks_by_event_id" on "rta"."kiosks" using btree ("event_id");
create index if not exists "kiosks_by_updated_block" on "rta"."kiosks" using btree ("updated_block");
create index if not exists "kiosks_past_by_replaced_block" on "rta"."kiosks_past" using btree ("replaced_block");
create index if not exists "kiosks_past_by_address_replaced_block_updated_block" on "rta"."kiosks_past" using btree ("address", "replaced_block", "updated_block");
create index if not exists "payouts_by_event_id" on "rta"."payouts" using btree ("event_id");
create index if not exists "payouts_by_recipient" on "rta"."payouts" using btree ("recipient");
create index if not exists "purchases_by_event_id" on "rta"."purchases" using btree ("event_id");
create index if not exists "purchases_by_buyer" on "rta"."purchases" using btree ("buyer");
create index if not exists "purchases_by_block_time" on "rta"."purchases" using btree ("block_time");
create index if not exists "roles_by_updated_block" on "rta"."roles" using btree ("updated_block");
create index if not exists "roles_past_by_replaced_block" on "rta"."roles_past" using btree ("replaced_block");
create index if not exists "roles_past_by_account_replaced_block_updated_block" on "rta"."roles_past" using btree ("account", "replaced_block", "updated_block");
create index if not exists "ticket_holders_by_account" on "rta"."ticket_holders" using btree ("account");
create index if not exists "ticket_holders_by_updated_block" on "rta"."ticket_holders" using btree ("updated_block");
create index if not exists "ticket_holders_past_by_replaced_block" on "rta"."ticket_holders_past" using btree ("replaced_block");
create index if not exists "ticket_holders_past_by_event_id_replaced_block_updated_block" on "rta"."ticket_holders_past" using btree ("event_id", "replaced_block", "updated_block");
create index if not exists "ticket_holders_past_by_account" on "rta"."ticket_holders_past" using btree ("account", "event_id", "replaced_block");
create index if not exists "ticket_metadata_by_updated_block" on "rta"."ticket_metadata" using btree ("updated_block");
create index if not exists "ticket_records_by_owner" on "rta"."ticket_records" using btree ("owner");
create index if not exists "ticket_records_by_name" on "rta"."ticket_records" using hash ("name");
create index if not exists "ticket_records_by_updated_block" on "rta"."ticket_records" using btree ("updated_block");
create index if not exists "tickets_past_by_replaced_block" on "rta"."tickets_past" using btree ("replaced_block");
create index if not exists "tickets_past_by_event_id_replaced_block_updated_block" on "rta"."tickets_past" using btree ("event_id", "replaced_block", "updated_block");
create index if not exists "tippers_by_tipper" on "rta"."tippers" using btree ("tipper");
create index if not exists "tippers_by_updated_block" on "rta"."tippers" using btree ("updated_block");
create index if not exists "tippers_past_by_replaced_block" on "rta"."tippers_past" using btree ("replaced_block");
create index if not exists "tippers_past_by_event_id_replaced_block_updated_block" on "rta"."tippers_past" using btree ("event_id", "replaced_block", "updated_block");
create index if not exists "tippers_past_by_tipper" on "rta"."tippers_past" using btree ("tipper", "event_id", "replaced_block");
create index if not exists "tips_by_event_id" on "rta"."tips" using btree ("event_id");
create index if not exists "tips_by_tipper" on "rta"."tips" using btree ("tipper");
create index if not exists "tips_by_block_time" on "rta"."tips" using btree ("block_time");
create index if not exists "transfers_by_event_id" on "rta"."transfers" using btree ("event_id");
create index if not exists "transfers_by_sender" on "rta"."transfers" using btree ("sender");
create index if not exists "transfers_by_receiver" on "rta"."transfers" using btree ("receiver");
create index if not exists "blocks_by_chain_id_block_time" on "indexer"."blocks" using btree ("chain_id", "block_time");
create index if not exists "metadata_by_retry_at" on "indexer"."metadata" using btree ("retry_at") where "retry_at" is not null;
create index if not exists "unread_logs_by_updated_block" on "indexer"."unread_logs" using btree ("updated_block");
