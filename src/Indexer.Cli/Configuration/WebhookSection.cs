using Indexer.Feed;
using Indexer.Feed.Webhooks;

namespace Indexer.Cli.Configuration;

/// <summary>The <c>webhooks</c> section. No message here repeats a URL or a secret.</summary>
internal static class WebhookSection
{
    private const string SecretPrefix = "whsec_";
    private const int LongestName = 64;

    private static readonly Key<Uri> Url = Values
        .Url("https", "http")
        .Named("url", "Where to POST each item.", required: true);
    private static readonly Key<IReadOnlyList<byte[]>> Secrets = Values
        .Text.Select(SecretOf)
        .List()
        .Named(
            "secret",
            "whsec_ and then base64; or a list of two such secrets, while one replaces the other.",
            required: true
        );
    private static readonly Key<string> Name = Values
        .Text.Select(NameOf)
        .Named("name", "What its place in the feed is kept under. Without it, a new URL is a new webhook.");
    private static readonly Key<bool> FromStart = Values.Flag.Named(
        "fromStart",
        "Whether a new webhook starts at the first item ever. Otherwise it starts now."
    );
    private static readonly Key<int> Confirmations = Values
        .Count(0, 1_000_000)
        .Named("confirmations", "The blocks that must be indexed after an item's own before it is sent.");
    private static readonly Key<TimeSpan> Timeout = Values.Duration.Named("timeout", "How long one attempt may take.");
    private static readonly Key<long> ChainId = Values
        .Whole(1, long.MaxValue)
        .Named("chainId", "Only this chain's items.");
    private static readonly Key<long> Chain = ChainId with { Name = "chain", Description = "The same as chainId." };
    private static readonly Key<IReadOnlyList<(string Text, JsonPlace Place)>> Kinds = Values
        .Text.Select((text, place) => (text, place))
        .List()
        .Named("kinds", "Only these kinds of items, such as TIP_SENT.");
    private static readonly Key<string> Account = Values
        .Text.Select(AccountOf)
        .Named("account", "Only items with this account or counterparty.");
    private static readonly Key<string> Subject = Values.Text.Named(
        "subject",
        "Only items with this subject, in any letter case."
    );

    /// <summary>The entries, to be read once the protocols and chains are known.</summary>
    public static readonly Shape<IReadOnlyList<Section>> Shape = Section
        .Of([Url, Secrets, Name, FromStart, Confirmations, Timeout, ChainId, Chain, Kinds, Account, Subject], section =>
            section
        )
        .List(mayBeEmpty: true);

    public static IReadOnlyList<Webhook> Read(
        IReadOnlyList<Section> sections,
        Catalog catalog,
        IReadOnlyList<long> chains
    )
    {
        List<Webhook> webhooks = [];
        foreach (var section in sections)
        {
            var webhook = new Webhook(section.Get(Url), section.Get(Secrets), section.Find(Name))
            {
                Filter = FilterOf(section, catalog, chains),
                FromStart = section.Get(FromStart, false),
                Confirmations = section.Get(Confirmations, 0),
                Timeout = section.Get(Timeout, Webhook.DefaultTimeout),
            };
            if (webhooks.Exists(earlier => earlier.Name == webhook.Name))
                throw section.Place.Problem(
                    "an earlier webhook has this name, or this URL. Give each a \"name\" of its own."
                );
            webhooks.Add(webhook);
        }
        return webhooks;
    }

    private static FeedFilter FilterOf(Section section, Catalog catalog, IReadOnlyList<long> chains)
    {
        var chainKeys = Array.FindAll([ChainId, Chain], section.Has);
        if (chainKeys.Length > 1)
            throw section.Place.Problem("chain and chainId are the same. Keep one of them.");
        long? chainId = chainKeys is [var key] ? section.Get(key) : null;
        if (chainId is { } id && !chains.Contains(id))
            throw section.Place.Problem($"chain {id} is not configured. The chains are {string.Join(", ", chains)}.");

        var words = catalog.Protocols.SelectMany(protocol => protocol.ActivityWords).Distinct().ToList();
        return new()
        {
            ChainId = chainId,
            Kinds = section
                .Find(Kinds)
                ?.Select(kind => kind.Place.Choose("a kind of item", kind.Text, words, word => word))
                .ToHashSet(),
            Account = section.Find(Account),
            Subject = section.Find(Subject),
        };
    }

    private static byte[] SecretOf(string text, JsonPlace place)
    {
        var bytes = new byte[text.Length];
        return
            text.StartsWith(SecretPrefix, StringComparison.Ordinal)
            && Convert.TryFromBase64String(text[SecretPrefix.Length..], bytes, out var length)
            && length > 0
            ? bytes[..length]
            : throw place.Problem(
                "a secret is whsec_ and then base64. Make one with: echo whsec_$(openssl rand -base64 32)"
            );
    }

    private static string NameOf(string text, JsonPlace place) =>
        text.Length <= LongestName
        && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.')
            ? text
            : throw place.Problem($"a name has up to {LongestName} letters, digits, dashes, dots and underscores.");

    private static string AccountOf(string text, JsonPlace place) =>
        Address.TryParse(text, out var address)
            ? address.ToString()
            : throw place.Problem("an address is expected here: 0x and 40 hex digits.");
}
