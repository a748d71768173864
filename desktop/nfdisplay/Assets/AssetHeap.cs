using NfDisplayDrivers.Bench;
using NfDisplayDrivers.Counting;

namespace NfDisplayDrivers.Tool;

/// <summary>What an asset takes of a board's heap, measured after it has been loaded as by a program and drawn once.</summary>
/// <param name="Kept">The bytes that stay, with the runtime's tables for its generated class.</param>
/// <param name="WhileLoading">Those, and the arrays that it is made from and does not keep.</param>
internal sealed record AssetHeap(int Kept, int WhileLoading)
{
    private const int LargestCanvas = 240;

    public static AssetHeap Of(Asset asset, AssetTarget target)
    {
        IPreparedForm? prepared = target.IsCSharp ? asset.Prepared : null;
        object opened = prepared?.Open() ?? asset.Open(asset.Data);
        Array[] arrays = [.. prepared?.Arrays ?? asset.Pieces ?? [asset.Data]];

        // What an asset in flash draws goes to the cache that all share.
        if (asset.Pieces is null)
        {
            Draw(opened);
        }

        int kept = Footprint.Of(opened).HeapBytes + (target.IsCSharp ? TablesFor(target.HoldsArrays ? arrays : []) : 0);
        int dropped = asset.Pieces is null && prepared is null ? Footprint.Of(asset.Data, apart: opened).HeapBytes : 0;
        return new AssetHeap(kept, kept + dropped);
    }

    // Some tables are made only when they are first needed.
    private static void Draw(object opened)
    {
        if (opened is Image image)
        {
            new Canvas(Math.Min(image.Width, LargestCanvas), Math.Min(image.Height, LargestCanvas)).DrawImage(0, 0, image);
        }
        else
        {
            new Canvas(LargestCanvas, LargestCanvas).DrawText(0, 0, "0Aa", new TextStyle((Font)opened));
        }
    }

    // The compiler gives each initialiser a static field that holds an empty struct, and each size of them a type.
    private static int TablesFor(Array[] arrays)
    {
        int sizes = arrays.DistinctBy(Buffer.ByteLength).Count();
        long withClass = HeapBlocks.Assembly(references: 0, types: 1 + sizes, arrays.Length, arrays.Length, methods: 1);
        return (int)(withClass - HeapBlocks.Assembly(0, 0, 0, 0, 0)) + (arrays.Length * HeapBlocks.Object(fields: 0));
    }
}
