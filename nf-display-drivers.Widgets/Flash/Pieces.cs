using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>The numbered pieces of one image or font, as seen through the cache.</summary>
    internal sealed class Pieces
    {
        private const int MostHeld = 24;

        private readonly PieceSource _source;
        private readonly FlashCache _cache;

        // What the cache has lent: piece n is at n modulo the length. Looking here first needs neither a search nor the lock,
        // since another thread can only take a piece away.
        private readonly Array?[] _held;
        private readonly ushort[] _numbers;

        // Set once two pieces have wanted one place. Until then, what is not here is not in the cache either.
        private bool _hasOverflowed;

        internal Pieces(PieceSource source, int count, FlashCache cache)
        {
            _source = source;
            _cache = cache;
            _held = new Array[Numbers.Clamp(count, 1, MostHeld)];
            _numbers = new ushort[_held.Length];
        }

        internal Array Get(int number)
        {
            int place = number % _numbers.Length;
            return (_numbers[place] == number ? _held[place] : null)
                ?? (_hasOverflowed ? _cache.Find(this, number) : null)
                ?? Miss(number);
        }

        internal Array Hold(int number, Array piece)
        {
            int place = number % _numbers.Length;
            _hasOverflowed |= _held[place] != null;
            _numbers[place] = (ushort)number;
            return _held[place] = piece;
        }

        internal void Release(int number)
        {
            int place = number % _numbers.Length;
            if (_numbers[place] == number)
            {
                _held[place] = null;
            }
        }

        // The one place where drawing from flash allocates. If the source throws, nothing has changed.
        private Array Miss(int number) => _cache.Add(this, number, _source(number));
    }
}
