using System;
using System.Numerics;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Indexer.Migrations.Generated
{
    /// <inheritdoc />
    public partial class Format3 : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropPrimaryKey(
                name: "undo_pkey",
                schema: "indexer",
                table: "undo");

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "vaults",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<string>(
                name: "deployment",
                schema: "indexer",
                table: "undo",
                type: "text",
                nullable: false,
                defaultValue: "",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 3);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "treasury_balances_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "treasury_balances",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "transforms",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "transforms",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "transforms",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "transforms",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<string>(
                name: "name",
                schema: "indexer",
                table: "tokens",
                type: "text",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 4);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "tippers",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rta",
                table: "tickets_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rta",
                table: "tickets_past",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rta",
                table: "tickets_past",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "tickets_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rta",
                table: "ticket_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rta",
                table: "ticket_records",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rta",
                table: "ticket_records",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "ticket_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "ticket_metadata",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 3);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "ticket_holders_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "ticket_holders",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "taker_rewards_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "taker_rewards_past",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "taker_rewards_past",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "taker_rewards_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "taker_accounts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "taker_accounts",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "taker_accounts",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "taker_accounts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<string>(
                name: "like_token",
                schema: "rara",
                table: "spends",
                type: "text",
                nullable: true,
                collation: "C")
                .Annotation("Relational:ColumnOrder", 22);

            migrationBuilder.AddColumn<BigInteger>(
                name: "like_token_id",
                schema: "rara",
                table: "spends",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 23);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "spend_totals",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "roles",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<BigInteger>(
                name: "earned_as_creator",
                schema: "rara",
                table: "reward_balances_past",
                type: "numeric",
                nullable: false,
                defaultValue: BigInteger.Zero)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<BigInteger>(
                name: "earned_as_maker",
                schema: "rara",
                table: "reward_balances_past",
                type: "numeric",
                nullable: false,
                defaultValue: BigInteger.Zero)
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<BigInteger>(
                name: "earned_as_referrer",
                schema: "rara",
                table: "reward_balances_past",
                type: "numeric",
                nullable: false,
                defaultValue: BigInteger.Zero)
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "reward_balances_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<BigInteger>(
                name: "earned_as_creator",
                schema: "rara",
                table: "reward_accounts",
                type: "numeric",
                nullable: false,
                defaultValue: BigInteger.Zero)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<BigInteger>(
                name: "earned_as_maker",
                schema: "rara",
                table: "reward_accounts",
                type: "numeric",
                nullable: false,
                defaultValue: BigInteger.Zero)
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<BigInteger>(
                name: "earned_as_referrer",
                schema: "rara",
                table: "reward_accounts",
                type: "numeric",
                nullable: false,
                defaultValue: BigInteger.Zero)
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "reward_accounts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<long>(
                name: "amended_through",
                schema: "indexer",
                table: "reorgs",
                type: "bigint",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<bool>(
                name: "is_pruned",
                schema: "indexer",
                table: "reorgs",
                type: "boolean",
                nullable: false,
                defaultValue: false)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<BigInteger[]>(
                name: "creator_basis_points",
                schema: "rara",
                table: "registrations",
                type: "numeric(78,0)[]",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<string[]>(
                name: "creators",
                schema: "rara",
                table: "registrations",
                type: "text[]",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<BigInteger>(
                name: "option_bits",
                schema: "rara",
                table: "registrations",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "registered_nfts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "registered_nfts",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "registered_nfts",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 14);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "registered_nfts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 15);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "reactions",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "reactions",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "reactions",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "reactions",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "reaction_balances_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 4);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "reaction_balances",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 4);

            migrationBuilder.AddColumn<BigInteger>(
                name: "amount",
                schema: "livetree",
                table: "proposal_records",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 19);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "proposal_records",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 25);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "proposal_records",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 26);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "fee_refunded_at",
                schema: "livetree",
                table: "proposal_records",
                type: "timestamp with time zone",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 16);

            migrationBuilder.AddColumn<string>(
                name: "license_url",
                schema: "livetree",
                table: "proposal_records",
                type: "text",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 21);

            migrationBuilder.AddColumn<string>(
                name: "nft_contract",
                schema: "livetree",
                table: "proposal_records",
                type: "text",
                nullable: true,
                collation: "C")
                .Annotation("Relational:ColumnOrder", 22);

            migrationBuilder.AddColumn<BigInteger>(
                name: "price",
                schema: "livetree",
                table: "proposal_records",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 20);

            migrationBuilder.AddColumn<string>(
                name: "receiver",
                schema: "livetree",
                table: "proposal_records",
                type: "text",
                nullable: true,
                collation: "C")
                .Annotation("Relational:ColumnOrder", 18);

            migrationBuilder.AddColumn<BigInteger>(
                name: "token_id",
                schema: "livetree",
                table: "proposal_records",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 23);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "proposal_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 27);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "position_counts_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 3);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "position_counts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 3);

            migrationBuilder.AddColumn<BigInteger>(
                name: "parameter_version",
                schema: "rara",
                table: "parameters_past",
                type: "numeric(78,0)",
                nullable: false,
                defaultValue: BigInteger.Zero)
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "parameters_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 14);

            migrationBuilder.AddColumn<BigInteger>(
                name: "parameter_version",
                schema: "rara",
                table: "parameters",
                type: "numeric(78,0)",
                nullable: false,
                defaultValue: BigInteger.Zero)
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "parameters",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 14);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "nft_volumes",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<string>(
                name: "app_link_url",
                schema: "livetree",
                table: "nft_records",
                type: "text",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "nft_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "nft_records",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 14);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "nft_records",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 15);

            migrationBuilder.AddColumn<string>(
                name: "picture_url",
                schema: "livetree",
                table: "nft_records",
                type: "text",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<BigInteger>(
                name: "royalty_basis_points",
                schema: "livetree",
                table: "nft_records",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<string>(
                name: "stats_url",
                schema: "livetree",
                table: "nft_records",
                type: "text",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "nft_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 16);

            migrationBuilder.AddColumn<string>(
                name: "wrapped_contract",
                schema: "livetree",
                table: "nft_records",
                type: "text",
                nullable: true,
                collation: "C")
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<BigInteger>(
                name: "wrapped_token_id",
                schema: "livetree",
                table: "nft_records",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "nft_reaction_totals",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "nft_contracts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "nft_contracts",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "nft_contracts",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "nft_contracts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<string[]>(
                name: "attribute_types",
                schema: "indexer",
                table: "metadata",
                type: "text[]",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<string[]>(
                name: "attribute_values",
                schema: "indexer",
                table: "metadata",
                type: "text[]",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "likes",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "likes",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "likes",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "likes",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "like_tokens",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "like_tokens",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "like_tokens",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "like_tokens",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "licenses",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rta",
                table: "kiosks_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rta",
                table: "kiosks_past",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rta",
                table: "kiosks_past",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "kiosks_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rta",
                table: "kiosks",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rta",
                table: "kiosks",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rta",
                table: "kiosks",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "kiosks",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "holdings_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "holdings_past",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "holdings_past",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "holdings_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "holdings",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "holdings",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "holdings",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "holdings",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "hashtags",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "hashtags",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "hashtags",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "hashtags",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<string>(
                name: "license_url",
                schema: "livetree",
                table: "factories",
                type: "text",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<bool>(
                name: "paused",
                schema: "livetree",
                table: "factories",
                type: "boolean",
                nullable: false,
                defaultValue: false)
                .Annotation("Relational:ColumnOrder", 3);

            migrationBuilder.AddColumn<BigInteger>(
                name: "proposal_threshold",
                schema: "livetree",
                table: "factories",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 5);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "factories",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<BigInteger>(
                name: "voting_period",
                schema: "livetree",
                table: "factories",
                type: "numeric(78,0)",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 4);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rta",
                table: "events_past",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 25);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rta",
                table: "events_past",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 26);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "finalized_at",
                schema: "rta",
                table: "events_past",
                type: "timestamp with time zone",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 23);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "events_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 27);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "event_tipping",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rta",
                table: "event_records",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 25);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rta",
                table: "event_records",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 26);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "finalized_at",
                schema: "rta",
                table: "event_records",
                type: "timestamp with time zone",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 23);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "event_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 27);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "distributions",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "dispatchers",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 3);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "delegation_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 4);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "curves_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "curves_past",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "curves_past",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 14);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "curves_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 15);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "curves",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "curves",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "curves",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 14);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "curves",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 15);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "curator_tokens",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "curator_tokens",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "curator_tokens",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "curator_tokens",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "curator_reaction_totals",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "curator_positions_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "curator_positions_past",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "curator_positions_past",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "curator_positions_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rara",
                table: "curator_accounts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 6);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rara",
                table: "curator_accounts",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rara",
                table: "curator_accounts",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "curator_accounts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "rta",
                table: "curation_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 15);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "rta",
                table: "curation_records",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 16);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "rta",
                table: "curation_records",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 17);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rta",
                table: "curation_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 18);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "curated_nfts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 7);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "collectives_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 25);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "collectives_past",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 26);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "collectives_past",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 27);

            migrationBuilder.AddColumn<bool>(
                name: "paused",
                schema: "livetree",
                table: "collectives_past",
                type: "boolean",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 16);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "collectives_past",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 28);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "collective_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 25);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "collective_records",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 26);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "collective_records",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 27);

            migrationBuilder.AddColumn<bool>(
                name: "paused",
                schema: "livetree",
                table: "collective_records",
                type: "boolean",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 16);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "collective_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 28);

            migrationBuilder.AddColumn<long>(
                name: "confirmed_block",
                schema: "indexer",
                table: "chains",
                type: "bigint",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 18);

            migrationBuilder.AddColumn<long>(
                name: "refetch_from",
                schema: "indexer",
                table: "chains",
                type: "bigint",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 19);

            migrationBuilder.AddColumn<long>(
                name: "refetch_to",
                schema: "indexer",
                table: "chains",
                type: "bigint",
                nullable: true)
                .Annotation("Relational:ColumnOrder", 20);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "buy_in_offer_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 14);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "buy_in_offer_records",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 15);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "buy_in_offer_records",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 16);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "buy_in_offer_records",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 17);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "rara",
                table: "bridge_routes",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 4);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "bids",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 8);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "bids",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 9);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "bids",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 10);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "bids",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 11);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "created_at",
                schema: "livetree",
                table: "auctions",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 12);

            migrationBuilder.AddColumn<long>(
                name: "created_block",
                schema: "livetree",
                table: "auctions",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Relational:ColumnOrder", 13);

            migrationBuilder.AddColumn<string>(
                name: "created_tx_hash",
                schema: "livetree",
                table: "auctions",
                type: "text",
                nullable: false,
                defaultValue: "0x0000000000000000000000000000000000000000000000000000000000000000",
                collation: "C")
                .Annotation("Relational:ColumnOrder", 14);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "updated_at",
                schema: "livetree",
                table: "auctions",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1970, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)))
                .Annotation("Relational:ColumnOrder", 15);

            migrationBuilder.AddPrimaryKey(
                name: "undo_pkey",
                schema: "indexer",
                table: "undo",
                columns: new[] { "chain_id", "block_number", "table_name", "deployment" });

            migrationBuilder.CreateTable(
                name: "addresses",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    role_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    parameter_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    maker_registrar = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    reaction_nft_contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    default_curator_vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    child_registrar = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    royalty_registry = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    like_token_factory = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    dispatcher_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("addresses_pkey", x => new { x.address_manager, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "addresses_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    role_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    parameter_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    maker_registrar = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    reaction_nft_contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    default_curator_vault = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    child_registrar = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    royalty_registry = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    like_token_factory = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    dispatcher_manager = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "amendments",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    reorg = table.Column<long>(type: "bigint", nullable: false),
                    step = table.Column<long>(type: "bigint", nullable: false),
                    removed = table.Column<bool>(type: "boolean", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    activity = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("amendments_pkey", x => new { x.chain_id, x.reorg, x.step });
                });

            migrationBuilder.CreateTable(
                name: "auctions_past",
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
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "auto_sales",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    ratio_numerator = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ratio_denominator = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sale_limit = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    read_block = table.Column<long>(type: "bigint", nullable: false),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("auto_sales_pkey", x => new { x.collective, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "auto_sales_past",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    ratio_numerator = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ratio_denominator = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    sale_limit = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    read_block = table.Column<long>(type: "bigint", nullable: false),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "awaited_fills",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    buyer = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    buy_amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    offer_keys = table.Column<string[]>(type: "text[]", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("awaited_fills_pkey", x => new { x.collective, x.buyer, x.buy_amount, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "bids_past",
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
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "bridge_routes_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    sender = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    receiver = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    fx_child = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "buy_in_offers_past",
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
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "caught_endpoints",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    endpoint = table.Column<string>(type: "text", nullable: false),
                    reason = table.Column<string>(type: "text", nullable: false),
                    caught_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    suspect_through = table.Column<long>(type: "bigint", nullable: false),
                    checked_through = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("caught_endpoints_pkey", x => new { x.chain_id, x.endpoint });
                });

            migrationBuilder.CreateTable(
                name: "curations_past",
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
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "delegations_past",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    @delegate = table.Column<string>(name: "delegate", type: "text", nullable: false, collation: "C"),
                    proxy = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "dispatchers_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    dispatcher = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "distributions_past",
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
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "endpoint_calls",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    method = table.Column<string>(type: "text", nullable: false),
                    calls = table.Column<long>(type: "bigint", nullable: false),
                    per_day = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("endpoint_calls_pkey", x => new { x.chain_id, x.position, x.method });
                });

            migrationBuilder.CreateTable(
                name: "event_changes",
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
                    kind = table.Column<string>(type: "text", nullable: false),
                    metadata_uri = table.Column<string>(type: "text", nullable: false),
                    reserve_price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("event_changes_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "event_tipping_past",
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
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "factories",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    tipping_paused = table.Column<bool>(type: "boolean", nullable: true),
                    payouts_paused = table.Column<bool>(type: "boolean", nullable: true),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("factories_pkey", x => new { x.address, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "factories_past",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    collective_count = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    paused = table.Column<bool>(type: "boolean", nullable: false),
                    voting_period = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    proposal_threshold = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    license_url = table.Column<string>(type: "text", nullable: true),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "factories_past",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    address = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    tipping_paused = table.Column<bool>(type: "boolean", nullable: true),
                    payouts_paused = table.Column<bool>(type: "boolean", nullable: true),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "failures",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    protocol = table.Column<string>(type: "text", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    problem = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("failures_pkey", x => new { x.chain_id, x.protocol });
                });

            migrationBuilder.CreateTable(
                name: "findings",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    table_name = table.Column<string>(type: "text", nullable: false),
                    row_key = table.Column<string>(type: "text", nullable: false),
                    subject = table.Column<string>(type: "text", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    key_values = table.Column<string[]>(type: "text[]", nullable: false),
                    ours = table.Column<string>(type: "text", nullable: false),
                    theirs = table.Column<string>(type: "text", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    found_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    given_up_with = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("findings_pkey", x => new { x.chain_id, x.table_name, x.row_key, x.subject });
                });

            migrationBuilder.CreateTable(
                name: "hashtags_past",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    hashtag = table.Column<string>(type: "text", nullable: true),
                    hashtag_bytes = table.Column<byte[]>(type: "bytea", nullable: true),
                    target = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "licenses_past",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    license_index = table.Column<long>(type: "bigint", nullable: false),
                    url = table.Column<string>(type: "text", nullable: false),
                    set_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    is_current = table.Column<bool>(type: "boolean", nullable: false),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "likes_past",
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
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "nft_contracts_past",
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
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "nfts_past",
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
                    royalty_basis_points = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    wrapped_contract = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    wrapped_token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    picture_url = table.Column<string>(type: "text", nullable: true),
                    stats_url = table.Column<string>(type: "text", nullable: true),
                    app_link_url = table.Column<string>(type: "text", nullable: true),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "notices",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    topic = table.Column<string>(type: "text", nullable: false),
                    text = table.Column<string>(type: "text", nullable: false),
                    raised_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("notices_pkey", x => new { x.chain_id, x.topic });
                });

            migrationBuilder.CreateTable(
                name: "parameter_changes",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    setting = table.Column<string>(type: "text", nullable: false),
                    number = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    address = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    approved = table.Column<bool>(type: "boolean", nullable: true),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("parameter_changes_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "profiles",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    logo_url = table.Column<string>(type: "text", nullable: false),
                    media_url = table.Column<string>(type: "text", nullable: false),
                    picture_url = table.Column<string>(type: "text", nullable: false),
                    stats_url = table.Column<string>(type: "text", nullable: false),
                    app_link_url = table.Column<string>(type: "text", nullable: false),
                    user_name = table.Column<string>(type: "text", nullable: false),
                    minted_for = table.Column<string>(type: "text", nullable: true),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("profiles_pkey", x => new { x.collective, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "proofs",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    from_block = table.Column<long>(type: "bigint", nullable: false),
                    to_block = table.Column<long>(type: "bigint", nullable: false),
                    method = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("proofs_pkey", x => new { x.chain_id, x.from_block });
                });

            migrationBuilder.CreateTable(
                name: "proposals_past",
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
                    executed_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    fee_refunded_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    canceled_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    receiver = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    amount = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    price = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    license_url = table.Column<string>(type: "text", nullable: true),
                    nft_contract = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    token_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: true),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "protocols",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    protocol = table.Column<string>(type: "text", nullable: false),
                    rules_hash = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    deployments = table.Column<string[]>(type: "text[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("protocols_pkey", x => new { x.chain_id, x.protocol });
                });

            migrationBuilder.CreateTable(
                name: "reactions_past",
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
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "registered_nfts_past",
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
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "repairs",
                schema: "indexer",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    repaired_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    cause = table.Column<string>(type: "text", nullable: false),
                    endpoints = table.Column<string[]>(type: "text[]", nullable: false),
                    from_block = table.Column<long>(type: "bigint", nullable: true),
                    to_block = table.Column<long>(type: "bigint", nullable: true),
                    changed_logs = table.Column<long>(type: "bigint", nullable: false),
                    changed_rows = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("repairs_pkey", x => new { x.chain_id, x.repaired_at });
                });

            migrationBuilder.CreateTable(
                name: "roles_past",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    account = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    global_agent = table.Column<bool>(type: "boolean", nullable: false),
                    curator = table.Column<bool>(type: "boolean", nullable: false),
                    curator_max_scope = table.Column<int>(type: "integer", nullable: false),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "schemas",
                schema: "indexer",
                columns: table => new
                {
                    protocol = table.Column<string>(type: "text", nullable: false),
                    tables = table.Column<string>(type: "text", nullable: false),
                    views = table.Column<string[]>(type: "text[]", nullable: false),
                    declaration_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    definitions_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    pending_script = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("schemas_pkey", x => x.protocol);
                });

            migrationBuilder.CreateTable(
                name: "tippers_past",
                schema: "rta",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    event_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tipper = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    total = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    tip_count = table.Column<long>(type: "bigint", nullable: false),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "transforms_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    transform_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    source_id = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    option_bits = table.Column<BigInteger>(type: "numeric(78,0)", nullable: false),
                    ipfs_metadata_hash = table.Column<string>(type: "text", nullable: false),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    created_block = table.Column<long>(type: "bigint", nullable: false),
                    created_tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    updated_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });

            migrationBuilder.CreateTable(
                name: "upgrades",
                schema: "livetree",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    block_number = table.Column<long>(type: "bigint", nullable: false),
                    log_index = table.Column<int>(type: "integer", nullable: false),
                    item = table.Column<int>(type: "integer", nullable: false),
                    block_time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    tx_hash = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    contract_kind = table.Column<string>(type: "text", nullable: false),
                    collective = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    previous_logic = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    logic = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("upgrades_pkey", x => new { x.chain_id, x.block_number, x.log_index, x.item });
                });

            migrationBuilder.CreateTable(
                name: "webhook_outbox",
                schema: "indexer",
                columns: table => new
                {
                    webhook = table.Column<string>(type: "text", nullable: false),
                    number = table.Column<long>(type: "bigint", nullable: false),
                    message_id = table.Column<string>(type: "text", nullable: false),
                    body = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("webhook_outbox_pkey", x => new { x.webhook, x.number });
                });

            migrationBuilder.CreateTable(
                name: "webhooks",
                schema: "indexer",
                columns: table => new
                {
                    name = table.Column<string>(type: "text", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    cursor = table.Column<string>(type: "text", nullable: false),
                    backlog = table.Column<long>(type: "bigint", nullable: false),
                    delivered = table.Column<long>(type: "bigint", nullable: false),
                    last_delivered_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    last_error = table.Column<string>(type: "text", nullable: true),
                    last_error_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    failing_since = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    retry_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    seen_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("webhooks_pkey", x => x.name);
                });

            // Undo records are positional, and most tables have gained columns. Recomputing a chain writes new ones.
            migrationBuilder.Sql("delete from indexer.undo; update indexer.chains set undo_floor = greatest(undo_floor, indexed_block);");

            // The documents are fetched once more, for their attributes.
            migrationBuilder.Sql("update indexer.metadata set retry_at = now() where state = 'fetched';");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "addresses",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "addresses_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "amendments",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "auctions_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "auto_sales",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "auto_sales_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "awaited_fills",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "bids_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "bridge_routes_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "buy_in_offers_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "caught_endpoints",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "curations_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "delegations_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "dispatchers_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "distributions_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "endpoint_calls",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "event_changes",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "event_tipping_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "factories",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "factories_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "factories_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "failures",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "findings",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "hashtags_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "licenses_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "likes_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "nft_contracts_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "nfts_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "notices",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "parameter_changes",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "profiles",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "proofs",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "proposals_past",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "protocols",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "reactions_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "registered_nfts_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "repairs",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "roles_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "schemas",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "tippers_past",
                schema: "rta");

            migrationBuilder.DropTable(
                name: "transforms_past",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "upgrades",
                schema: "livetree");

            migrationBuilder.DropTable(
                name: "webhook_outbox",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "webhooks",
                schema: "indexer");

            migrationBuilder.DropPrimaryKey(
                name: "undo_pkey",
                schema: "indexer",
                table: "undo");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "vaults");

            migrationBuilder.DropColumn(
                name: "deployment",
                schema: "indexer",
                table: "undo");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "treasury_balances_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "treasury_balances");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "transforms");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "transforms");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "transforms");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "transforms");

            migrationBuilder.DropColumn(
                name: "name",
                schema: "indexer",
                table: "tokens");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "tippers");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rta",
                table: "tickets_past");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rta",
                table: "tickets_past");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rta",
                table: "tickets_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "tickets_past");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rta",
                table: "ticket_records");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rta",
                table: "ticket_records");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rta",
                table: "ticket_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "ticket_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "ticket_metadata");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "ticket_holders_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "ticket_holders");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "taker_rewards_past");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "taker_rewards_past");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "taker_rewards_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "taker_rewards_past");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "taker_accounts");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "taker_accounts");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "taker_accounts");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "taker_accounts");

            migrationBuilder.DropColumn(
                name: "like_token",
                schema: "rara",
                table: "spends");

            migrationBuilder.DropColumn(
                name: "like_token_id",
                schema: "rara",
                table: "spends");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "spend_totals");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "roles");

            migrationBuilder.DropColumn(
                name: "earned_as_creator",
                schema: "rara",
                table: "reward_balances_past");

            migrationBuilder.DropColumn(
                name: "earned_as_maker",
                schema: "rara",
                table: "reward_balances_past");

            migrationBuilder.DropColumn(
                name: "earned_as_referrer",
                schema: "rara",
                table: "reward_balances_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "reward_balances_past");

            migrationBuilder.DropColumn(
                name: "earned_as_creator",
                schema: "rara",
                table: "reward_accounts");

            migrationBuilder.DropColumn(
                name: "earned_as_maker",
                schema: "rara",
                table: "reward_accounts");

            migrationBuilder.DropColumn(
                name: "earned_as_referrer",
                schema: "rara",
                table: "reward_accounts");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "reward_accounts");

            migrationBuilder.DropColumn(
                name: "amended_through",
                schema: "indexer",
                table: "reorgs");

            migrationBuilder.DropColumn(
                name: "is_pruned",
                schema: "indexer",
                table: "reorgs");

            migrationBuilder.DropColumn(
                name: "creator_basis_points",
                schema: "rara",
                table: "registrations");

            migrationBuilder.DropColumn(
                name: "creators",
                schema: "rara",
                table: "registrations");

            migrationBuilder.DropColumn(
                name: "option_bits",
                schema: "rara",
                table: "registrations");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "registered_nfts");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "registered_nfts");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "registered_nfts");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "registered_nfts");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "reactions");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "reactions");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "reactions");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "reactions");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "reaction_balances_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "reaction_balances");

            migrationBuilder.DropColumn(
                name: "amount",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "fee_refunded_at",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "license_url",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "nft_contract",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "price",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "receiver",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "token_id",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "proposal_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "position_counts_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "position_counts");

            migrationBuilder.DropColumn(
                name: "parameter_version",
                schema: "rara",
                table: "parameters_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "parameters_past");

            migrationBuilder.DropColumn(
                name: "parameter_version",
                schema: "rara",
                table: "parameters");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "parameters");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "nft_volumes");

            migrationBuilder.DropColumn(
                name: "app_link_url",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "picture_url",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "royalty_basis_points",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "stats_url",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "wrapped_contract",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "wrapped_token_id",
                schema: "livetree",
                table: "nft_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "nft_reaction_totals");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "nft_contracts");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "nft_contracts");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "nft_contracts");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "nft_contracts");

            migrationBuilder.DropColumn(
                name: "attribute_types",
                schema: "indexer",
                table: "metadata");

            migrationBuilder.DropColumn(
                name: "attribute_values",
                schema: "indexer",
                table: "metadata");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "likes");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "likes");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "likes");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "likes");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "like_tokens");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "like_tokens");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "like_tokens");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "like_tokens");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "licenses");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rta",
                table: "kiosks_past");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rta",
                table: "kiosks_past");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rta",
                table: "kiosks_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "kiosks_past");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rta",
                table: "kiosks");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rta",
                table: "kiosks");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rta",
                table: "kiosks");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "kiosks");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "holdings_past");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "holdings_past");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "holdings_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "holdings_past");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "holdings");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "holdings");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "holdings");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "holdings");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "hashtags");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "hashtags");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "hashtags");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "hashtags");

            migrationBuilder.DropColumn(
                name: "license_url",
                schema: "livetree",
                table: "factories");

            migrationBuilder.DropColumn(
                name: "paused",
                schema: "livetree",
                table: "factories");

            migrationBuilder.DropColumn(
                name: "proposal_threshold",
                schema: "livetree",
                table: "factories");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "factories");

            migrationBuilder.DropColumn(
                name: "voting_period",
                schema: "livetree",
                table: "factories");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rta",
                table: "events_past");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rta",
                table: "events_past");

            migrationBuilder.DropColumn(
                name: "finalized_at",
                schema: "rta",
                table: "events_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "events_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "event_tipping");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rta",
                table: "event_records");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rta",
                table: "event_records");

            migrationBuilder.DropColumn(
                name: "finalized_at",
                schema: "rta",
                table: "event_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "event_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "distributions");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "dispatchers");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "delegation_records");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "curves_past");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "curves_past");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "curves_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "curves_past");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "curves");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "curves");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "curves");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "curves");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "curator_tokens");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "curator_tokens");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "curator_tokens");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "curator_tokens");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "curator_reaction_totals");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "curator_positions_past");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "curator_positions_past");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "curator_positions_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "curator_positions_past");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rara",
                table: "curator_accounts");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rara",
                table: "curator_accounts");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rara",
                table: "curator_accounts");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "curator_accounts");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "rta",
                table: "curation_records");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "rta",
                table: "curation_records");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "rta",
                table: "curation_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rta",
                table: "curation_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "curated_nfts");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "collectives_past");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "collectives_past");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "collectives_past");

            migrationBuilder.DropColumn(
                name: "paused",
                schema: "livetree",
                table: "collectives_past");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "collectives_past");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "collective_records");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "collective_records");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "collective_records");

            migrationBuilder.DropColumn(
                name: "paused",
                schema: "livetree",
                table: "collective_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "collective_records");

            migrationBuilder.DropColumn(
                name: "confirmed_block",
                schema: "indexer",
                table: "chains");

            migrationBuilder.DropColumn(
                name: "refetch_from",
                schema: "indexer",
                table: "chains");

            migrationBuilder.DropColumn(
                name: "refetch_to",
                schema: "indexer",
                table: "chains");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "buy_in_offer_records");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "buy_in_offer_records");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "buy_in_offer_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "buy_in_offer_records");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "rara",
                table: "bridge_routes");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "bids");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "bids");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "bids");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "bids");

            migrationBuilder.DropColumn(
                name: "created_at",
                schema: "livetree",
                table: "auctions");

            migrationBuilder.DropColumn(
                name: "created_block",
                schema: "livetree",
                table: "auctions");

            migrationBuilder.DropColumn(
                name: "created_tx_hash",
                schema: "livetree",
                table: "auctions");

            migrationBuilder.DropColumn(
                name: "updated_at",
                schema: "livetree",
                table: "auctions");

            migrationBuilder.AddPrimaryKey(
                name: "undo_pkey",
                schema: "indexer",
                table: "undo",
                columns: new[] { "chain_id", "block_number", "table_name" });
        }
    }
}
