using System.Collections;

namespace NfDisplayDrivers
{
    /// <summary>
    /// The last value of each setting that the program made, in the order of making, so that a chip that has lost them can be
    /// given them again. A program that makes none pays for an empty list.
    /// </summary>
    internal sealed class SettingsLog
    {
        private readonly ArrayList _entries = new();

        internal int Count => _entries.Count;

        internal Entry this[int index] => (Entry)_entries[index]!;

        /// <summary>Commands that undo each other, such as idle on and idle off, share a slot.</summary>
        internal void Put(int slot, int opcode, byte[] parameters)
        {
            for (int i = Count - 1; i >= 0; i--)
            {
                if (this[i].Slot == slot)
                {
                    _entries.RemoveAt(i);
                }
            }

            _entries.Add(new Entry(slot, opcode, parameters));
        }

        internal sealed class Entry
        {
            internal readonly int Slot;
            internal readonly int Opcode;
            internal readonly byte[] Parameters;

            internal Entry(int slot, int opcode, byte[] parameters)
            {
                Slot = slot;
                Opcode = opcode;
                Parameters = parameters;
            }
        }
    }
}
