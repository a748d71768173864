namespace System.Runtime.CompilerServices;

/// <summary>The runtime knows this by name. It lets a linked program call the internal types of this assembly.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName => assemblyName;
}
