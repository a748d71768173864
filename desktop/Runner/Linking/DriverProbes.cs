using System.Diagnostics.CodeAnalysis;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>Has the library tell the <see cref="Screens"/> what a program opens, switches and paints.</summary>
internal static class DriverProbes
{
    private static readonly string DisplayType = typeof(Display).FullName!;

    public static void Add(ModuleDefinition module)
    {
        MethodReference Probe(string name) => module.ImportReference(typeof(DriverProbes).GetMethod(name));
        if (module.GetType("NfDisplayDrivers.Touch.Xpt2046") is { } touch)
        {
            MethodDefinition open = touch.Methods.Single(method => method is { Name: "Open", Parameters.Count: 4 });
            Prepend(open, 4, Probe(nameof(OpeningTouch)));
        }

        if (module.GetType("NfDisplayDrivers.Widgets.Pieces") is { } pieces)
        {
            MethodDefinition miss = pieces.Methods.Single(method => method.Name == "Miss");
            Prepend(miss, 0, Probe(nameof(Fetching)));
            AddFinally(miss, Probe(nameof(Fetched)));
        }

        if (module.GetType(DisplayType) is not { } display)
        {
            return;
        }

        GlyphProbes.Add(module);
        foreach (MethodDefinition method in display.Methods.Where(method => method is { IsPublic: true, IsStatic: true }
            && method.Name is (nameof(Display.Open) or nameof(Display.Attach))))
        {
            Prepend(method, 2, Probe(nameof(Opening)));
            AddFinally(method, Probe(nameof(Opened)));
        }

        foreach (MethodDefinition method in module.Methods().Where(method => method.HasBody))
        {
            if (method is { Name: nameof(Display.FillArea) or nameof(Display.OpenArea), IsVirtual: true }
                && method.DeclaringType.BaseTypes().Prepend(method.DeclaringType).Contains(display))
            {
                Prepend(method, 5, Probe(nameof(Painting)));
            }

            foreach (Instruction call in method.Instructions().Where(instruction => instruction.Operand is
                MethodDefinition { Name: "Invoke", DeclaringType.Name: nameof(SwitchHandler) }))
            {
                (call.OpCode, call.Operand) = (OpCodes.Call, Probe(nameof(Switch)));
            }
        }
    }

    public static void Opening(object? panel, object? wiring)
    {
        Machine.Current.Profile.BeginOpening(Fiber.Current);
        Fiber.Current.Opening = Machine.Current.Screens.Connect(panel, wiring);
    }

    public static void Opened(object? display)
    {
        Machine.Current.Profile.EndOpening(Fiber.Current);
        if (display is not null)
        {
            Fiber.Current.Opening!.BoardDisplay = display;
        }
    }

    public static void Painting(object display, int x, int y, int width, int height)
    {
        Fiber.Current.Work.HasPainted = true;
        Screen? screen = Machine.Current.Screens.Showing(display);
        screen?.NotePainter(Fiber.Current);
        screen?.Repaints?.Mark(display, x, y, width, height);
    }

    public static void Fetching()
    {
        Machine.Current.CacheMisses.Add();
        Fiber.Current.PlaceBeforeMiss = Fiber.Current.Place;
    }

    [SuppressMessage("Style", "IDE0060", Justification = "It is the result of the library's method.")]
    public static void Fetched(object? piece)
    {
        if (Fiber.Running is { } fiber)
        {
            (fiber.Place, fiber.PlaceBeforeMiss) = (fiber.PlaceBeforeMiss, null);
        }
    }

    public static void Switch(Delegate handler, bool on) => Machine.Current.Screens.Switch(handler, on);

    [SuppressMessage("Style", "IDE0060", Justification = "These are the first arguments of the driver's method.")]
    public static void OpeningTouch(object? display, int spiBus, int chipSelect, int interrupt)
    {
        try
        {
            Machine.Current.Touch.AddChip(chipSelect, interrupt);
        }
        catch (ArgumentException)
        {
            // The driver is about to refuse these pins.
        }
    }

    /// <summary>Passes the method's first arguments to a probe.</summary>
    public static void Prepend(MethodDefinition method, int arguments, MethodReference probe)
    {
        IEnumerable<ParameterDefinition> all =
            method.HasThis ? method.Parameters.Prepend(method.Body.ThisParameter) : method.Parameters;
        Instruction first = method.Body.Instructions[0];
        ILProcessor il = method.Body.GetILProcessor();
        all.Take(arguments).ToList().ForEach(argument => il.InsertBefore(first, il.Create(OpCodes.Ldarg, argument)));
        il.InsertBefore(first, il.Create(OpCodes.Call, probe));
    }

    /// <summary>Passes the method's result to a probe, or null if it throws.</summary>
    private static void AddFinally(MethodDefinition method, MethodReference probe)
    {
        MethodBody body = method.Body;
        ILProcessor il = body.GetILProcessor();
        VariableDefinition result = new(method.ReturnType);
        body.Variables.Add(result);
        body.InitLocals = true;
        Instruction handler = il.Create(OpCodes.Ldloc, result), end = il.Create(OpCodes.Ldloc, result);
        foreach (Instruction exit in body.Instructions.Where(instruction => instruction.OpCode == OpCodes.Ret).ToList())
        {
            (exit.OpCode, exit.Operand) = (OpCodes.Stloc, result);
            il.InsertAfter(exit, il.Create(OpCodes.Leave, end));
        }

        il.Append(handler);
        il.Emit(OpCodes.Call, probe);
        il.Emit(OpCodes.Endfinally);
        il.Append(end);
        il.Emit(OpCodes.Ret);
        body.ExceptionHandlers.Add(new ExceptionHandler(ExceptionHandlerType.Finally)
        {
            TryStart = body.Instructions[0],
            TryEnd = handler,
            HandlerStart = handler,
            HandlerEnd = end,
        });
    }
}
