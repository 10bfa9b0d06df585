using System;
using System.Numerics;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Indexer.Migrations.Generated
{
    /// <inheritdoc />
    internal sealed partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.EnsureSchema(
                name: "indexer");

            migrationBuilder.EnsureSchema(
                name: "livetree");

            migrationBuilder.EnsureSchema(
                name: "rara");

            migrationBuilder.EnsureSchema(
                name: "rta");

            migrationBuilder.CreateTable(
                name: "activity",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    protocol = table.Column<string>(type: "text", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    counterparty = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    subject = table.Column<string>(type: "text", nullable: true),
                    amount = table.Column<BigInteger>(type: "numeric", nullable: true),
                    token = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("activity_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "auctions",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    auction_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    proposal_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    win_bid_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    winner = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    bid_count = table.Column<long>(type: "bigint", nullable: false),
                    started_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    ended_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("auctions_pkey", x => new { x.auction_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "audits",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    finished_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    is_full = table.Column<bool>(type: "boolean", nullable: false),
                    equal_rows = table.Column<long>(type: "bigint", nullable: false),
                    unchecked_rows = table.Column<long>(type: "bigint", nullable: false),
                    differences = table.Column<long>(type: "bigint", nullable: false),
                    examples = table.Column<string[]>(type: "text[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("audits_pkey", x => new { x.chain_id, x.finished_at });
                });

            migrationBuilder.CreateTable(
                name: "bids",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    auction_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    bid_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    buyer = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    bid_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    bid_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    placed_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("bids_pkey", x => new { x.auction_id, x.bid_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "blocks",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    block_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("blocks_pkey", x => new { x.chain_id, x.block_number });
                });

            migrationBuilder.CreateTable(
                name: "bridge_arrivals",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    message_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("bridge_arrivals_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "bridge_messages",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    state_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    source_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    creators = table.Column<string[]>(type: "text[]", nullable: true),
                    creator_basis_points = table.Column<BigInteger[]>(type: "numeric(78,0)[]", nullable: true),
                    option_bits = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    ipfs_metadata_hash = table.Column<string>(type: "text", nullable: true),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    fx_child = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    message_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("bridge_messages_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "bridge_outcomes",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    state_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    fx_child = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    success = table.Column<bool>(type: "boolean", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("bridge_outcomes_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "bridge_routes",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    fx_child = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("bridge_routes_pkey", x => new { x.sender, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "buy_in_offer_records",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    offer_key = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    offer_id = table.Column<string>(type: "text", nullable: false),
                    offer_id_bytes = table.Column<byte[]>(type: "bytea", nullable: false),
                    generation = table.Column<int>(type: "integer", nullable: false),
                    buyer = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    buy_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    offer_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    offer_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    expiry = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    seller = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    filled_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("buy_in_offer_records_pkey", x => new { x.collective, x.offer_key, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "buy_outs",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    buyer = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("buy_outs_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "cash_outs",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    holder = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    burned_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("cash_outs_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "chains",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    indexed_block = table.Column<long>(type: "bigint", nullable: true),
                    indexed_hash = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    indexed_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    head_block = table.Column<long>(type: "bigint", nullable: true),
                    head_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    finalized_block = table.Column<long>(type: "bigint", nullable: true),
                    start_block = table.Column<long>(type: "bigint", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    problem = table.Column<string>(type: "text", nullable: true),
                    seen_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    log_count = table.Column<long>(type: "bigint", nullable: false),
                    revision = table.Column<long>(type: "bigint", nullable: false),
                    reorg_count = table.Column<long>(type: "bigint", nullable: false),
                    undo_floor = table.Column<long>(type: "bigint", nullable: true),
                    filter_id = table.Column<int>(type: "integer", nullable: true),
                    projections = table.Column<string[]>(type: "text[]", nullable: false),
                    rules_hash = table.Column<string>(type: "text", nullable: true, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("chains_pkey", x => x.chain_id);
                });

            migrationBuilder.CreateTable(
                name: "claims",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("claims_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "collective_records",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    generation = table.Column<int>(type: "integer", nullable: false),
                    factory = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    vault_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    symbol = table.Column<string>(type: "text", nullable: false),
                    hashtag = table.Column<string>(type: "text", nullable: false),
                    hashtag_bytes = table.Column<byte[]>(type: "bytea", nullable: false),
                    creator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    imported = table.Column<bool>(type: "boolean", nullable: false),
                    curator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    total_supply = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    holder_count = table.Column<long>(type: "bigint", nullable: false),
                    buy_out_fee = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    governor = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    buy_in_manager = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    voting_delay = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    voting_period = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    proposal_threshold = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    quorum_numerator = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    latest_nft_contract = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("collective_records_pkey", x => new { x.address, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "collectives_past",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    generation = table.Column<int>(type: "integer", nullable: false),
                    factory = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    vault_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    symbol = table.Column<string>(type: "text", nullable: false),
                    hashtag = table.Column<string>(type: "text", nullable: false),
                    hashtag_bytes = table.Column<byte[]>(type: "bytea", nullable: false),
                    creator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    imported = table.Column<bool>(type: "boolean", nullable: false),
                    curator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    total_supply = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    holder_count = table.Column<long>(type: "bigint", nullable: false),
                    buy_out_fee = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    governor = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    buy_in_manager = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    voting_delay = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    voting_period = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    proposal_threshold = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    quorum_numerator = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    latest_nft_contract = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "contracts",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kind = table.Column<string>(type: "text", nullable: false),
                    parent = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("contracts_pkey", x => new { x.chain_id, x.block_number, x.address, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "curated_nfts",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    reaction_count = table.Column<long>(type: "bigint", nullable: false),
                    last_spend_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("curated_nfts_pkey", x => new { x.curator, x.nft_id, x.nft_address, x.nft_chain_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "curation_records",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    curator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    fee = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    scope = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    scope_fee_bps = table.Column<int>(type: "integer", nullable: false),
                    description = table.Column<string>(type: "text", nullable: false),
                    active = table.Column<bool>(type: "boolean", nullable: false),
                    total_earnings = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    total_withdrawn = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    pending_balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    start_date = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    end_date = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("curation_records_pkey", x => new { x.event_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "curator_accounts",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    holder = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    cost_basis = table.Column<BigInteger>(type: "numeric", nullable: false),
                    realized_gain = table.Column<BigInteger>(type: "numeric", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("curator_accounts_pkey", x => new { x.curator_token_id, x.holder, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "curator_positions_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    holder = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    cost_basis = table.Column<BigInteger>(type: "numeric", nullable: false),
                    realized_gain = table.Column<BigInteger>(type: "numeric", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "curator_reaction_totals",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_count = table.Column<long>(type: "bigint", nullable: false),
                    paid_count = table.Column<long>(type: "bigint", nullable: false),
                    paid_quantity = table.Column<BigInteger>(type: "numeric", nullable: false),
                    free_count = table.Column<long>(type: "bigint", nullable: false),
                    free_quantity = table.Column<BigInteger>(type: "numeric", nullable: false),
                    reaction_count = table.Column<long>(type: "bigint", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("curator_reaction_totals_pkey", x => new { x.curator, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "curator_tokens",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("curator_tokens_pkey", x => new { x.curator_token_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "curator_transfers",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tokens = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("curator_transfers_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "curves",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    supply = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    reserves = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    a = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    b = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    c = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("curves_pkey", x => new { x.curator_token_id, x.vault, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "curves_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    supply = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    reserves = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    a = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    b = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    c = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "delegation_records",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    @delegate = table.Column<string>(name: "delegate", type: "text", nullable: false, collation: "C"),
                    proxy = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("delegation_records_pkey", x => new { x.event_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "deposits",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("deposits_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "dispatchers",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    dispatcher = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("dispatchers_pkey", x => new { x.account, x.dispatcher, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "distributions",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    creator_share_bps = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    treasury_share_bps = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    curation_fee_bps = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    curation_scope = table.Column<int>(type: "integer", nullable: false),
                    curator = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    curation_enabled = table.Column<bool>(type: "boolean", nullable: false),
                    total_distributed = table.Column<BigInteger>(type: "numeric", nullable: false),
                    payout_count = table.Column<long>(type: "bigint", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("distributions_pkey", x => new { x.event_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "endpoints",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    reason = table.Column<string>(type: "text", nullable: true),
                    resting_until = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    head_block = table.Column<long>(type: "bigint", nullable: true),
                    requests = table.Column<long>(type: "bigint", nullable: false),
                    errors = table.Column<long>(type: "bigint", nullable: false),
                    max_range = table.Column<long>(type: "bigint", nullable: true),
                    max_results = table.Column<long>(type: "bigint", nullable: true),
                    max_addresses = table.Column<long>(type: "bigint", nullable: true),
                    max_batch = table.Column<long>(type: "bigint", nullable: true),
                    concurrency = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("endpoints_pkey", x => new { x.chain_id, x.position });
                });

            migrationBuilder.CreateTable(
                name: "event_records",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    creator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kiosk = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    curation = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    start_date = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    duration_minutes = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    end_date = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    reserve_price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    metadata_uri = table.Column<string>(type: "text", nullable: false),
                    art_category = table.Column<string>(type: "text", nullable: false),
                    capacity = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sold = table.Column<long>(type: "bigint", nullable: false),
                    remaining = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sold_out = table.Column<bool>(type: "boolean", nullable: false),
                    holder_count = table.Column<long>(type: "bigint", nullable: false),
                    revenue = table.Column<BigInteger>(type: "numeric", nullable: false),
                    creator_revenue = table.Column<BigInteger>(type: "numeric", nullable: false),
                    treasury_revenue = table.Column<BigInteger>(type: "numeric", nullable: false),
                    finalized = table.Column<bool>(type: "boolean", nullable: false),
                    winner = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("event_records_pkey", x => new { x.event_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "event_tipping",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    reserve_price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    total_tips = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tip_count = table.Column<long>(type: "bigint", nullable: false),
                    tipper_count = table.Column<long>(type: "bigint", nullable: false),
                    highest_tipper = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    highest_tip = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    finalized = table.Column<bool>(type: "boolean", nullable: false),
                    reserve_met = table.Column<bool>(type: "boolean", nullable: true),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("event_tipping_pkey", x => new { x.event_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "events_past",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    creator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kiosk = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    curation = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    start_date = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    duration_minutes = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    end_date = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    reserve_price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    metadata_uri = table.Column<string>(type: "text", nullable: false),
                    art_category = table.Column<string>(type: "text", nullable: false),
                    capacity = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sold = table.Column<long>(type: "bigint", nullable: false),
                    remaining = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sold_out = table.Column<bool>(type: "boolean", nullable: false),
                    holder_count = table.Column<long>(type: "bigint", nullable: false),
                    revenue = table.Column<BigInteger>(type: "numeric", nullable: false),
                    creator_revenue = table.Column<BigInteger>(type: "numeric", nullable: false),
                    treasury_revenue = table.Column<BigInteger>(type: "numeric", nullable: false),
                    finalized = table.Column<bool>(type: "boolean", nullable: false),
                    winner = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "factories",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    collective_count = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("factories_pkey", x => new { x.address, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "filters",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    filter_id = table.Column<int>(type: "integer", nullable: false),
                    contracts = table.Column<string[]>(type: "text[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("filters_pkey", x => new { x.chain_id, x.filter_id });
                });

            migrationBuilder.CreateTable(
                name: "format",
                schema: "indexer",
                columns: table => new
                {
                    version = table.Column<int>(type: "integer", nullable: false),
                    definitions_hash = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("format_pkey", x => x.version);
                });

            migrationBuilder.CreateTable(
                name: "hashtags",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    hashtag = table.Column<string>(type: "text", nullable: true),
                    hashtag_bytes = table.Column<byte[]>(type: "bytea", nullable: true),
                    target = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("hashtags_pkey", x => new { x.hash, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "holdings",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    holder = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    @delegate = table.Column<string>(name: "delegate", type: "text", nullable: true, collation: "C"),
                    voting_power = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("holdings_pkey", x => new { x.collective, x.holder, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "holdings_past",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    holder = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    @delegate = table.Column<string>(name: "delegate", type: "text", nullable: true, collation: "C"),
                    voting_power = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "kiosks",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    symbol = table.Column<string>(type: "text", nullable: false),
                    creator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    treasury = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("kiosks_pkey", x => new { x.address, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "kiosks_past",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    symbol = table.Column<string>(type: "text", nullable: false),
                    creator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    treasury = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "licenses",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    license_index = table.Column<long>(type: "bigint", nullable: false),
                    url = table.Column<string>(type: "text", nullable: false),
                    set_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    is_current = table.Column<bool>(type: "boolean", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("licenses_pkey", x => new { x.contract, x.license_index, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "like_tokens",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    like_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("like_tokens_pkey", x => new { x.like_token, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "likes",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    like_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    holder = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("likes_pkey", x => new { x.like_token, x.token_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "metadata",
                schema: "indexer",
                columns: table => new
                {
                    path = table.Column<string>(type: "text", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    name = table.Column<string>(type: "text", nullable: true),
                    description = table.Column<string>(type: "text", nullable: true),
                    comment = table.Column<string>(type: "text", nullable: true),
                    tags = table.Column<string[]>(type: "text[]", nullable: false),
                    image = table.Column<string>(type: "text", nullable: true),
                    attempts = table.Column<int>(type: "integer", nullable: false),
                    retry_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    problem = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("metadata_pkey", x => x.path);
                });

            migrationBuilder.CreateTable(
                name: "mints",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kind = table.Column<string>(type: "text", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_contract = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("mints_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "nft_contracts",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    rights_owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    license_url = table.Column<string>(type: "text", nullable: false),
                    license_count = table.Column<long>(type: "bigint", nullable: false),
                    previous_contract = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("nft_contracts_pkey", x => new { x.address, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "nft_reaction_totals",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    curator_count = table.Column<long>(type: "bigint", nullable: false),
                    last_spend_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    heat = table.Column<double>(type: "double precision", nullable: false),
                    paid_count = table.Column<long>(type: "bigint", nullable: false),
                    paid_quantity = table.Column<BigInteger>(type: "numeric", nullable: false),
                    free_count = table.Column<long>(type: "bigint", nullable: false),
                    free_quantity = table.Column<BigInteger>(type: "numeric", nullable: false),
                    reaction_count = table.Column<long>(type: "bigint", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("nft_reaction_totals_pkey", x => new { x.nft_id, x.nft_address, x.nft_chain_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "nft_records",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    in_vault = table.Column<bool>(type: "boolean", nullable: false),
                    token_uri = table.Column<string>(type: "text", nullable: true),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("nft_records_pkey", x => new { x.contract, x.token_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "nft_transfers",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("nft_transfers_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "nft_volumes",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    volume = table.Column<BigInteger>(type: "numeric", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("nft_volumes_pkey", x => new { x.nft_id, x.nft_address, x.nft_chain_id, x.payment_token, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "offer_changes",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    offer_key = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kind = table.Column<string>(type: "text", nullable: false),
                    buyer = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    seller = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    filled_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    offer_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    offer_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("offer_changes_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "parameters",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    parameter_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    native_wrapped_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    reaction_price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sale_curator_liability_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sale_referrer_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    spend_taker_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    spend_referrer_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    free_reaction_limit = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    default_curator_vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    like_token_factory = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    approved_curator_vaults = table.Column<string[]>(type: "text[]", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("parameters_pkey", x => new { x.parameter_manager, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "parameters_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    parameter_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    native_wrapped_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    reaction_price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sale_curator_liability_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sale_referrer_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    spend_taker_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    spend_referrer_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    free_reaction_limit = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    default_curator_vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    like_token_factory = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    approved_curator_vaults = table.Column<string[]>(type: "text[]", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "payouts",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    payout_index = table.Column<long>(type: "bigint", nullable: false),
                    recipient = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    paid_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("payouts_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "proposal_records",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    governor = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    proposal_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kind = table.Column<string>(type: "text", nullable: false),
                    proposer = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    description = table.Column<string>(type: "text", nullable: false),
                    start_block = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    end_block = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    for_votes = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    against_votes = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    abstain_votes = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    targets = table.Column<string[]>(type: "text[]", nullable: false),
                    call_values = table.Column<BigInteger[]>(type: "numeric(78,0)[]", nullable: false),
                    calldatas = table.Column<string[]>(type: "text[]", nullable: false),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    executed_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    canceled_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("proposal_records_pkey", x => new { x.governor, x.proposal_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "purchases",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    buyer = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    reaction_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    quantity = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric", nullable: false),
                    referrer = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("purchases_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "purchases",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ticket_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    kiosk = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    buyer = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    creator_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    treasury_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("purchases_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "raw_segments",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    to_block = table.Column<long>(type: "bigint", nullable: false),
                    from_block = table.Column<long>(type: "bigint", nullable: false),
                    to_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    to_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    filter_id = table.Column<int>(type: "integer", nullable: false),
                    endpoints = table.Column<string[]>(type: "text[]", nullable: false),
                    log_count = table.Column<int>(type: "integer", nullable: false),
                    logs = table.Column<byte[]>(type: "bytea", nullable: false),
                    reads = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("raw_segments_pkey", x => new { x.chain_id, x.to_block });
                });

            migrationBuilder.CreateTable(
                name: "reaction_balances",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    reaction_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    holder = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("reaction_balances_pkey", x => new { x.reaction_id, x.holder, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "reaction_balances_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    reaction_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    holder = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "reactions",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    reaction_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    transform_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    parameter_version = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    curator_liability_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sold_quantity = table.Column<BigInteger>(type: "numeric", nullable: false),
                    spent_quantity = table.Column<BigInteger>(type: "numeric", nullable: false),
                    spend_count = table.Column<long>(type: "bigint", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("reactions_pkey", x => new { x.reaction_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "recent_blocks",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    block_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("recent_blocks_pkey", x => new { x.chain_id, x.block_number });
                });

            migrationBuilder.CreateTable(
                name: "registered_nfts",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    source_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    registered = table.Column<bool>(type: "boolean", nullable: false),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    creators = table.Column<string[]>(type: "text[]", nullable: false),
                    creator_basis_points = table.Column<BigInteger[]>(type: "numeric(78,0)[]", nullable: false),
                    option_bits = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    transform_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ipfs_metadata_hash = table.Column<string>(type: "text", nullable: false),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("registered_nfts_pkey", x => new { x.source_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "registrations",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kind = table.Column<string>(type: "text", nullable: false),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    source_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    transform_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    ipfs_metadata_hash = table.Column<string>(type: "text", nullable: true),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("registrations_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "reorgs",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    number = table.Column<long>(type: "bigint", nullable: false),
                    ancestor_block = table.Column<long>(type: "bigint", nullable: false),
                    depth = table.Column<long>(type: "bigint", nullable: false),
                    rebuilt = table.Column<bool>(type: "boolean", nullable: false),
                    handled_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("reorgs_pkey", x => new { x.chain_id, x.number });
                });

            migrationBuilder.CreateTable(
                name: "retractions",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    reorg = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    activity = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("retractions_pkey", x => new { x.chain_id, x.reorg, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "reward_accounts",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    earned = table.Column<BigInteger>(type: "numeric", nullable: false),
                    claimed = table.Column<BigInteger>(type: "numeric", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("reward_accounts_pkey", x => new { x.owner, x.payment_token, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "reward_balances_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    earned = table.Column<BigInteger>(type: "numeric", nullable: false),
                    claimed = table.Column<BigInteger>(type: "numeric", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "rewards",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kind = table.Column<string>(type: "text", nullable: false),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    reaction_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    source_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("rewards_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "roles",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    global_agent = table.Column<bool>(type: "boolean", nullable: false),
                    curator = table.Column<bool>(type: "boolean", nullable: false),
                    curator_max_scope = table.Column<int>(type: "integer", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("roles_pkey", x => new { x.account, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "sales",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    seller = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tokens = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    refund = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("sales_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "spend_totals",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    volume = table.Column<BigInteger>(type: "numeric", nullable: false),
                    paid_count = table.Column<long>(type: "bigint", nullable: false),
                    paid_quantity = table.Column<BigInteger>(type: "numeric", nullable: false),
                    free_count = table.Column<long>(type: "bigint", nullable: false),
                    free_quantity = table.Column<BigInteger>(type: "numeric", nullable: false),
                    reaction_count = table.Column<long>(type: "bigint", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("spend_totals_pkey", x => new { x.payment_token, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "spends",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    subject = table.Column<string>(type: "text", nullable: false),
                    curator = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    previous_spend_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    volume = table.Column<BigInteger>(type: "numeric", nullable: false),
                    reaction_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    quantity = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    is_free = table.Column<bool>(type: "boolean", nullable: false),
                    vault = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    curator_tokens = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    curator_payment = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    taker_tokens = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    taker_payment = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    referrer = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    ipfs_metadata_hash = table.Column<string>(type: "text", nullable: false),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("spends_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "taker_accounts",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    earned = table.Column<BigInteger>(type: "numeric", nullable: false),
                    claimed = table.Column<BigInteger>(type: "numeric", nullable: false),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("taker_accounts_pkey", x => new { x.curator_token_id, x.vault, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "taker_rewards_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    earned = table.Column<BigInteger>(type: "numeric", nullable: false),
                    claimed = table.Column<BigInteger>(type: "numeric", nullable: false),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "ticket_holders",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<long>(type: "bigint", nullable: false),
                    purchased = table.Column<long>(type: "bigint", nullable: false),
                    has_ticket = table.Column<bool>(type: "boolean", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("ticket_holders_pkey", x => new { x.event_id, x.account, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "ticket_holders_past",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<long>(type: "bigint", nullable: false),
                    purchased = table.Column<long>(type: "bigint", nullable: false),
                    has_ticket = table.Column<bool>(type: "boolean", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "ticket_metadata",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    kiosk = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    metadata_uri = table.Column<string>(type: "text", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("ticket_metadata_pkey", x => new { x.kiosk, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "ticket_records",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ticket_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    kiosk = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    original_owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    purchased_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    art_category = table.Column<string>(type: "text", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("ticket_records_pkey", x => new { x.event_id, x.ticket_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "tickets_past",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ticket_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    kiosk = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    original_owner = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    purchased_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    art_category = table.Column<string>(type: "text", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "tippers",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tipper = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    total = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tip_count = table.Column<long>(type: "bigint", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("tippers_pkey", x => new { x.event_id, x.tipper, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "tips",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tip_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tipper = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    message = table.Column<string>(type: "text", nullable: false),
                    sent_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("tips_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "tokens",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    symbol = table.Column<string>(type: "text", nullable: true),
                    decimals = table.Column<int>(type: "integer", nullable: true),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("tokens_pkey", x => new { x.address, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "transfers",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("transfers_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "transfers",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ticket_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    kiosk = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("transfers_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "transforms",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    transform_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    source_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    option_bits = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ipfs_metadata_hash = table.Column<string>(type: "text", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("transforms_pkey", x => new { x.transform_id, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "treasury_balances",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    read_block = table.Column<long>(type: "bigint", nullable: true),
                    unlogged_change = table.Column<BigInteger>(type: "numeric", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("treasury_balances_pkey", x => new { x.account, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "treasury_balances_past",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    read_block = table.Column<long>(type: "bigint", nullable: true),
                    unlogged_change = table.Column<BigInteger>(type: "numeric", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "undo",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    table_name = table.Column<string>(type: "text", nullable: false),
                    tuples = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("undo_pkey", x => new { x.chain_id, x.block_number, x.table_name });
                });

            migrationBuilder.CreateTable(
                name: "unread_logs",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    contract = table.Column<string>(type: "text", nullable: false),
                    topic = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    undecodable = table.Column<bool>(type: "boolean", nullable: false),
                    count = table.Column<long>(type: "bigint", nullable: false),
                    last_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    last_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    reason = table.Column<string>(type: "text", nullable: true),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("unread_logs_pkey", x => new { x.contract, x.topic, x.undecodable, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "vaults",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    a = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    b = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    c = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("vaults_pkey", x => new { x.vault, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "votes",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    governor = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    proposal_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    voter = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    support = table.Column<int>(type: "integer", nullable: false),
                    weight = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    reason = table.Column<string>(type: "text", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("votes_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "withdrawals",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    balance = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("withdrawals_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "withdrawals",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    owner = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    curator_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tokens = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    payment_token = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    refund = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    owner_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    creator_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_chain_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    nft_address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    nft_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("withdrawals_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "activity",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "auctions",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "audits",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "bids",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "blocks",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "bridge_arrivals",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "bridge_messages",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "bridge_outcomes",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "bridge_routes",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "buy_in_offer_records",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "buy_outs",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "cash_outs",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "chains",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "claims",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "collective_records",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "collectives_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "contracts",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "curated_nfts",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "curation_records",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "curator_accounts",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "curator_positions_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "curator_reaction_totals",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "curator_tokens",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "curator_transfers",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "curves",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "curves_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "delegation_records",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "deposits",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "dispatchers",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "distributions",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "endpoints",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "event_records",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "event_tipping",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "events_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "factories",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "filters",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "format",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "hashtags",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "holdings",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "holdings_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "kiosks",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "kiosks_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "licenses",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "like_tokens",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "likes",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "metadata",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "mints",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "nft_contracts",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "nft_reaction_totals",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "nft_records",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "nft_transfers",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "nft_volumes",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "offer_changes",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "parameters",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "parameters_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "payouts",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "proposal_records",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "purchases",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "purchases",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "raw_segments",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "reaction_balances",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "reaction_balances_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "reactions",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "recent_blocks",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "registered_nfts",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "registrations",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "reorgs",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "retractions",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "reward_accounts",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "reward_balances_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "rewards",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "roles",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "sales",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "spend_totals",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "spends",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "taker_accounts",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "taker_rewards_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "ticket_holders",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "ticket_holders_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "ticket_metadata",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "ticket_records",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "tickets_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "tippers",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "tips",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "tokens",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "transfers",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "transfers",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "transforms",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "treasury_balances",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "treasury_balances_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "undo",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "unread_logs",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "vaults",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "votes",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "withdrawals",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "withdrawals",
                schema: "rara");
        }
    }
}
