using System;
using Op = NfDisplayDrivers.Pt6891Op;

namespace NfDisplayDrivers
{
    // The gamma tables, which give each level the length of its pulse (6.8).
    public sealed partial class Pt6891
    {
        private const byte GammaLevels = 63;
        private const int Red = Op.RedGamma - Op.GreenGamma;

        // In the order of their opcodes; null for one that is left to the init table.
        private byte[]?[] _gamma = new byte[3][];

        /// <summary>
        /// Sets the pulses for levels 1 to 63: in each table 63 rising values, each one less than the pulse's clocks.
        /// Mono glass uses only red, and at 1 bit only its last value.
        /// </summary>
        public void SetGammaTables(byte[] red, byte[] green, byte[] blue)
        {
            byte[][] tables =
            {
                Rising(green, GammaLevels, nameof(green)),
                Rising(blue, GammaLevels, nameof(blue)),
                Rising(red, GammaLevels, nameof(red)),
            };
            BeginChange();
            _gamma = tables;
            WriteGamma();
            EndChange();
        }

        // The datasheet's tables have 63 bytes, but the maker's note and a working driver send 64, from level 0. The chip drops
        // a short table and ignores an extra byte, so 64 is safe under both. No level may then be 0, or it would not rise.
        private protected override void SendAndWait(int opcode, byte[] parameters, int offset, int count, int wait)
        {
            if (opcode < Op.GreenGamma || opcode > Op.RedGamma || count != GammaLevels)
            {
                base.SendAndWait(opcode, parameters, offset, count, wait);
                return;
            }

            var table = new byte[1 + GammaLevels];
            for (int level = 1; level <= GammaLevels; level++)
            {
                table[level] = (byte)Numbers.Max(level, parameters[offset + level - 1]);
            }

            base.SendAndWait(opcode, table, 0, table.Length, wait);
        }

        /// <summary>Levels 1 to 63 from an init table's entry of either length; without one, a straight line.</summary>
        private static byte[] RedGammaOf(byte[] initTable)
        {
            var levels = new byte[GammaLevels];
            for (int i = 0; i < GammaLevels; i++)
            {
                levels[i] = (byte)(i + 1);
            }

            for (int at = 0; at < initTable.Length; at += CommandTable.Overhead + initTable[at + 1])
            {
                if (initTable[at] == Op.RedGamma && initTable[at + 1] >= GammaLevels)
                {
                    Array.Copy(initTable, initTable[at + 1] == GammaLevels ? at + 2 : at + 3, levels, 0, GammaLevels);
                }
            }

            return levels;
        }

        private void WriteGamma()
        {
            for (int color = 0; color <= Red; color++)
            {
                byte[]? table = _gamma[color];
                if (table != null)
                {
                    // 1-bit mode takes two bytes for its one level, without saying which counts (6.8): both are about full.
                    byte full = table[GammaLevels - 1];
                    Send(Op.GreenGamma + color, ColorDepth == ColorDepth.Monochrome ? Codes.Bytes(full - 1, full) : table);
                    Send(Op.ApplyGamma);
                }
            }
        }
    }
}
