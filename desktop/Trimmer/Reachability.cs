namespace NfDisplayDrivers.Trimmer;

/// <summary>Finds every type and member of a module that the user's code, the framework or the runtime can reach.</summary>
internal sealed class Reachability
{
    private readonly ModuleDefinition _module;
    private readonly HashSet<IMemberDefinition> _reached = [];
    private readonly Queue<IMemberDefinition> _pending = [];

    // An override is reached once its type can have an instance and its slot can be called.
    private readonly HashSet<TypeDefinition> _constructed = [];
    private readonly HashSet<string> _calledSlots = [];

    // Instance methods that code names, but of a type that has no instance so far.
    private readonly HashSet<MethodDefinition> _idle = [];

    public Reachability(ModuleDefinition module, LibraryCode library)
    {
        _module = module;
        AddAttributes(module);
        AddAttributes(module.Assembly);
        Add(module.GetType("<Module>"));
        foreach (TypeDefinition type in module.GetTypes().Where(type => !LibraryCode.IsGenerated(type)))
        {
            if (!library.Declares(type))
            {
                AddWhole(type);
            }
            else if (type.Methods.Any(library.IsAddition))
            {
                // Symbols do not say where a field was declared.
                AddAll(type.Methods.Where(library.IsAddition));
                AddAll(type.Fields);
                Construct(type);
            }

            // A board runs every static constructor at start-up, used or not.
            AddAll(type.Methods.Where(method => method.IsStaticConstructor()));
        }
    }

    public ISet<IMemberDefinition> Members => _reached;

    /// <summary>Those of <see cref="Members"/> that can never run, because nothing makes an object to run them on.</summary>
    public IEnumerable<MethodDefinition> Idle => _idle;

    public void AddWhole(TypeDefinition type)
    {
        Add(type);
        AddAll(type.Fields);
        AddAll(type.Methods);
    }

    /// <summary>Follows all that has been added, to its end.</summary>
    public void Complete()
    {
        while (_pending.Count > 0)
        {
            while (_pending.Count > 0)
            {
                Follow(_pending.Dequeue());
            }

            foreach (MethodDefinition method in _idle.Where(method => _constructed.Contains(method.DeclaringType)).ToArray())
            {
                _idle.Remove(method);
                _pending.Enqueue(method);
            }

            AddAll(_constructed.SelectMany(type => type.Methods)
                .Where(method => method.IsVirtual && _calledSlots.Contains(SlotOf(method))));
        }
    }

    // The interpreter dispatches by name and signature. An explicit implementation has its interface before its name.
    private static string SlotOf(MethodDefinition method) =>
        $"{method.Name.Split('.').Last()}({string.Join(",", method.SignatureTypes())})";

    private void Follow(IMemberDefinition member)
    {
        Add(member.DeclaringType);
        AddAttributes(member);
        switch (member)
        {
            case TypeDefinition type:
                FollowType(type);
                break;
            case MethodDefinition method:
                FollowMethod(method);
                break;
            case FieldDefinition field:
                Add(field.FieldType);
                break;
        }
    }

    private void FollowType(TypeDefinition type)
    {
        Add(type.BaseType);
        AddAll(type.Interfaces.Select(entry => entry.InterfaceType));
        AddAll(type.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(entry => entry.ConstraintType));

        // The runtime supplies a delegate's methods, compares and serialises by field, and makes a struct with no constructor.
        bool isDelegate = type.BaseType?.FullName == "System.MulticastDelegate";
        AddAll(type.Methods.Where(method => isDelegate || method.IsStaticConstructor()));
        if (type.IsValueType || type.IsSerializable)
        {
            AddAll(type.Fields.Where(field => !field.IsStatic || type.IsEnum));
            Construct(type);
        }
    }

