using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Backdrops that take turns on a surface. The parts of a page that is out of sight remember what they are told to show.
    /// </summary>
    public sealed class PageSet
    {
        private readonly Backdrop[] _pages;

        /// <summary>Suspends all the pages, and draws nothing yet.</summary>
        public PageSet(params Backdrop[] pages)
        {
            _pages = new Backdrop[(pages ?? throw Require.Missing(nameof(pages))).Length];
            for (int i = 0; i < pages.Length; i++)
            {
                _pages[i] = pages[i] ?? throw new ArgumentException("pages[" + i + "] is null.");
            }

            SuspendAll();
        }

        /// <summary>The page that is in sight; null before the first <see cref="Show"/>.</summary>
        public Backdrop? Current { get; private set; }

        /// <summary>Paints one of the pages in a single pass, and suspends the others.</summary>
        public void Show(Backdrop page)
        {
            if (!Holds(page ?? throw Require.Missing(nameof(page))))
            {
                throw new ArgumentException("The page is not one of this set.");
            }

            page.Target.EnsureReady();
            page.Band.EnsureFree();
            SuspendAll();
            Current = page;
            page.Draw();
        }

        private bool Holds(Backdrop page)
        {
            foreach (Backdrop each in _pages)
            {
                if (each == page)
                {
                    return true;
                }
            }

            return false;
        }

        private void SuspendAll()
        {
            foreach (Backdrop page in _pages)
            {
                page.Suspend();
            }
        }
    }
}
