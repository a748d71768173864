using System.Text;

namespace NfDisplayDrivers.Runner;

/// <summary>The methods of shared types that the PC lacks, or that would act differently there or from run to run.</summary>
internal static class Replacements
{
    [Replaces(typeof(DateTime), "get_UtcNow")]
    public static DateTime UtcNow() => Machine.Current.PoweredAt + Machine.Current.Board.Clock.Now;

    [Replaces(typeof(DateTime), "get_Today")]
    public static DateTime Today() => UtcNow().Date;

    [Replaces(typeof(DateTime), "ToUnixTimeSeconds")]
    public static long ToUnixTimeSeconds(ref DateTime time) => (time - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerSecond;

    [Replaces(typeof(DateTime), "FromUnixTimeSeconds")]
    public static DateTime FromUnixTimeSeconds(long seconds) => DateTime.UnixEpoch.AddSeconds(seconds);

    [Replaces(typeof(TimeSpan), nameof(TimeSpan.FromDays))]
    public static TimeSpan FromDays(long days) => new(days * TimeSpan.TicksPerDay);

    [Replaces(typeof(TimeSpan), nameof(TimeSpan.FromHours))]
    public static TimeSpan FromHours(long hours) => new(hours * TimeSpan.TicksPerHour);

    [Replaces(typeof(BitConverter), "get_IsLittleEndian")]
    public static bool IsLittleEndian() => BitConverter.IsLittleEndian;

    [Replaces(typeof(char), nameof(char.ToLower))]
    public static char ToLower(ref char c) => char.IsAscii(c) ? char.ToLowerInvariant(c) : c;

    [Replaces(typeof(char), nameof(char.ToUpper))]
    public static char ToUpper(ref char c) => char.IsAscii(c) ? char.ToUpperInvariant(c) : c;

    [Replaces(typeof(string), nameof(string.GetEnumerator))]
    public static System.Collections.IEnumerator Characters(string text) => text.GetEnumerator();

    [Replaces(typeof(Environment), "get_TickCount64")]
    public static long TickCount64() => (long)(Machine.Current.Board.Clock.Now - Machine.Current.Boot.Time).TotalMilliseconds;

    [Replaces(typeof(Guid), nameof(Guid.NewGuid))]
    public static Guid NewGuid()
    {
        byte[] bytes = new byte[16];
        Machine.Current.Seeds.NextBytes(bytes);
        return new Guid(bytes);
    }

    [Replaces(typeof(object), nameof(ToString))]
    public static string? TextOf(object value) => WithoutName(value)!.ToString();

    [Replaces(typeof(string), nameof(string.Format))]
    public static string Format(string format, object?[] values) =>
        string.Format(CultureInfo.InvariantCulture, format, [.. values.Select(WithoutName)]);

    [Replaces(typeof(StringBuilder), nameof(StringBuilder.Append))]
    public static StringBuilder Append(StringBuilder builder, object? value) => builder.Append(WithoutName(value));

    [Replaces(typeof(StringBuilder), nameof(StringBuilder.AppendLine))]
    public static StringBuilder AppendLine(StringBuilder builder) => builder.Append("\r\n");

    [Replaces(typeof(StringBuilder), nameof(StringBuilder.AppendLine))]
    public static StringBuilder AppendLine(StringBuilder builder, string? text) => AppendLine(builder.Append(text));

    [Replaces(typeof(object), nameof(GetHashCode))]
    public static int HashOf(object value) => value switch
    {
        string text => text.Aggregate(0, (hash, c) => (hash * 31) + c),
        _ when value.GetType().GetMethod(nameof(GetHashCode), [])!.DeclaringType == typeof(object) => 0,
        _ => value.GetHashCode(),
    };

    // A board does not have the names of an enum's members.
    private static object? WithoutName(object? value) =>
        value is Enum member ? Convert.ChangeType(member, member.GetTypeCode(), CultureInfo.InvariantCulture) : value;
}
