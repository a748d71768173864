using System.CommandLine;

namespace NfDisplayDrivers.Tool;

internal static class Choice
{
    /// <summary>A flag that takes one of a few words, in any letter case. The first is the default.</summary>
    public static Option<T> Of<T>(string name, string description, params (string Word, T Value)[] choices)
    {
        string words = string.Join('|', choices.Select(choice => choice.Word));
        return new Option<T>(name)
        {
            Description = description,
            HelpName = words,
            CustomParser = result =>
            {
                string word = result.Tokens is [var token] ? token.Value : choices[0].Word;
                int index = Array.FindIndex(choices, choice => choice.Word.Equals(word, StringComparison.OrdinalIgnoreCase));
                if (index < 0)
                {
                    result.AddError($"{name} takes {words}, not {BadInputException.Quote(word)}");
                }

                return choices[Math.Max(index, 0)].Value;
            },
            DefaultValueFactory = _ => choices[0].Value,
        };
    }
}
