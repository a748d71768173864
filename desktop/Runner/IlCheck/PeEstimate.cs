using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// The size of an assembly's .pe, from above: the metadata processor also shares overlapping signatures, and leaves out more
/// names that the firmware knows. Resources are not counted. The trimmer compiles this too, for .NET Standard 2.0.
/// </summary>
internal sealed partial class PeEstimate
{
    /// <summary>Offsets into a table have 16 bits.</summary>
    public const int TableLimit = 65_535;

    // The header, and padding after each of 15 tables.
    private const int Overhead = 124 + (15 * 3);
    private const int HandlerRecord = 12;

    private readonly ModuleDefinition _module;
    private readonly TypeDefinition[] _types;
    private readonly FieldDefinition[] _fields;
    private readonly MethodDefinition[] _methods;
    private readonly TypeReference[] _typeReferences;
    private readonly MemberReference[] _references;
    private readonly object[] _operands;
    private readonly CustomAttribute[] _attributes;
    private readonly string? _coreLibrary;

    /// <param name="module">The assembly.</param>
    /// <param name="coreLibrary">mscorlib.pe, for a closer estimate: it shows which names the firmware knows.</param>
    public PeEstimate(ModuleDefinition module, byte[]? coreLibrary = null)
    {
        _module = module;
        _coreLibrary = coreLibrary is null ? null : Encoding.ASCII.GetString(coreLibrary);
        _types = [.. module.GetTypes().Where(type => type.Name != "<Module>")];
        _fields = [.. _types.SelectMany(type => type.StoredFields())];
        _methods = [.. module.Methods()];
        _operands = [.. _methods.SelectMany(method => method.Instructions()).Select(instruction => instruction.Operand)];
        _attributes = [.. _types.Concat<ICustomAttributeProvider>(_fields).Concat(_methods)
            .SelectMany(member => member.CustomAttributes)
            .Where(attribute => attribute.AttributeType.Namespace != "System.Runtime.CompilerServices")];

        // The assembly's own attributes are dropped, with what only they refer to.
        HashSet<MetadataToken> dropped = [.. module.Assembly.CustomAttributes
            .Where(attribute => _attributes.All(kept => kept.AttributeType != attribute.AttributeType))
            .SelectMany(attribute => new[] { attribute.AttributeType.MetadataToken, attribute.Constructor.MetadataToken })
            .Except(_operands.OfType<MemberReference>().Select(operand => operand.MetadataToken))];
        _typeReferences = [.. module.GetTypeReferences().Where(type => !dropped.Contains(type.MetadataToken))];
        _references = [.. module.GetMemberReferences().Where(member => !dropped.Contains(member.MetadataToken))];
    }

    public int Strings => _types.Concat(_typeReferences).SelectMany(type => new[] { type.Name, type.Namespace })
        .Concat(_references.Concat(_fields).Concat(_methods).Select(member => member.Name))
        .Concat(_module.AssemblyReferences.Append(_module.Assembly.Name).Select(assembly => assembly.Name))
        .Concat(_operands.OfType<string>())
        .Concat(_attributes.SelectMany(attribute => attribute.ConstructorArguments)
            .Select(argument => argument.Value).OfType<string>())
        .Except(KnownNames).Sum(text => Encoding.UTF8.GetByteCount(text) + 1);

    /// <summary>Array initialisers are kept in this table too.</summary>
    public int Signatures =>
        SizeOfDistinct(_methods.Concat(_references.OfType<MethodReference>()).Select(method => method.SignatureTypes()), 2)
        + SizeOfDistinct(_methods.Select(method => method.LocalTypes()), 0)
        + SizeOfDistinct(_fields.Concat(_references.OfType<FieldReference>()).Select(member => new[] { member.FieldType }), 1)
        + SizeOfDistinct(_types.Select(type => type.Interfaces.Select(entry => entry.InterfaceType)), 1)
        + SizeOfDistinct(TypeSpecifications.Select(type => new[] { type }), 0)
        + _fields.Where(member => member.InitialValue.Length > 0).Sum(member => 2 + member.InitialValue.Length)
        + _attributes.Sum(attribute => 4 + attribute.GetBlob().Length);

    public int ByteCode => _methods.Where(method => method.HasBody).Sum(method => method.Body.Instructions.Sum(SizeOf)
        + (method.Body.HasExceptionHandlers ? 1 + (HandlerRecord * method.Body.ExceptionHandlers.Count) : 0));

    public int Total => Overhead + Strings + Signatures + ByteCode
        + (12 * _module.AssemblyReferences.Count) + (24 * _types.Length) + (16 * _methods.Length)
        + (4 * TypeSpecifications.Count())
        + (8 * (_typeReferences.Length + _references.Length + _fields.Length + _attributes.Length));

    // mscorlib.pe has each of these types and members, so a name that it does not spell out is one of the firmware's.
    private IEnumerable<string> KnownNames => _coreLibrary is null ? [] : _typeReferences.Concat(_references)
        .Where(member => (member.DeclaringType ?? member as TypeReference)?.Scope?.Name == "mscorlib")
        .SelectMany(member => new[] { member.Name, (member as TypeReference)?.Namespace ?? member.Name })
        .Where(name => !_coreLibrary.Contains($"\0{name}\0"));

    private IEnumerable<TypeSpecification> TypeSpecifications =>
        _operands.OfType<TypeSpecification>().GroupBy(type => type.FullName, (_, same) => same.First());

    public IEnumerable<string> Excesses() =>
        new (string Name, int Size, int Limit)[]
        {
            ("the Strings table", Strings, TableLimit),
            ("the Signatures table", Signatures, TableLimit),
            ("the ByteCode table", ByteCode, TableLimit),
        }.Where(part => part.Size > part.Limit).Select(part => $"{part.Name} may take {part.Size} bytes of {part.Limit}");

    private static int SizeOfDistinct(IEnumerable<IEnumerable<TypeReference>> signatures, int prefix) =>
        signatures.GroupBy(types => string.Join(",", types)).Sum(same => prefix + same.First().Sum(SizeOf));

    // A built-in type is one byte; any other is followed by a token of up to two.
    private static int SizeOf(TypeReference type) =>
        type is TypeSpecification outer ? 1 + SizeOf(outer.ElementType)
        : type.MetadataType is MetadataType.Class or MetadataType.ValueType ? 3 : 1;

    // Tokens and long branches shrink from four bytes to two.
    private static int SizeOf(Instruction instruction) => instruction.OpCode.OperandType switch
    {
        OperandType.InlineSwitch => 2 + (2 * ((Instruction[])instruction.Operand).Length),
        OperandType.InlineBrTarget or OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineString
            or OperandType.InlineType => instruction.GetSize() - 2,
        _ => instruction.GetSize(),
    };
}
