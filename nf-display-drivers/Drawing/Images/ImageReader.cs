namespace NfDisplayDrivers
{
    /// <summary>Reads part of a stored image, for <see cref="Image.FromReader"/>. It must not draw.</summary>
    /// <param name="position">Where to start, in bytes from the start of the file.</param>
    /// <param name="buffer">Where to put the bytes, from index 0.</param>
    /// <param name="count">How many bytes to read.</param>
    /// <returns>How many were read: fewer than <paramref name="count"/> only at the end of the file.</returns>
    public delegate int ImageReader(int position, byte[] buffer, int count);
}
