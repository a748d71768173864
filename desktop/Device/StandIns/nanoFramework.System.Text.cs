// The part of nanoFramework.System.Text 1.3.42 that `nfdisplay run` has. Signatures only.
namespace System.Text
{
    public abstract class Encoding
    {
        private extern Encoding();
        public static extern Encoding UTF8 { get; }
        public extern byte[] GetBytes(string s);
        public extern int GetBytes(string s, int charIndex, int charCount, byte[] bytes, int byteIndex);
        public extern char[] GetChars(byte[] bytes);
        public extern char[] GetChars(byte[] bytes, int byteIndex, int byteCount);
        public extern string GetString(byte[] bytes, int index, int count);
    }

    public sealed class StringBuilder
    {
        public extern StringBuilder();
        public extern StringBuilder(int capacity);
        public extern StringBuilder(string value);
        public extern int Capacity { get; set; }
        public extern int Length { get; set; }
        [Runtime.CompilerServices.IndexerName("Chars")]
        public extern char this[int index] { get; set; }
        public extern StringBuilder Append(bool value);
        public extern StringBuilder Append(char value);
        public extern StringBuilder Append(char value, int repeatCount);
        public extern StringBuilder Append(char[] value);
        public extern StringBuilder Append(char[] value, int startIndex, int charCount);
        public extern StringBuilder Append(int value);
        public extern StringBuilder Append(uint value);
        public extern StringBuilder Append(long value);
        public extern StringBuilder Append(ulong value);
        public extern StringBuilder Append(float value);
        public extern StringBuilder Append(double value);
        public extern StringBuilder Append(object value);
        public extern StringBuilder Append(string value);
        public extern StringBuilder Append(string value, int startIndex, int count);
        public extern StringBuilder AppendLine();
        public extern StringBuilder AppendLine(string str);
        public extern StringBuilder Clear();
        public extern StringBuilder Insert(int index, string value, int count);
        public extern StringBuilder Remove(int startIndex, int length);
        public extern StringBuilder Replace(char oldChar, char newChar);
        public extern StringBuilder Replace(string oldValue, string newValue);
        public extern string ToString(int startIndex, int length);
        public override extern string ToString();
    }
}
