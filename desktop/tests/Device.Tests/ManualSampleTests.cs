using System.Text.RegularExpressions;
using Xunit;

namespace Device.Tests;

/// <summary>Compiles each C# sample in the manual for a board, as the body of a method and any classes after it.</summary>
public partial class ManualSampleTests
{
    // What a sample may take as given by the samples before it.
    private const string Given = "static Display display; static Panel panel; static Wiring wiring; static Image image;";

    // The page on testing screens holds desktop code, and the guide whole files. Example.Tests and GuideTests run those.
    public static TheoryData<string> Pages => [.. Repository.Files("docs", "*.md").Select(Repository.Relative)
        .Concat(["README.md", "nuget/README.md"])
        .Except(["docs/testing-screens.md", "docs/guide.md"])
        .Where(page => Sample().IsMatch(File.ReadAllText(Repository.PathOf(page))))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void EverySampleCompilesAndKeepsToTheBoardsRules(string page) =>
        Assert.All(Sample().Matches(File.ReadAllText(Repository.PathOf(page))), sample =>
            Assert.Empty(BoardRules.Check(DeviceAssemblies.Compile($$"""
            {{sample.Groups["usings"]}}
            {{ManualStandIns.Source}}
            namespace Manual
            {
                using NfDisplayDrivers;

                class Sample { {{Given}} static void Run() { {{sample.Groups["body"]}} } }
                {{sample.Groups["types"]}}
            }
            """))));

    [GeneratedRegex(
        @"```csharp\n(?<usings>(using [\w.]+;\n)*)(?<body>.*?)(?<types>\nsealed class .*?)?```", RegexOptions.Singleline)]
    private static partial Regex Sample();
}
