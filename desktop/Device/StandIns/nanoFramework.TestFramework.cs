// The part of nanoFramework.TestFramework 3.0.77 that the device tests use. It has bodies, because the desktop runs those
// tests with it. Never shipped.
using System;

namespace nanoFramework.TestFramework
{
    [AttributeUsage(AttributeTargets.Class)]
    public class TestClassAttribute : Attribute
    {
    }

    [AttributeUsage(AttributeTargets.Method)]
    public class TestMethodAttribute : Attribute
    {
    }

    public class SkipTestException : Exception
    {
        public SkipTestException(string message)
            : base(message)
        {
        }
    }

    public sealed class Assert
    {
        public static void SkipTest(string message = "") => throw new SkipTestException(message);

        public static void AreEqual(int expected, int actual, string message = "") =>
            IsTrue(expected == actual, "Expected " + expected + ", got " + actual + ". " + message);

        public static void AreEqual(string expected, string actual, string message = "") =>
            IsTrue(expected == actual, "Expected <" + expected + ">, got <" + actual + ">. " + message);

        public static void Contains(string expected, string value, string message = "") =>
            IsTrue(value.Contains(expected), "<" + value + "> lacks <" + expected + ">. " + message);

        public static void IsTrue(bool condition, string message = "")
        {
            if (!condition)
            {
                throw new InvalidOperationException("An assertion failed. " + message);
            }
        }
    }
}
