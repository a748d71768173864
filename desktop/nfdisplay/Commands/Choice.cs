using System.CommandLine;

namespace NfDisplayDrivers.Tool;

/// <summary>A flag that takes one of a few words, in any letter case. The first is the default.</summary>
internal sealed class Choice<T> : Option<string>
{
    private readonly Dictionary<string, T> _values;
    private readonly string _words;

    public Choice(string name, string description, params (string Word, T Value)[] choices)
        : base(name)
    {
        _values = choices.ToDictionary(choice => choice.Word, choice => choice.Value, StringComparer.OrdinalIgnoreCase);
        Description = description;
        HelpName = _words = string.Join('|', choices.Select(choice => choice.Word));
        DefaultValueFactory = _ => choices[0].Word;
    }

    /// <summary>For a flag that has no default of its own, since it changes what a preset says.</summary>
    public Choice<T> WithoutDefault()
    {
        DefaultValueFactory = null;
        return this;
    }

    /// <summary>For a flag with so many words that they would widen every line of the help.</summary>
    public Choice<T> ListedInDescription(string helpName)
    {
        (HelpName, Description) = (helpName, $"{Description} One of {_words.Replace("|", ", ")}.");
        return this;
    }

    public T ReadOr(ParseResult parsed, T otherwise) => parsed.Has(this) ? Read(parsed) : otherwise;

    public T Read(ParseResult parsed) => _values.TryGetValue(parsed.GetRequiredValue(this), out T? value)
        ? value
        : throw new BadInputException($"{Name} takes {_words}, not {BadInputException.Quote(parsed.GetValue(this))}");
}
