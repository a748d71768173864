using System;

namespace NfDisplayDrivers
{
    /// <summary>Turns arguments into register codes. Each method throws for a value that is out of range.</summary>
    internal static class Codes
    {
        /// <summary>
        /// The nearest code on an even scale, rising or falling, on which code 0 stands for <paramref name="first"/>.
        /// </summary>
        internal static int Step(int value, int first, int last, int step, string name)
        {
            bool rises = first < last;
            Require.InRange(value, rises ? first : last, rises ? last : first, name);
            return ((rises ? value - first : first - value) + (step / 2)) / step;
        }

        /// <summary>The index of the nearest of some choices, which rise or fall.</summary>
        internal static int Nearest(int value, string name, params int[] choices)
        {
            Step(value, choices[0], choices[choices.Length - 1], 1, name);
            int best = 0;
            for (int i = 0, least = int.MaxValue; i < choices.Length; i++)
            {
                int distance = choices[i] < value ? value - choices[i] : choices[i] - value;
                if (distance < least)
                {
                    least = distance;
                    best = i;
                }
            }

            return best;
        }

        /// <summary>The same for the usual four.</summary>
        internal static int Nearest(int value, string name, int first, int second, int third, int fourth) =>
            Nearest(value, name, Ints(first, second, third, fourth));

        /// <summary>A constant array would cost each caller about 100 bytes of flash.</summary>
        internal static int[] Ints(int first, int second, int third, int fourth) => new[] { first, second, third, fourth };

        /// <summary>The code of a divider of 1, 2, 4 or 8.</summary>
        internal static int Halvings(int divider, string name) => Nearest(divider, name, 1, 2, 4, 8);

        /// <summary>The frame rate in hertz for each code of a register that lengthens a line by some clocks a step.</summary>
        internal static int[] FrameRates(int clockHz, int lines, int shortestLine, int step, int codes)
        {
            int[] rates = new int[codes];
            for (int code = 0; code < codes; code++)
            {
                int frame = lines * (shortestLine + (step * code));
                rates[code] = (clockHz + (frame / 2)) / frame;
            }

            return rates;
        }

        /// <summary>A value that is its own code.</summary>
        internal static byte UpTo(int value, int most, string name) => (byte)Step(value, 0, most, 1, name);

        internal static int Mode(DcsDisplayMode mode) => UpTo((int)mode, (int)DcsDisplayMode.Partial, nameof(mode));

        /// <summary>Replaces the masked bits of a register.</summary>
        internal static byte[] With(this byte[] register, int index, int mask, int bits)
        {
            register[index] = (byte)((register[index] & ~mask) | (bits & mask));
            return register;
        }

        /// <summary>A copy of a table in which each byte may use only the bits of its mask. The masks repeat.</summary>
        internal static byte[] Table(byte[] table, int length, string name, byte[] masks)
        {
            Require.NotNull(table, name);
            if (table.Length != length)
            {
                throw Require.Invalid("{0} must have {1} bytes, not {2}.", name, length, table.Length);
            }

            for (int i = 0; i < length; i++)
            {
                byte mask = masks[i % masks.Length];
                if ((table[i] & ~mask) != 0)
                {
                    throw new ArgumentOutOfRangeException(name, $"{name}[{i}] may use only bits {Hex(mask)}.");
                }
            }

            return (byte[])table.Clone();
        }

        /// <summary>The same with one mask for every byte.</summary>
        internal static byte[] Table(byte[] table, int length, string name, int mask) => Table(table, length, name, Bytes(mask));

        /// <summary>Parameters of one byte each. These spare each caller the code that builds an array.</summary>
        internal static byte[] Bytes(int only) => new[] { (byte)only };

        internal static byte[] Bytes(int first, int second) => new[] { (byte)first, (byte)second };

        internal static byte[] Bytes(int first, int second, int third) => new[] { (byte)first, (byte)second, (byte)third };

        internal static byte[] Bytes(int first, int second, int third, int fourth) =>
            new[] { (byte)first, (byte)second, (byte)third, (byte)fourth };

        /// <summary>Parameters of two bytes each, the high one first.</summary>
        internal static byte[] Words(params int[] values)
        {
            byte[] bytes = new byte[2 * values.Length];
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = (byte)(values[i / 2] >> (i % 2 == 0 ? 8 : 0));
            }

            return bytes;
        }

        /// <summary>A byte as the datasheets write it: 2Ch.</summary>
        internal static string Hex(int value) => ((byte)value).ToString("X2") + "h";
    }
}
