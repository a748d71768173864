// The part of nanoFramework.System.Collections 1.5.75 that `nfdisplay run` has. Signatures only.
namespace System.Collections
{
    public class DictionaryEntry
    {
        public object Key;
        public object Value;
        public extern DictionaryEntry(object key, object value);
    }

    public class Hashtable : IEnumerable
    {
        public extern Hashtable();
        public extern Hashtable(int capacity);
        public extern int Count { get; }
        public extern ICollection Keys { get; }
        public extern ICollection Values { get; }
        public extern object this[object key] { get; set; }
        public extern void Add(object key, object value);
        public extern void Clear();
        public extern bool Contains(object key);
        public extern IEnumerator GetEnumerator();
        public extern void Remove(object key);
    }

    public class Queue : IEnumerable
    {
        public extern Queue();
        public extern int Count { get; }
        public extern object SyncRoot { get; }
        public extern void Clear();
        public extern bool Contains(object obj);
        public extern object Dequeue();
        public extern void Enqueue(object obj);
        public extern IEnumerator GetEnumerator();
        public extern object Peek();
        public extern object[] ToArray();
    }

    public class Stack : IEnumerable
    {
        public extern Stack();
        public extern int Count { get; }
        public extern object SyncRoot { get; }
        public extern void Clear();
        public extern bool Contains(object obj);
        public extern IEnumerator GetEnumerator();
        public extern object Peek();
        public extern object Pop();
        public extern void Push(object obj);
        public extern object[] ToArray();
    }
}
