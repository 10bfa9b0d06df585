using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree.Projections;

/// <summary>
/// The terms of offers in SEDC. No log tells them, so they are read at a creation and whenever they are used.
/// </summary>
internal static class AutoSaleProjection
{
    private static readonly Function SetCallV1 = new("setAutosaleSEDCSetting(uint256,uint256,uint256)");
    private static readonly Function SetCallV2 = new("setAutosaleSEDCSettings(uint256,uint256,uint256)");

    public static void Define(ProtocolBuilder builder)
    {
        builder.OnCall<AutoSaleTerms>(ManagerV1, SetCallV1, (_, rows) => Read(rows.Emitter.Address, rows));
        builder.OnCall<AutoSaleTerms>(BuyInManager, SetCallV2, (_, rows) => Read(rows.Emitter.Parent, rows));
        builder.Prefetch<Mint>(FactoryV1, (mint, context) => TermsAt(mint.Vault, context));
        builder.Prefetch<Mint>(FactoryV2, (mint, context) =>
            TermsAt(context.Call(mint.Vault, BuyInManagerOf), context)
        );
    }

    public static void Read(Address collective, IProjection rows)
    {
        var keeper = rows.Find(new Collective(collective))?.BuyInManager ?? collective;
        if (TermsAt(keeper, rows) is not { } terms)
            return;
        var sale = rows.Edit(new AutoSale(collective));
        sale.RatioNumerator = terms.Numerator;
        sale.RatioDenominator = terms.Denominator;
        sale.SaleLimit = terms.Limit;
        sale.ReadBlock = rows.BlockNumber;
    }

    /// <summary>Null if the contract lacks the getters, which are inferred for generation 2.</summary>
    public static AutoSaleTerms? TermsAt(Address keeper, IContractReader reader)
    {
        reader.Want(keeper, AutoSaleDenominator);
        reader.Want(keeper, AutoSaleLimit);
        return
            reader.TryCall(keeper, AutoSaleNumerator, out var numerator)
            && reader.TryCall(keeper, AutoSaleDenominator, out var denominator)
            && reader.TryCall(keeper, AutoSaleLimit, out var limit)
            ? new(numerator, denominator, limit)
            : null;
    }
}

internal sealed record AutoSaleTerms(BigInteger Numerator, BigInteger Denominator, BigInteger Limit);
