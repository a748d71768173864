using System;

namespace NfDisplayDrivers
{
    /// <summary>The format of <see cref="Panel.InitTable"/>: opcode, parameter count, parameters, wait; and again.</summary>
    internal static class CommandTable
    {
        /// <summary>The bytes of an entry beside its parameters.</summary>
        internal const int Overhead = 3;

        /// <summary>So many parameters from an opcode's last entry that has them; null if none has.</summary>
        internal static byte[]? Find(byte[] table, int opcode, int count)
        {
            byte[]? parameters = null;
            for (int at = 0; at < table.Length; at += Overhead + table[at + 1])
            {
                if (table[at] == opcode && table[at + 1] >= count)
                {
                    Array.Copy(table, at + 2, parameters = new byte[count], 0, count);
                }
            }

            return parameters;
        }

        internal static void Check(byte[] table, ChipSpec spec)
        {
            for (int at = 0; at < table.Length; at += Overhead + table[at + 1])
            {
                if (at + Overhead > table.Length || at + Overhead + table[at + 1] > table.Length)
                {
                    throw new ArgumentException(
                        "The init table ends inside the entry at byte " + at + ". An entry is opcode, count, parameters, wait.");
                }

                spec.CheckCommand(table[at], table, at + 2, table[at + 1]);
            }
        }
    }
}
