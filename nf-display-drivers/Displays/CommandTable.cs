using System;

namespace NfDisplayDrivers
{
    /// <summary>The format of <see cref="Panel.InitTable"/>: opcode, parameter count, parameters, wait; and again.</summary>
    internal static class CommandTable
    {
        /// <summary>The bytes of an entry beside its parameters.</summary>
        internal const int Overhead = 3;

        internal static void Check(byte[] table, ChipSpec spec)
        {
            for (int at = 0; at < table.Length; at += Overhead + table[at + 1])
            {
                if (at + 1 == table.Length || at + Overhead + table[at + 1] > table.Length)
                {
                    throw Require.Invalid(
                        "The init table ends inside the entry at byte {0}. An entry is opcode, count, parameters, wait.", at);
                }

                spec.CheckCommand(table[at], table, at + 2, table[at + 1]);
            }
        }
    }
}
