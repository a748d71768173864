using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>The numbered pieces of one image or font, as seen through the cache.</summary>
    internal sealed class Pieces
    {
        /// <summary>The bytes of the longest piece that the cache has taken so far.</summary>
        internal int Longest;

        private readonly PieceSource _source;
        private readonly FlashCache _cache;

        // What the cache has lent: piece n is at n modulo the length. Looking here first needs neither a search nor the lock,
        // since another thread can only take a piece away.
        private readonly Array?[] _held;
        private readonly ushort[] _numbers;

        // How many pieces are in the cache but have lost their place here to another. Only those have to be searched for.
        private int _displaced;

        /// <param name="source">Where the pieces come from.</param>
        /// <param name="places">How many of them can be found without a search. Each place takes 14 bytes.</param>
        /// <param name="cache">What keeps them.</param>
        internal Pieces(PieceSource source, int places, FlashCache cache)
        {
            _source = source;
            _cache = cache;
            _held = new Array[places];
            _numbers = new ushort[places];
        }

        internal Array Get(int number)
        {
            int place = number % _numbers.Length;
            return (_numbers[place] == number ? _held[place] : null)
                ?? (_displaced != 0 ? _cache.Find(this, number) : null)
                ?? Miss(number);
        }

        /// <summary>Gives a place to a piece that is new in the cache, or else was displaced. The cache calls this.</summary>
        internal Array Hold(int number, Array piece, bool isNew)
        {
            int place = number % _numbers.Length;
            _displaced += (_held[place] == null ? 0 : 1) - (isNew ? 0 : 1);
            _numbers[place] = (ushort)number;
            return _held[place] = piece;
        }

        /// <summary>The cache calls this for a piece that leaves it.</summary>
        internal void Release(int number)
        {
            int place = number % _numbers.Length;
            if (_numbers[place] == number)
            {
                _held[place] = null;
            }
            else
            {
                _displaced--;
            }
        }

        // The one place where drawing from flash allocates. Room is made first, so that the new piece and a full cache are
        // seldom in the heap together.
        private Array Miss(int number)
        {
            _cache.MakeRoom(Longest);
            return _cache.Add(this, number, _source(number));
        }
    }
}
