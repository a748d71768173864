using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>A place where an assembly breaks one of the <see cref="BoardRules"/>.</summary>
/// <param name="Rule">The rule's name in docs/building.md.</param>
/// <param name="Detail">What breaks it.</param>
/// <param name="Member">The type, field or method at fault; null for the assembly as a whole.</param>
/// <param name="At">The instruction at fault, if it is one.</param>
internal sealed record Breach(string Rule, string Detail, IMemberDefinition? Member = null, Instruction? At = null);
