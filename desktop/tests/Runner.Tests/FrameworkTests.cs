using Mono.Cecil;

namespace Runner.Tests;

public class FrameworkTests : ProgramTest
{
    [Fact]
    public void EveryMemberOfEveryStandInIsModelled()
    {
        string[] standIns = [.. BoardAssemblies.Images.Keys.Where(BoardAssemblies.IsFramework).Except(["mscorlib"])];

        Assert.Contains("System.Device.Pwm", standIns);
        Assert.Empty(standIns.SelectMany(Unmodelled));
    }

    [Fact]
    public void OfCoreLibraryOnlyAFewRareMembersAreRefused() => Assert.Equal(
        [
            "Guid.TryParseGuidWithDashes", "IOException.ErrorCode", "ObjectDisposedException..ctor",
            "RemotingServices.IsTransparentProxy", "SpinWait.SpinOnce", "Thread.SpinWait",
        ],
        Unmodelled("mscorlib").Order(StringComparer.Ordinal));

    [Fact]
    public void AsOnABoardAnEnumIsItsNumberAndCheckedDoesNotThrow() => Assert.Equal("1 5 -2147483648", Printed(1, """
        Debug.WriteLine(DayOfWeek.Monday.ToString()); Debug.WriteLine($"{DayOfWeek.Friday}");
        int most = int.MaxValue; Debug.WriteLine(checked(most + 1).ToString());
        """));

    [Fact]
    public void EveryStaticConstructorRunsBeforeMain() => Assert.Equal("unused main", Printed(
        1, """Debug.WriteLine("main");""", """class Unused { static Unused() => Debug.WriteLine("unused"); }"""));

    [Fact]
    public void TheClockCanBeSet() => Assert.Equal("1970 2030-05-06 07:08:11 2", Printed(3, """
        Debug.WriteLine(DateTime.UtcNow.Year.ToString());
        nanoFramework.Runtime.Native.Rtc.SetSystemTime(new DateTime(2030, 5, 6, 7, 8, 9));
        var watch = Stopwatch.StartNew(); Thread.Sleep(2500);
        Debug.WriteLine(DateTime.UtcNow.ToString("yyyy-MM-dd HH:mm:ss") + " " + watch.Elapsed.Seconds);
        """));

    [Fact]
    public void AStopwatchCountsWholeMillisecondsAndDoesNotResume() => Assert.Equal("3 1 0 10000000 4", Printed(1, """
        var watch = Stopwatch.StartNew(); Thread.Sleep(350); watch.Stop(); Thread.Sleep(10);
        long first = watch.ElapsedMilliseconds / 100;
        watch.Start(); Thread.Sleep(120);
        Debug.WriteLine($"{first} {watch.ElapsedMilliseconds / 100} {watch.ElapsedTicks % 10000} {Stopwatch.Frequency}");
        Debug.WriteLine($"{Environment.TickCount64 / 100}");
        """));

    [Fact]
    public void ALineEndsWithTwoCharactersOnEveryPc() => Assert.Equal("5", Printed(
        1, """Debug.WriteLine(new System.Text.StringBuilder().AppendLine("a").AppendLine().Length.ToString());"""));

    [Fact]
    public void MathTextAndCollectionsWork() => Assert.Equal("3x2 a", Printed(1, """
        var queue = new Queue(); queue.Enqueue("a");
        Debug.WriteLine(new System.Text.StringBuilder().Append(Math.Sqrt(9)).Append('x')
            .Append(System.Text.Encoding.UTF8.GetBytes("é").Length).ToString() + " " + queue.Dequeue());
        """));

    private static IEnumerable<string> Unmodelled(string assembly)
    {
        static bool IsVisible(TypeDefinition type) => type.IsPublic || (type.IsNestedPublic && IsVisible(type.DeclaringType));

        using BoardAssemblies assemblies = new();
        var user = ModuleDefinition.CreateModule("User", ModuleKind.Dll);
        return [.. assemblies.Open(assembly).GetTypes()
            .Where(type => IsVisible(type) && !type.HasGenericParameters
                && !type.Name.EndsWith("Attribute", StringComparison.Ordinal))
            .SelectMany(type => type.Methods.Where(method => method.IsPublic).Select(user.ImportReference)
                .Concat<MemberReference>(
                    type.StoredFields().Where(field => field.IsPublic && !type.IsEnum).Select(user.ImportReference)))
            .Where(member => !FrameworkMap.IsModelled(member)).Select(FrameworkMap.NameOf)];
    }
}
