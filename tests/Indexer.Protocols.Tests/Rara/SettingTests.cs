using Indexer.Rara;
using static Indexer.Rara.RaraContracts;

namespace Indexer.Protocols.Tests;

public sealed class SettingTests : RaraScenario
{
    [Fact]
    public async Task Each_setting_has_its_history_and_the_version_follows_the_price()
    {
        var addresses = At(AddressManager);
        Mine(
            (Settings, new ReactionPriceUpdated(7)),
            (Settings, new ApprovedCuratorVaultsUpdated(Curve2, false)),
            (addresses, new RoyaltyRegistryAddressUpdated(Carol)),
            (addresses, new DispatcherManagerUpdated(Dave))
        );

        await Expect(
            "select setting, number, address, approved from rara.parameter_changes order by block_number, log_index",
            "payment_token | null | usdc | null",
            "reaction_price | 100 | null | null",
            "reaction_price | 7 | null | null",
            "approved_curator_vaults | null | SigmoidCuratorVault2 | f",
            "royalty_registry | null | carol | null",
            "dispatcher_manager | null | dave | null"
        );
        await Expect(
            "select royalty_registry, dispatcher_manager, role_manager from rara.addresses",
            "carol | dave | 0x0"
        );
        await Expect(
            "select parameter_version from rara.parameters",
            $"{Abi.Id(Usdc, (BigInteger)7, BigInteger.Zero)}"
        );
    }

    [Fact]
    public async Task A_transform_has_its_reaction_before_anyone_buys_it()
    {
        Mine(Registering(Alice));

        var version = Abi.Id(Usdc, (BigInteger)100, BigInteger.Zero);
        await Expect(
            "select reaction_id, reaction_price from rara.reactions_on_sale",
            $"{RaraIds.Reaction(version, TransformId)} | 100"
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(135)]
    [InlineData(136)]
    [InlineData(300)]
    public Task The_SQL_hash_is_Keccak_on_either_side_of_a_blocks_end(int length)
    {
        var message = new byte[length];
        new Random(length).NextBytes(message);
        return Expect(
            $"select '0x' || encode(rara.keccak256('\\x{Convert.ToHexString(message)}'), 'hex')",
            Hash.Keccak(message).ToString()
        );
    }

    [Fact]
    public async Task The_SQL_ids_are_those_that_the_real_contracts_logged_in_the_sample()
    {
        var matches = await TestSql.ListAsync<bool>(
            await Sample.SharedDatabaseAsync(),
            """
            select bool_and(source_id = rara.source_id(nft_chain_id, nft_address, nft_id)) from rara.registered_nfts
            union all
            select bool_and(curator_token_id = rara.curator_token_id(nft_chain_id, nft_address, nft_id, payment_token))
            from rara.curator_tokens
            union all
            select bool_or(reaction_id in (select reaction_id from rara.reactions)) from rara.reactions_on_sale
            """
        );

        Assert.Equal([true, true, true], matches);
    }
}
