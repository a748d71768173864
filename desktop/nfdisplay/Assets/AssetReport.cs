using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Tells how to use an asset that has been written, and what it costs.</summary>
internal static class AssetReport
{
    private const int MostListedConstants = 12;

    // From here on, an asset is worth the cache that it would share with others.
    private const int LargeInRam = 4096;

    /// <param name="report">Where to.</param>
    /// <param name="asset">The asset.</param>
    /// <param name="target">Where it has gone.</param>
    public static void Print(TextWriter report, Asset asset, AssetTarget target)
    {
        report.WriteLine($"{target.Path}: {asset.Summary}");
        report.WriteLine($"Use:   {DescribeUse(asset, target)}");
        if (target.ResourcePath is { } resource)
        {
            report.WriteLine($"Add:   {SharedResx.ProjectLine(resource)}");
            report.WriteLine("       and the package nanoFramework.ResourceManager, once for all assets in this folder;");
            report.WriteLine("       the project may have no other .resx file");
        }

        report.WriteLine(target.HoldsArrays
            ? $"Flash: {asset.ArrayBytes:N0} bytes, {Math.Ceiling(asset.ArrayBytes * 100.0 / 65536)}% of the 64 KB that an "
                + "assembly has for all its arrays"
            : $"Flash: {asset.Data.Length:N0} bytes");
        if (target.HoldsArrays)
        {
            ArrayRoom room = ArrayRoom.Around(target.Path);
            int left = AssetOutput.MostBytesInCSharp - room.Taken - asset.ArrayBytes;
            report.WriteLine(left >= 0
                ? $"Left:  {About(left)} {room.Where}"
                : $"Left:  nothing: it is {About(-left)} over {room.Where}, and a board would not load that; use --resource");
        }

        report.WriteLine($"RAM:   {DescribeRam(asset, target)}");
        if (asset.Pieces is null && asset.Data.Length > LargeInRam && (target.IsCSharp || !asset.CanStream))
        {
            report.WriteLine("Tip:   with --in-flash it would take almost no RAM");
        }

        // A .bin file has no room for names, so there the report is their only record.
        int listed = target.IsCSharp ? MostListedConstants : int.MaxValue;
        foreach ((string name, char code) in asset.Constants.Take(listed))
        {
            report.WriteLine($"Icon:  {name} = {CSharpFile.Literal(code)}");
        }

        if (asset.Constants.Count > listed)
        {
            report.WriteLine($"Icon:  and {asset.Constants.Count - listed:N0} more");
        }

        foreach (string note in asset.Notes)
        {
            report.WriteLine($"Note:  {Terminal.OneLine(note)}");
        }
    }

    private static string DescribeUse(Asset asset, AssetTarget target)
    {
        string load = $"{CSharpNames.Escape($"{target.Namespace}.{target.Name}")}.Load{(asset.IsAnimation ? "Animation" : "")}()";
        string use = target.IsCSharp ? $"{load}, once the file is added to your .nfproj"
            : asset.Pieces is not null ? $"Flash{(asset.IsAnimation ? "Animation" : asset.Type)}.FromReader(reader)"
            : asset.Data.Length > AssetOutput.LargestArray ? "Image.FromReader(reader)"
            : $"{asset.Type}.FromBytes(bytes)";
        return asset.Pieces is null ? use : $"{use}; it needs the Widgets package";
    }

    private static string DescribeRam(Asset asset, AssetTarget target)
    {
        const string streamed = "one row, or up to 4 KB of rows, with Image.FromReader";
        if (asset.Pieces is not null)
        {
            return $"{About(AssetHeap.Of(asset, target).Kept)}, and the cache of {FlashCache.DefaultSize:N0} "
                + "that all assets in flash share";
        }

        if (asset.Data.Length > AssetOutput.LargestArray)
        {
            return $"{streamed}; it is too large for one array";
        }

        (int kept, int loading) = AssetHeap.Of(asset, target);
        return About(kept)
            + (About(loading) != About(kept) ? $", and {About(loading)} while it is unpacked" : "")
            + (asset.CanStream && !target.IsCSharp ? $"; or {streamed}" : "");
    }

    private static string About(int bytes) => $"about {(bytes + 50) / 100 * 100:N0} bytes";
}
