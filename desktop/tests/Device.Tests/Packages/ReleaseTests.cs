using System.Text.RegularExpressions;
using Xunit;

namespace Device.Tests;

public class ReleaseTests
{
    [Fact]
    public void TheWorkflowPacksEveryPackage()
    {
        IEnumerable<string> packable = Repository.Files(".", "*.csproj")
            .Where(project => Regex.IsMatch(File.ReadAllText(project), "<(PackageId|PackAsTool|NuspecFile)>"))
            .Select(project => Repository.Relative(Path.GetDirectoryName(project)));
        string workflow = File.ReadAllText(Repository.PathOf(".github/workflows/windows.yml"));

        Assert.Equal(packable.Order(), Regex.Match(workflow, "for project in (.*); do").Groups[1].Value.Split(' ').Order());
    }
}
