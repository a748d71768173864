using System.Xml.Linq;
using Xunit;

namespace Device.Tests;

public class FrameworkVersionTests
{
    [Theory]
    [InlineData("docs/getting-started.md")]
    [InlineData("docs/displays.md")]
    [InlineData("nuget/README.md")]
    public void ThePageNamesTheNanoFrameworkThatTheLibraryIsBuiltFor(string page)
    {
        string version = XDocument.Load(Repository.PathOf("nf-display-drivers/packages.config")).Descendants("package")
            .Single(package => (string)package.Attribute("id") == "nanoFramework.CoreLibrary").Attribute("version").Value;

        Assert.Contains($"nanoFramework {Version.Parse(version).Major}.x", File.ReadAllText(Repository.PathOf(page)));
    }
}
