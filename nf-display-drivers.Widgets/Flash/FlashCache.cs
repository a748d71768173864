using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Keeps in RAM the pieces of images and fonts that were last fetched from flash. Drawing from a piece that is here
    /// allocates nothing. Any other is a miss: it is fetched as a new array, and the oldest pieces make way for it.
    /// </summary>
    public sealed class FlashCache
    {
        internal const int DefaultSize = 3072;

        private const int LargestSize = 1 << 24;

        // A slot takes 26 bytes, so there are only enough for pieces of an average size.
        private const int UsualPiece = 192;
        private const int SmallPiece = 80;
        private const int FewestSlots = 8;
        private const int MostSlots = 256;

        private static FlashCache? s_shared;

        // A ring of slots. The pieces are in the _count slots from _oldest on.
        private Array?[] _pieces = null!;
        private Pieces?[] _owners = null!;
        private ushort[] _numbers = null!;
        private int _oldest;
        private int _count;
        private int _used;
        private int _size = DefaultSize;
        private int _bytesPerSlot = UsualPiece;

        internal FlashCache() => MakeSlots();

        /// <summary>The cache that all images and fonts in flash use, on any thread.</summary>
        public static FlashCache Shared => s_shared ??= new FlashCache();

        /// <summary>
        /// The most bytes of pieces that are kept: 3,072 at first. Any size draws the same picture. Setting it empties the cache.
        /// </summary>
        public int Size
        {
            get => _size;
            set
            {
                if (value < 0 || value > LargestSize)
                {
                    throw Require.OutOfRange(value, 0, LargestSize, nameof(Size));
                }

                lock (this)
                {
                    MakeRoom(_size);
                    _size = value;
                    MakeSlots();
                }
            }
        }

        /// <summary>Adds slots for a font of thousands of characters, where each needs a glyph and a page of its own.</summary>
        internal void ExpectSmallPieces()
        {
            _bytesPerSlot = SmallPiece;
            Size = _size;
        }

        /// <summary>Lends a piece to its owner again, if it is still here.</summary>
        internal Array? Find(Pieces owner, int number)
        {
            lock (this)
            {
                ushort[] numbers = _numbers;
                for (int i = _oldest, end = i + _count; i < end; i++)
                {
                    int slot = i % numbers.Length;
                    if (numbers[slot] == number && _owners[slot] == owner)
                    {
                        return owner.Hold(number, _pieces[slot]!, isNew: false);
                    }
                }
            }

            return null;
        }

        internal void MakeRoom(int bytes)
        {
            lock (this)
            {
                while (_count > 0 && _used + bytes > _size)
                {
                    DropOldest();
                }
            }
        }

        /// <summary>Takes in a piece that has just been fetched, and lends it to its owner for as long as it stays.</summary>
        internal Array Add(Pieces owner, int number, Array piece)
        {
            lock (this)
            {
                int bytes = BytesOf(piece);
                if (bytes > _size)
                {
                    return piece;
                }

                owner.Longest = bytes > owner.Longest ? bytes : owner.Longest;
                Array?[] pieces = _pieces;
                for (_used += bytes; _used > _size || _count == pieces.Length;)
                {
                    DropOldest();
                }

                int slot = (_oldest + _count++) % pieces.Length;
                _owners[slot] = owner;
                _numbers[slot] = (ushort)number;
                return owner.Hold(number, pieces[slot] = piece, isNew: true);
            }
        }

        private static int BytesOf(Array piece) => piece is byte[] bytes ? bytes.Length : 2 * piece.Length;

        private void MakeSlots()
        {
            int slots = Numbers.Clamp(_size / _bytesPerSlot, FewestSlots, MostSlots);
            _oldest = 0;
            _owners = new Pieces[slots];
            _numbers = new ushort[slots];
            _pieces = new Array[slots];
        }

        private void DropOldest()
        {
            int slot = _oldest;
            _owners[slot]!.Release(_numbers[slot]);
            _used -= BytesOf(_pieces[slot]!);
            _pieces[slot] = null;
            _owners[slot] = null;
            _oldest = (slot + 1) % _numbers.Length;
            _count--;
        }
    }
}
