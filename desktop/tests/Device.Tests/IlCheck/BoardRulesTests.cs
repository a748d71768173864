using Mono.Cecil;
using Xunit;

namespace Device.Tests;

public class BoardRulesTests
{
    public static TheoryData<string> Assemblies => [.. NanoProject.All.Select(project => project.AssemblyName)];

    [Theory]
    [MemberData(nameof(Assemblies))]
    public void EveryDeviceAssemblyKeepsTheRules(string name)
    {
        List<Breach> breaches = BoardRules.Check(DeviceAssemblies.Read(name));

        // An example is a whole program, which pays only for static tables that it has chosen to have.
        breaches.RemoveAll(breach => breach.Rule == BoardRules.StaticTable && NanoProject.Of(name).IsExample);
        Assert.True(breaches.Count == 0, string.Join('\n', breaches.Select(breach => $"{breach.Rule}: {breach.Detail}")));
    }

    [Theory]
    [InlineData("generics", "class Box<T> { }")]
    [InlineData("generics", "class A { T Same<T>(T value) => value; }")]
    [InlineData("generics", "class A { System.Action<int> Changed; }")]
    [InlineData("multi-dimensional array", "class A { public int[][,] Grids; }")]
    [InlineData("multi-dimensional array", "class A { void Take(ref int[,] grid) { } }")]
    [InlineData("multi-dimensional array", "class A { object Make() => new int[2, 2]; }")]
    [InlineData("static table", "class A { static byte[] Table = { 1, 2, 3, 4 }; }")]
    [InlineData("static table", "class A { static object Table = Make(); static object Make() => new int[9]; }")]
    [InlineData("static table", "class A { static object Canvas = new NfDisplayDrivers.Canvas(8, 8); }")]
    [InlineData("static order", "class A { static int X = B.Y; } class B { public static int Y = 1; }")]
    [InlineData("static order", "class A { static int X = B.F(); } class B { static int Y = 1; public static int F() => Y; }")]
    [InlineData("hidden virtual", "class A { public virtual void F() { } } class B : A { public new virtual void F() { } }")]
    [InlineData("hidden virtual", "class A { public virtual void F() { } } class B : A { } class C : B { new void F() { } }")]
    [InlineData("hidden virtual", "class A { new string ToString() => null; }")]
    [InlineData("uint as int", "class A { long F(uint u) => (int)u; }")]
    [InlineData("uint as int", "class A { long F(uint[] u) => (int)u[0] - 10; }")]
    [InlineData("uint as int", "class A { long F(bool b, uint u) => b ? (int)u : 1; }")]
    [InlineData("uint as int", "class A { long F(bool b, uint u) => b ? 1 : (int)u; }")]
    [InlineData("uint as int", "class A { uint U; int F() => (int)U; }")]
    [InlineData("uint as int", "class A { void F(uint u) => G((int)u, 0); void G(int i, uint u) { } }")]
    public void ASampleBreaksItsRuleAndNoOther(string rule, string source) =>
        Assert.Equal([rule], BreachesOf(source).Select(breach => breach.Rule).Distinct());

    [Theory]
    [InlineData("class A { int[][] Rows = new int[2][]; }")]
    [InlineData("class A { static byte[] Table() => new byte[] { 1, 2, 3, 4 }; }")]
    [InlineData("class A { static int X = 1, Y = X + B.Z; } class B { public static int Z; }")]
    [InlineData("class A { System.Action F() => () => { }; }")]
    [InlineData("class A { public virtual void F() { } } class B : A { public override void F() { } void F(int i) { } }")]
    [InlineData("class A { public void F() { } } class B : A { public new void F() { } }")]
    [InlineData("class A { long F(uint u, int i) => u + (long)i; long G(int i) => (int)((uint)i >> 1); }")]
    [InlineData("class A { static int I; long F(uint u) { I = (int)u; return I; } }")]
    [InlineData("class A { void G(uint u) => H(0, u); void H(int i, uint u) { } }")]
    public void WhatABoardRunsIsLetThrough(string source) => Assert.Empty(BreachesOf(source));

    // The compiler refuses this against today's mscorlib, so the sample is made by hand.
    [Fact]
    public void ADefaultInterfaceMethodIsRefused()
    {
        ModuleDefinition module = DeviceAssemblies.Compile("interface I { void F(); }");
        MethodDefinition method = module.GetType("I").Methods.Single();
        method.IsAbstract = false;
        method.Body.GetILProcessor().Emit(Mono.Cecil.Cil.OpCodes.Ret);

        Assert.Equal("default interface method", Assert.Single(BoardRules.Check(module)).Rule);
    }

    [Theory]
    [InlineData("static methods", "class A { * }", "static void F#() { }")]
    [InlineData("virtual methods", "class A { * }", "public virtual void F#() { }")]
    [InlineData("instance methods", "struct A { * }", "void F#() { }")]
    [InlineData("static fields", "class A { * }", "static int F#;")]
    [InlineData("instance fields", "class A { * }", "int F#;")]
    [InlineData("locals", "class A { void G(out int i) { i = 0; } void F() { * } }", "G(out int v#);")]
    public void ACountMustFitAByte(string what, string frame, string part)
    {
        Assert.Empty(BreachesOf(Repeat(frame, part, 255)));
        Assert.StartsWith("256 " + what, Assert.Single(BreachesOf(Repeat(frame, part, 256))).Detail);
    }

    [Theory]
    [InlineData("Strings", "class A { void F(string s) { * } }", "F(\"#~\");", "x")]
    [InlineData("Signatures", "class A { void F(long[] a) { * } }", "F(new long[] { #, ~ });", "7,")]
    [InlineData("ByteCode", "class A { void F(long a) { * } }", "~", "F(1L << 40);")]
    public void EachTableMustFit(string table, string frame, string part, string filler)
    {
        // Seventy parts of about 1,000 bytes.
        int fillers = table == "Strings" ? 1000 : table == "Signatures" ? 125 : 77;
        part = part.Replace("~", string.Concat(Enumerable.Repeat(filler, fillers)));

        Assert.Empty(BreachesOf(Repeat(frame, part, 55)));
        Assert.StartsWith($"the {table} table", Assert.Single(BreachesOf(Repeat(frame, part, 70))).Detail);
    }

    [Fact]
    public void AFileMayPass64KilobytesIfEachTableFits()
    {
        string text = new('x', 40_000);
        string source = Repeat($"class A {{ string S() => \"{text}\"; long[] L() => new long[] {{ * }}; }}", "#,", 5_000);

        Assert.Empty(BreachesOf(source));
    }

    private static List<Breach> BreachesOf(string source) => BoardRules.Check(DeviceAssemblies.Compile(source));

    /// <summary>The frame, with copies of the part in place of *, each with its number in place of #.</summary>
    private static string Repeat(string frame, string part, int count) =>
        frame.Replace("*", string.Concat(Enumerable.Range(0, count).Select(number => part.Replace("#", $"{number}"))));
}
