using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Bench.Tests;

/// <summary>
/// Where the proof starts: at every public method that is not plainly set-up. So a new one is covered by default.
/// </summary>
internal static partial class DrawingCalls
{
    private static readonly string[] Descriptions = [nameof(Panel), nameof(Wiring), nameof(Esp32Board)];

    // These add to a part, and so make room for what they add.
    private static readonly string[] Builders =
        ["Dialog.Add", "Chart.AddSeries", "Chart.SetTimeLabels", "ChartAxis.SetLabels", "ScrollingList.SetItems"];

    public static IEnumerable<MethodDefinition> Of(IEnumerable<ModuleDefinition> modules) => modules
        .SelectMany(module => module.Methods())
        .Where(method => method is { IsPublic: true, HasBody: true } && IsVisible(method.DeclaringType) && !IsSetUp(method));

    private static bool IsVisible(TypeDefinition type) => type.IsPublic || (type.IsNestedPublic && IsVisible(type.DeclaringType));

    private static bool IsSetUp(MethodDefinition method) =>
        method.IsConstructor
        || method.Name is nameof(IDisposable.Dispose) or nameof(ToString) or "Calibrate"
        || Builders.Contains($"{method.DeclaringType.Name}.{method.Name}")
        || Descriptions.Contains(method.DeclaringType.Name)
        || (method.IsStatic && method.ReturnType.MetadataType == MetadataType.Class)
        || (Dispatch.Lineage(method.DeclaringType).Any(type => type.Name is nameof(Display) or nameof(Scroller))
            && ChipSetting().IsMatch(method.Name));

    [GeneratedRegex("^((set_|Set|Start|Stop|Read|WaitFor)([A-Z].*)?|Sleep|Wake|Restart|SendCommand)$")]
    private static partial Regex ChipSetting();
}
