using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Indexer.Migrations.Generated
{
    /// <inheritdoc />
    public partial class PositionCounts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "position_counts",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    token_contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    positions = table.Column<long>(type: "bigint", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("position_counts_pkey", x => new { x.token_contract, x.chain_id, x.deployment });
                });

            migrationBuilder.CreateTable(
                name: "position_counts_past",
                schema: "rara",
                columns: table => new
                {
                    chain_id = table.Column<long>(type: "bigint", nullable: false),
                    token_contract = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    positions = table.Column<long>(type: "bigint", nullable: false),
                    updated_block = table.Column<long>(type: "bigint", nullable: false),
                    deployment = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    replaced_block = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "position_counts",
                schema: "rara");

            migrationBuilder.DropTable(
                name: "position_counts_past",
                schema: "rara");
        }
    }
}
