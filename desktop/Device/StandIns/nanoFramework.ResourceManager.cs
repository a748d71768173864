// What the class that is generated from a .resx file calls in nanoFramework.ResourceManager 1.2.32. Signatures only.
namespace System.Resources
{
    public class ResourceManager
    {
        public extern ResourceManager(string baseName, Reflection.Assembly assembly);
    }
}

namespace nanoFramework.Runtime.Native
{
    public static class ResourceUtility
    {
        public static extern object GetObject(System.Resources.ResourceManager rm, System.Enum id);
        public static extern object GetObject(System.Resources.ResourceManager rm, System.Enum id, int offset, int length);
    }
}
