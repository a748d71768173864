namespace NfDisplayDrivers.Runner;

internal sealed partial class PeEstimate
{
    /// <summary>What the runtime's tables take of the heap, once the assembly is loaded.</summary>
    public long HeapBytes => HeapBlocks.Assembly(
        _module.AssemblyReferences.Count + _typeReferences.Length + _references.Length,
        _types.Length, _fields.Length, _fields.Count(member => member.IsStatic), _methods.Length);
}
