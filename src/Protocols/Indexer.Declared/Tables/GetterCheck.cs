namespace Indexer.Declared.Tables;

/// <summary>Compares columns of a declared table with a getter's results.</summary>
internal sealed class GetterCheck
{
    private readonly ContractKind contract;
    private readonly AbiFunction function;
    private readonly Getter<ReturnData> getter;
    private readonly Column? at;
    private readonly Column[] arguments;
    private readonly Column?[] compared;

    public GetterCheck(CheckDeclaration declaration, Table table, ContractSet contracts)
    {
        var (contractName, functionName) = declaration.Call.Split("CONTRACT.GETTER");
        var called = contracts.Named(contractName);
        contract = called.Kind;
        function = FunctionOf(called, functionName, declaration.With.Count);
        getter = new(function.Signature);

        if (declaration.At is null && contract.IsDiscovered)
            throw declaration.Call.Problem(
                $"there can be many {contract.Name}. Name the column of the one to call, as \"at\"."
            );
        if (declaration.Results.Count > Results.Count)
            throw declaration.Call.Problem(
                $"{function.Signature} has {Results.Count} results, "
                    + $"and \"equals\" names {declaration.Results.Count} columns."
            );
        if (function.Inputs.Any(input => input.Parts.Count > 0))
            throw declaration.Call.Problem(
                $"{function.Signature} takes a list or a tuple, and only single values can be passed."
            );

        at = declaration.At is { } address ? ColumnOf(table, address, AbiType.Of(typeof(Address))) : null;
        arguments = [.. declaration.With.Zip(function.Inputs, (column, type) => ColumnOf(table, column, type))];
        compared =
        [
            .. declaration.Results.Zip(Results, (column, type) =>
                column is null ? null : ColumnOf(table, column, type)
            ),
        ];
    }

    // A getter that returns one struct is taken to return its components.
    private IReadOnlyList<AbiType> Results => ReturnsStruct ? function.Outputs[0].Parts : function.Outputs;

    private bool ReturnsStruct => function.Outputs is [{ Kind: AbiKind.Tuple }];

    /// <summary>A row that lacks the address or an argument is left unchecked.</summary>
    public void Check(Row row, IVerification check)
    {
        var values = Array.ConvertAll(arguments, column => column.GetValue(row));
        var target = at is null ? check.Deployment.Find(contract) : (Address?)at.GetValue(row);
        if (target is not { IsZero: false } address || values.Contains(null))
            return;

        var results = check.Call(address, getter, [.. values.Zip(function.Inputs, ArgumentOf)]).As(function.Outputs)
            ?? throw new IndexerException($"{function.Signature} of {address} does not answer as its ABI says.");
        if (ReturnsStruct)
            results = (object[])results[0];
        foreach (var (column, type, result) in compared.Zip(Results, results))
        {
            if (column is not null)
                check.Expect(column.Name, column.GetValue(row), ColumnValues.Of(type, result));
        }
    }

    private static AbiFunction FunctionOf(DeclaredContract contract, Term name, int argumentCount)
    {
        var isSignature = name.Text.Contains('(', StringComparison.Ordinal);
        Func<AbiFunction, string> nameOf = isSignature ? known => known.Signature : known => known.Name;
        var chosen = name.Choose($"a function in the ABI of {contract.Name}", contract.Functions, nameOf);
        var overloads = contract
            .Functions.Where(known => nameOf(known) == nameOf(chosen))
            .DistinctBy(known => known.Signature)
            .ToList();
        var choices = string.Join(", ", overloads.Select(overload => overload.Signature));
        return overloads.FindAll(overload => overload.Inputs.Count == argumentCount) switch
        {
            [var only] => only,
            [] => throw name.Problem(
                $"\"with\" names {argumentCount} columns, and must name one for each argument of {choices}."
            ),
            _ => throw name.Problem($"'{name}' is overloaded. Name one of {choices}."),
        };
    }

    private static Column ColumnOf(Table table, Term name, AbiType type)
    {
        var column = name.Choose($"a column of {table.Name}", table.OwnColumns, known => known.Name);
        return column.Type == ColumnValues.TypeOf(type)
            ? column
            : throw name.Problem(
                $"the type of '{name}' does not fit: "
                    + $"it is {ColumnValues.Describe(column.Type)}, and the getter needs {type}."
            );
    }

    // What fills one word is passed as that word, which serves for every width and sign.
    private static object ArgumentOf(object? value, AbiType type)
    {
        var word = new byte[AbiType.Word];
        switch (value)
        {
            case BigInteger number:
                var unsigned = number & ((BigInteger.One << (8 * AbiType.Word)) - 1);
                unsigned.TryWriteBytes(
                    word.AsSpan(^unsigned.GetByteCount(isUnsigned: true)),
                    out _,
                    isUnsigned: true,
                    isBigEndian: true
                );
                return new Hash(word);
            case string text when type.Kind == AbiKind.String:
                return (ChainText)text;
            case string hex:
                var bytes =
                    type.Kind == AbiKind.Bytes ? new byte[Math.Max(0, hex.Length / 2 - 1)] : word.AsSpan(..type.Size);
                if (!Hex.TryDecode(hex, bytes))
                    throw new IndexerException($"an argument is not the {type} that the getter needs.");
                return type.Kind == AbiKind.Bytes ? bytes.ToArray() : new Hash(word);
            default:
                return value!;
        }
    }
}