    private void FollowMethod(MethodDefinition method)
    {
        AddAll(method.SignatureTypes().Concat(method.LocalTypes()));
        AddAll(method.Overrides);
        AddAttributes(method.MethodReturnType);
        foreach (ParameterDefinition parameter in method.Parameters)
        {
            AddAttributes(parameter);
        }

        // An accessor keeps its property or event, and so their attributes.
        AddAll(method.DeclaringType.Properties.Where(property => property.GetMethod == method || property.SetMethod == method));
        AddAll(method.DeclaringType.Events.Where(@event => @event.AddMethod == method || @event.RemoveMethod == method));
        if (method.IsVirtual)
        {
            _calledSlots.Add(SlotOf(method));
        }
        else if (method.IsConstructor && !method.IsStatic)
        {
            Construct(method.DeclaringType);
        }

        if (method.HasBody && !method.IsStatic && !_constructed.Contains(method.DeclaringType))
        {
            _idle.Add(method);
        }
        else if (method.HasBody)
        {
            FollowBody(method.Body);
            FollowSymbols(method.DebugInformation);
        }
    }

    private void FollowBody(MethodBody body)
    {
        AddAll(body.ExceptionHandlers.Select(handler => handler.CatchType));
        foreach (Instruction instruction in body.Instructions)
        {
            Add(instruction.Operand as MemberReference);

            // typeof is how a type is handed to reflection, as to a deserialiser.
            if (instruction.OpCode == OpCodes.Ldtoken && instruction.Operand is TypeReference type
                && type.GetElementType() is TypeDefinition reflected)
            {
                AddWhole(reflected);
            }
        }
    }

    // Symbols name the types of local constants, of aliases and of "using static", though no instruction does.
    private void FollowSymbols(MethodDebugInformation symbols)
    {
        foreach (ScopeDebugInformation scope in symbols.GetScopes())
        {
            AddAll(scope.Constants.Select(constant => constant.ConstantType));
            for (ImportDebugInformation? import = scope.Import; import is not null; import = import.Parent)
            {
                AddAll(import.Targets.Select(target => target.Type));
            }
        }
    }

    // Other assemblies call the virtual methods that they declare: ToString, Dispose, a finalizer.
    private void Construct(TypeDefinition type)
    {
        TypeDefinition[] lineage = [type, .. type.BaseTypes()];
        _constructed.UnionWith(lineage.Where(each => each.Module == _module));
        _calledSlots.UnionWith(lineage.SelectMany(each => each.Interfaces).Select(entry => entry.InterfaceType.Resolve())
            .Concat(lineage).Where(each => each.Module != _module)
            .SelectMany(each => each.Methods).Where(method => method.IsVirtual).Select(SlotOf));
    }

    private void AddAttributes(ICustomAttributeProvider owner)
    {
        foreach (CustomAttribute attribute in owner.CustomAttributes)
        {
            Add(attribute.Constructor);
            foreach (CustomAttributeArgument argument in attribute.ConstructorArguments
                .Concat(attribute.Fields.Concat(attribute.Properties).Select(named => named.Argument)))
            {
                AddArgument(argument);
            }
        }
    }

    private void AddArgument(CustomAttributeArgument argument)
    {
        Add(argument.Type);
        switch (argument.Value)
        {
            case TypeReference type when type.GetElementType() is TypeDefinition reflected:
                AddWhole(reflected);
                break;
            case CustomAttributeArgument boxed:
                AddArgument(boxed);
                break;
            case CustomAttributeArgument[] elements:
                Array.ForEach(elements, AddArgument);
                break;
        }
    }

    private void AddAll(IEnumerable<MemberReference?> members)
    {
        foreach (MemberReference? member in members)
        {
            Add(member);
        }
    }

    private void Add(MemberReference? member)
    {
        switch (member)
        {
            case IMemberDefinition definition:
                if (_reached.Add(definition))
                {
                    _pending.Enqueue(definition);
                }

                break;
            case TypeSpecification outer:
                Add(outer.ElementType);
                AddAll((outer as GenericInstanceType)?.GenericArguments ?? []);
                break;
            case GenericInstanceMethod instance:
                Add(instance.ElementMethod);
                AddAll(instance.GenericArguments);
                break;

            // A member of another assembly, of an array or of a generic type of the user's. Only its type can hold one of ours.
            case MethodReference or FieldReference:
                Add(member.DeclaringType);
                break;
        }
    }
}
