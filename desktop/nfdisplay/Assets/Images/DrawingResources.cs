using System.Reflection;
using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>Lets a method that is drawn on the PC use assets that were written with --resource.</summary>
internal static class DrawingResources
{
    /// <summary>C# for the one method of a board's that their classes call.</summary>
    public const string StandIn = """
        namespace nanoFramework.Runtime.Native
        {
            static class ResourceUtility
            {
                public static System.Func<string, byte[]> Read;

                public static object GetObject(System.Resources.ResourceManager set, System.Enum id, int offset, int length) =>
                    Read(id.ToString())[offset..(offset + length)];
            }
        }
        """;

    /// <summary>Has the stand-in read from the .resx files beside the C# files, where the converter has put them.</summary>
    public static void Connect(Assembly drawing, IReadOnlyList<string> sources)
    {
        Lazy<ResourceSet[]> sets = new(() => [.. sources.Select(Path.GetFullPath).Select(SharedResx.PathBeside).Distinct()
            .Where(File.Exists).Select(path => ResourceSet.Read("", path, new InputFiles()))]);
        Func<string, byte[]> read = key =>
            sets.Value.Select(set => set.Values.GetValueOrDefault(key)).OfType<byte[]>().FirstOrDefault()
            ?? throw new BadInputException($"no {SharedResx.Name}.resx beside the C# files holds {key}; convert that again");
        drawing.GetType("nanoFramework.Runtime.Native.ResourceUtility")!.GetField("Read")!.SetValue(null, read);
    }
}
