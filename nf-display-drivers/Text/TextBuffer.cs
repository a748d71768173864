using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Text that is put together again and again without making strings. Whatever draws or measures a string takes a buffer
    /// too, and reads it more quickly. Each method returns the buffer, so calls can be chained.
    /// </summary>
    /// <remarks>
    /// What does not fit throws <see cref="InvalidOperationException"/>, and leaves the buffer as it was. Methods take a buffer
    /// as <c>in</c>, which callers need not write, so that a bare <c>null</c> still means the overload for a string.
    /// </remarks>
    public sealed class TextBuffer
    {
        internal readonly ushort[] Characters;
        internal int Count;

        /// <summary>Whether it holds a line break or a tab, so that drawing need not search for one.</summary>
        internal bool HasControls;

        private readonly ushort[] _symbols = Digits.Characters();
        private readonly ushort[] _number = new ushort[Digits.Longest];

        /// <summary>Makes an empty buffer with room for 1 to 65,535 characters.</summary>
        public TextBuffer(int capacity)
        {
            Require.InRange(capacity, 1, ushort.MaxValue, nameof(capacity));
            Characters = new ushort[capacity];
        }

        /// <summary>How many characters it holds.</summary>
        public int Length => Count;

        /// <summary>Empties it.</summary>
        public TextBuffer Clear()
        {
            Count = 0;
            HasControls = false;
            return this;
        }

        /// <summary>Adds a string.</summary>
        public TextBuffer Append(string text)
        {
            int length = (text ?? throw Require.MissingText()).Length;
            for (int i = 0, to = Take(length); i < length; i++, to++)
            {
                HasControls |= (Characters[to] = text[i]) < ' ';
            }

            return this;
        }

        /// <summary>Adds a character.</summary>
        public TextBuffer Append(char character)
        {
            Characters[Take(1)] = character;
            HasControls |= character < ' ';
            return this;
        }

        /// <summary>Adds a number: 5 with a width of 2 and the padding '0' is 05, and 2150 with two decimals is 21.50.</summary>
        /// <param name="value">The digits.</param>
        /// <param name="decimals">How many digits follow the point, from 0 to 9.</param>
        /// <param name="width">The fewest characters to add.</param>
        /// <param name="padding">What goes in front to make up the width. Zeros go after a minus sign.</param>
        public TextBuffer Append(int value, int decimals = 0, int width = 0, char padding = ' ')
        {
            int first = Digits.Spell(value, decimals, _symbols, _number);
            int length = Digits.Longest - first;
            int spare = width > length ? width - length : 0;
            int start = Take(spare + length);
            ushort[] characters = Characters;
            Words.Fill(characters, start, spare, padding);
            Array.Copy(_number, first, characters, start + spare, length);
            HasControls |= padding < ' ';
            if (value < 0 && padding == '0')
            {
                characters[start + spare] = '0';
                characters[start] = '-';
            }

            return this;
        }

        /// <summary>Adds a character until the buffer holds <paramref name="length"/>, to line up columns for instance.</summary>
        public TextBuffer PadTo(int length, char padding = ' ')
        {
            int spare = length > Count ? length - Count : 0;
            Words.Fill(Characters, Take(spare), spare, padding);
            HasControls |= padding < ' ';
            return this;
        }

        /// <summary>Makes a string of it, which allocates.</summary>
        public override string ToString()
        {
            char[] characters = new char[Count];
            for (int i = 0; i < Count; i++)
            {
                characters[i] = (char)Characters[i];
            }

            return new string(characters);
        }

        // Returns where the new characters go.
        private int Take(int count) => count <= Characters.Length - Count
            ? (Count += count) - count
            : throw new InvalidOperationException("The text does not fit a TextBuffer whose capacity is " + Characters.Length);
    }
}
