using System;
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

            // Undo records are positional, and most tables have gained columns. Recomputing a chain writes new ones.
            migrationBuilder.Sql("delete from indexer.undo; update indexer.chains set undo_floor = greatest(undo_floor, indexed_block);");

            // The documents are fetched once more, for their attributes.
            migrationBuilder.Sql("update indexer.metadata set retry_at = now() where state = 'fetched';");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "endpoint_calls",
                schema: "indexer");

            migrationBuilder.DropTable(
                name: "notices",
                schema: "indexer");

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
        }
    }
}
