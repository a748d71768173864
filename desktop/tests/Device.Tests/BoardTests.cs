using System.Reflection;
using Xunit;
using TestClass = nanoFramework.TestFramework.TestClassAttribute;
using TestMethod = nanoFramework.TestFramework.TestMethodAttribute;

namespace Device.Tests;

/// <summary>Runs nf-display-drivers.Tests on the desktop.</summary>
public class BoardTests
{
    private static readonly Dictionary<string, MethodInfo> Methods = typeof(BoardTests).Assembly.GetTypes()
        .SelectMany(type => type.GetTypeInfo().DeclaredMethods)
        .Where(method => method.IsDefined(typeof(TestMethod)))
        .ToDictionary(method => $"{method.DeclaringType.Name}.{method.Name}");

    public static IEnumerable<TheoryDataRow<string>> Names =>
        Methods.Keys.Select(name => new TheoryDataRow<string>(name) { Label = name });

    [Theory]
    [MemberData(nameof(Names))]
    public void Run(string name)
    {
        MethodInfo method = Methods[name];
        Assert.True(method.IsPublic && method.DeclaringType.IsDefined(typeof(TestClass)), "A board would pass over this test.");
        Assert.True(method.IsStatic, "A board calls a test with no instance: make it static.");

        try
        {
            method.CreateDelegate<Action>()();
        }
        catch (nanoFramework.TestFramework.SkipTestException skip)
        {
            Assert.Skip(skip.Message);
        }
    }
}
