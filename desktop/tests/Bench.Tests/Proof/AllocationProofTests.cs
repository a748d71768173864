using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Bench.Tests;

public class AllocationProofTests
{
    private static readonly string[] Places = [.. Exemption.All.SelectMany(exemption => exemption.Places)];

    [Fact]
    public void NothingThatDrawingCanReachAllocates()
    {
        List<string> found = Allocations(Library(), Places);
        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    [Fact]
    public void EveryExemptionIsStillNeeded()
    {
        ModuleDefinition[] library = Library();
        Assert.All(Places, place => Assert.NotEmpty(Allocations(library, [.. Places.Except([place])])));
    }

    [Theory]
    [InlineData("WordLadder.FillRungsUpTo")]
    [InlineData("SpiLink.WriteWordsOnStm32")]
    [InlineData("BytePacker.Put")]
    [InlineData("PixelEncoder.Pack444")]
    [InlineData("Ssd1783.IdleOnTheWire")]
    [InlineData("Pt6891Bitmap.Write")]
    [InlineData("Pt6891.WritePan")]
    [InlineData("DcsScroller.WriteStart")]
    [InlineData("Angle.Sine")]
    [InlineData("RunLengthImage.ReadRow")]
    [InlineData("Canvas.StandInFor")]
    [InlineData("Shades.Mix")]
    [InlineData("TextField.FindDifference")]
    [InlineData("ConsoleLines.Scroll")]
    [InlineData("Hand.Exchange")]
    [InlineData("QrMasks.Penalty")]
    public void FindsALiteralPlantedDeepInTheLibrary(string victim)
    {
        ModuleDefinition[] library = Library();
        MethodDefinition method =
            library.SelectMany(module => module.Methods()).First(each => AllocationWalk.NameOf(each) == victim);
        method.Body.Instructions.Insert(0, Instruction.Create(OpCodes.Pop));
        method.Body.Instructions.Insert(0, Instruction.Create(OpCodes.Ldstr, "planted"));
        Assert.EndsWith(victim, Assert.Single(Allocations(library, Places)));
    }

    [Theory]
    [InlineData("new Object", "o = new object();")]
    [InlineData("new Int32[]", "o = new int[n];")]
    [InlineData("new Int32[]", "Many();")]
    [InlineData("new Action", "a = Draw;")]
    [InlineData("boxing of Int32", "o = n;")]
    [InlineData("string literal", "o = \"\";")]
    [InlineData("copy of struct Point", "Take(p);")]
    [InlineData("local of struct Point", "Point q = default; Change(ref q);")]
    [InlineData("new SpanByte", "n = new SpanByte(null, 0, 0).Length;")]
    [InlineData("SpanByte.op_Implicit(Byte[]) is not known", "_ = (SpanByte)(byte[])o;")]
    [InlineData("GpioPin.Write(PinValue) is not known", "pin.Write(PinValue.High);")]
    [InlineData("Int32.ToString() is not known", "o = n.ToString();")]
    [InlineData("boxing of Char", "foreach (char c in text) { n += c; }")]
    [InlineData("Derived.Paint", "((Base)o).Paint();")]
    [InlineData("Derived.IShape.Outline", "((IShape)o).Outline();")]
    [InlineData("Sample.Hidden", "a();")]
    [InlineData("string literal", "o = \"x\"; if (n < 0) { throw null; }")]
    [InlineData("string literal", "while (true) { o = \"x\"; if (n++ > 9) { throw null; } }")]
    [InlineData("string literal", "try { n++; } finally { o = \"x\"; }")]
    [InlineData("string literal", "ThrowIfNegative();")]
    public void FindsEachKindInANewPublicMethod(string expected, string code) =>
        Assert.Contains(Allocations([Sample(code)], []), line => line.Contains(expected));

    [Theory]
    [InlineData("Change(ref p); pin.Toggle(); n += text[n] + text.Length; Array.Clear((Array)o, 0, 1);")]
    [InlineData("if (n < 0) { throw new ArgumentException(n < -1 ? \"low\" : \"n is \" + n); }")]
    public void PassesWhatIsFreeOrLeadsOnlyToAThrow(string code) => Assert.Empty(Allocations([Sample(code)], []));

    private static List<string> Allocations(ModuleDefinition[] modules, string[] exempt) =>
        new AllocationWalk(new Dispatch(modules), name => exempt.Any(place => Exemption.Covers(place, name)))
            .From(DrawingCalls.Of(modules));

    private static ModuleDefinition[] Library()
    {
        // The core as the widgets resolve it, so that a call from one into the other can be followed.
        ModuleDefinition widgets = DeviceAssemblies.Read(DeviceAssemblies.Widgets);
        AssemblyNameReference core = widgets.AssemblyReferences.Single(reference => reference.Name == DeviceAssemblies.Library);
        return [widgets.AssemblyResolver.Resolve(core).MainModule, widgets];
    }

    private static ModuleDefinition Sample(string code) => DeviceAssemblies.Compile($$"""
        using System;
        using System.Device.Gpio;
        struct Point { public int X; }
        interface IShape { void Outline(); }
        class Base { public virtual void Paint() { } }
        class Derived : Base, IShape
        {
            object o;
            public override void Paint() => o = new object();
            void IShape.Outline() => o = new object();
        }
        public class Sample
        {
            object o; int n; string text; Point p; GpioPin pin; Action a;
            public Sample() => a = Hidden;
            public void Draw() { {{code}} }
            void Hidden() => o = new object();
            void Many(params int[] values) { }
            void Take(Point point) { }
            void Change(ref Point point) => point.X++;
            void ThrowIfNegative() { o = "n"; if (n < 0) { throw null; } }
        }
        """);
}
