namespace NfDisplayDrivers.Runner;

/// <summary>This type takes the place of one of the framework's, and has members of the same names and signatures.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Enum, Inherited = false)]
internal sealed class StandsForAttribute(string type) : Attribute
{
    public string Type => type;
}

/// <summary>
/// This static method takes the place of one method of a type that is otherwise the PC's own. An instance comes first.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class ReplacesAttribute(Type type, string method) : Attribute
{
    public Type Type => type;

    public string Method => method;
}
