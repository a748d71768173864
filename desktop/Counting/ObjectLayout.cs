using System.Collections;
using System.Reflection;
using System.Text;
using static NfDisplayDrivers.Counting.HeapBlocks;

namespace NfDisplayDrivers.Counting;

/// <summary>Says of an object on the PC how much heap it would take on a board, and which objects it keeps alive.</summary>
/// <param name="frameworkName">A type's full name on a board if it is the framework's; null if its own code runs here.</param>
internal sealed class ObjectLayout(Func<Type, string?> frameworkName)
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private const int LeastCapacity = 4;
    private const int LeastCharacters = 16;
    private const int BucketFields = 3;
    private const int UsualFields = 3;

    // The framework's objects have other fields on the PC. These are a board's, with the small objects that each always holds.
    private static readonly Dictionary<string, int> FrameworkBytes = new()
    {
        ["System.Object"] = Object(0),
        ["System.ValueType"] = Object(0),
        ["System.MarshalByRefObject"] = Object(0),
        ["System.EventArgs"] = Object(0),
        ["System.Attribute"] = Object(0),
        ["System.Exception"] = Object(4) + (int)Array(length: 10, elementBytes: 8),
        ["System.Collections.ArrayList"] = Object(2),
        ["System.Collections.Stack"] = Object(2),
        ["System.Collections.Queue"] = Object(4),
        ["System.Collections.Hashtable"] = Object(5),
        ["System.Text.StringBuilder"] = Object(5),

        // A thread's own blocks count with its calls. A timer has a CLR_RT_HeapBlock_Timer, and a link to that.
        ["System.Threading.Thread"] = Object(5) + (2 * Block),
        ["System.Threading.Timer"] = Object(3) + (6 * Block) + (2 * Block),

        // A pin has a lock, its last value, and an entry in the controllers' list; a device a lock, a byte and its settings.
        ["System.Device.Gpio.GpioPin"] = Object(7) + Finalizer + Object(0) + Object(1) + Object(5) + Block,
        ["System.Device.Gpio.GpioController"] = Object(2),
        ["System.Device.Gpio.PinValue"] = Object(1),
        ["System.Device.Spi.SpiDevice"] = Object(5) + Finalizer + Object(0) + (int)Array(1, 1) + Object(8),
        ["System.Device.Spi.SpiConnectionSettings"] = Object(8),
    };

    private readonly Dictionary<Type, Shape> _shapes = [];

    private delegate long Contents(object collection, List<object?> held);

    /// <summary>The object's bytes, with the structs inside it.</summary>
    /// <param name="item">The object. A string is taken to be no literal.</param>
    /// <param name="held">Gets the objects that it refers to, and perhaps nulls.</param>
    public long Measure(object item, List<object?> held) => item switch
    {
        string text => String(Encoding.UTF8.GetByteCount(text)),
        System.Array array => MeasureArray(array, held),
        System.Delegate handler => MeasureDelegate(handler, held),
        _ => MeasureFields(item, held),
    };

    private static long MeasureDelegate(System.Delegate handler, List<object?> held)
    {
        System.Delegate[] all = handler.GetInvocationList();
        held.AddRange(all.Select(each => each.Target));
        return all.Length == 1 ? HeapBlocks.Delegate : DelegateList(all.Length);
    }

    // The interpreter holds these in the field, local or element itself.
    private static bool IsNumber(Type type) =>
        type.IsPrimitive || type.IsEnum || type == typeof(DateTime) || type == typeof(TimeSpan);

    private static bool IsStruct(Type type) => type.IsValueType && !IsNumber(type);

    // A chain of arrays of characters, each as long as all before it.
    private static long MeasureBuilder(StringBuilder builder)
    {
        long capacity = System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(builder.Length, LeastCharacters));
        return Array(capacity, sizeof(char)) + (long.Log2(capacity / LeastCharacters) * (Object(5) + Array(0)));
    }

    // A collection that is full moves to a larger array, and has both for a moment.
    private static long MeasureSlots(int count, double growth)
    {
        (long before, long slots) = (0, LeastCapacity);
        while (slots < count)
        {
            (before, slots) = (slots, (long)(slots * growth));
        }

        return Array(slots) + (before > 0 && count == before + 1 ? Array(before) : 0);
    }

    // These two read the PC's own fields, since a program may have overridden the methods. The fields are null until the
    // constructor of a program's subclass has called its base.
    private static Contents ItemsOfList(Type type)
    {
        FieldInfo items = type.GetFields(OwnFields).Single(field => field.FieldType == typeof(object[]));
        FieldInfo count = type.GetField("_size", OwnFields)!;
        return (list, held) =>
        {
            held.AddRange((object?[]?)items.GetValue(list) ?? []);
            return MeasureSlots((int)count.GetValue(list)!, growth: type == typeof(ArrayList) ? 1.5 : 2);
        };
    }

    private static Contents ItemsOfTable(Type type)
    {
        FieldInfo entries = type.GetFields(OwnFields).Single(field => field.FieldType.IsAssignableTo(typeof(IDictionary)));
        return (table, held) =>
        {
            IDictionary all = (IDictionary?)entries.GetValue(table) ?? new Hashtable();
            held.AddRange([.. all.Keys, .. all.Values]);
            return MeasureSlots(all.Count, growth: 2) + (all.Count * Object(BucketFields));
        };
    }

    private long MeasureArray(System.Array array, List<object?> held)
    {
        if (array is object?[] references)
        {
            held.AddRange(references);
            return Array(array.Length);
        }

        Type element = array.GetType().GetElementType()!;
        if (element.IsPrimitive || element.IsEnum)
        {
            return Array(array.Length, System.Runtime.CompilerServices.RuntimeHelpers.SizeOf(element.TypeHandle));
        }

        return Array(array.Length) + (IsStruct(element) ? array.Cast<object>().Sum(each => MeasureFields(each, held)) : 0);
    }

    private long MeasureFields(object item, List<object?> held)
    {
        Shape shape = ShapeOf(item.GetType());
        long bytes = shape.Bytes + (shape.Contents?.Invoke(item, held) ?? 0);
        foreach (FieldInfo field in shape.References)
        {
            held.Add(field.GetValue(item));
        }

        foreach (FieldInfo field in shape.Structs)
        {
            bytes += MeasureFields(field.GetValue(item)!, held);
        }

        return bytes;
    }

    private Shape ShapeOf(Type type)
    {
        if (!_shapes.TryGetValue(type, out Shape? shape))
        {
            _shapes[type] = shape = IsNumber(type) ? new Shape(Object(1), [], [], null)
                : frameworkName(type) is { } name ? FrameworkShape(type, name)
                : OwnShape(type);
        }

        return shape;
    }

    private Shape OwnShape(Type type)
    {
        Shape parent = ShapeOf(type.BaseType!);
        FieldInfo[] fields = type.GetFields(OwnFields);
        return new Shape(
            parent.Bytes + (fields.Length * Block),
            [.. parent.References, .. fields.Where(field => !field.FieldType.IsValueType)],
            [.. parent.Structs, .. fields.Where(field => IsStruct(field.FieldType))],
            parent.Contents);
    }

    // Only handlers, their state and messages are followed: the other fields would lead into the virtual board.
    private Shape FrameworkShape(Type type, string name)
    {
        if (type.IsSubclassOf(typeof(Exception)))
        {
            return ShapeOf(typeof(Exception));
        }

        bool IsFollowed(FieldInfo field) => type == typeof(Exception)
            ? field.Name is "_message" or "_innerException"
            : field.FieldType == typeof(object) || field.FieldType.IsSubclassOf(typeof(System.Delegate));

        return new Shape(
            FrameworkBytes.GetValueOrDefault(name, Object(UsualFields)),
            [.. type.GetFields(OwnFields).Where(IsFollowed)],
            [],
            name switch
            {
                "System.Collections.ArrayList" or "System.Collections.Queue" or "System.Collections.Stack" => ItemsOfList(type),
                "System.Collections.Hashtable" => ItemsOfTable(type),
                "System.Text.StringBuilder" => (builder, _) => MeasureBuilder((StringBuilder)builder),
                _ => null,
            });
    }

    private sealed record Shape(int Bytes, FieldInfo[] References, FieldInfo[] Structs, Contents? Contents);
}
