namespace NfDisplayDrivers.Tool;

/// <summary>What generated C# holds in place of an asset's stored bytes, so that a board need not convert them.</summary>
internal interface IPreparedForm
{
    IEnumerable<Array> Arrays { get; }

    /// <summary>Does what the generated code does.</summary>
    object Open();
}
