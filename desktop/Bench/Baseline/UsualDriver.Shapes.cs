namespace NfDisplayDrivers.Bench;

// Outlines go pixel by pixel, and filled shapes row by row.
internal sealed partial class UsualDriver
{
    public void DrawLine(int x0, int y0, int x1, int y1, ushort color)
    {
        int across = x1 > x0 ? x1 - x0 : x0 - x1;
        int down = y1 > y0 ? y1 - y0 : y0 - y1;
        if (across == 0 || down == 0)
        {
            FillRectangle(x0 < x1 ? x0 : x1, y0 < y1 ? y0 : y1, across + 1, down + 1, color);
        }
        else if (down > across ? y0 > y1 : x0 > x1)
        {
            DrawLine(x1, y1, x0, y0, color);
        }
        else if (down > across)
        {
            Walk(true, y0, x0, down, across, x1 > x0 ? 1 : -1, color);
        }
        else
        {
            Walk(false, x0, y0, across, down, y1 > y0 ? 1 : -1, color);
        }
    }

    public void DrawRectangle(int x, int y, int width, int height, ushort color) =>
        DrawRoundedRectangle(x, y, width, height, 0, color);

    public void DrawCircle(int x, int y, int radius, ushort color) =>
        DrawRoundedRectangle(x - radius, y - radius, (2 * radius) + 1, (2 * radius) + 1, radius, color);

    public void FillCircle(int x, int y, int radius, ushort color) =>
        FillRoundedRectangle(x - radius, y - radius, (2 * radius) + 1, (2 * radius) + 1, radius, color);

    public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, ushort color)
    {
        radius = Fitted(radius, width, height);
        FillRectangle(x + radius, y, width - (2 * radius), 1, color);
        FillRectangle(x + radius, y + height - 1, width - (2 * radius), 1, color);
        FillRectangle(x, y + radius, 1, height - (2 * radius), color);
        FillRectangle(x + width - 1, y + radius, 1, height - (2 * radius), color);
        DrawCorners(x + radius, y + radius, x + width - 1 - radius, y + height - 1 - radius, radius, false, color);
    }

    public void FillRoundedRectangle(int x, int y, int width, int height, int radius, ushort color)
    {
        radius = Fitted(radius, width, height);
        FillRectangle(x, y + radius, width, height - (2 * radius), color);
        DrawCorners(x + radius, y + radius, x + width - 1 - radius, y + height - 1 - radius, radius, true, color);
    }

    public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
    {
        DrawLine(x0, y0, x1, y1, color);
        DrawLine(x1, y1, x2, y2, color);
        DrawLine(x2, y2, x0, y0, color);
    }

    public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
    {
        if (y0 > y1)
        {
            FillTriangle(x1, y1, x0, y0, x2, y2, color);
        }
        else if (y1 > y2)
        {
            FillTriangle(x0, y0, x2, y2, x1, y1, color);
        }
        else if (y0 == y2)
        {
            DrawTriangle(x0, y0, x1, y1, x2, y2, color);
        }
        else
        {
            for (int y = y0; y <= y2; y++)
            {
                int edge = y < y1 || y1 == y2 ? x0 + ((x1 - x0) * (y - y0) / (y1 - y0)) : x1 + ((x2 - x1) * (y - y1) / (y2 - y1));
                DrawLine(edge, y, x0 + ((x2 - x0) * (y - y0) / (y2 - y0)), y, color);
            }
        }
    }

    private static int Fitted(int radius, int width, int height)
    {
        int most = (width < height ? width : height) / 2;
        return radius < most ? radius : most;
    }

    // Bresenham's algorithm.
    private void Walk(bool steep, int along, int across, int length, int rise, int step, ushort color)
    {
        for (int end = along + length, error = length / 2; along <= end; along++)
        {
            DrawPixel(steep ? across : along, steep ? along : across, color);
            error -= rise;
            if (error < 0)
            {
                error += length;
                across += step;
            }
        }
    }

    // The midpoint algorithm, around the four corners' centres.
    private void DrawCorners(int left, int top, int right, int bottom, int radius, bool filled, ushort color)
    {
        if (filled && radius > 0)
        {
            FillRectangle(left, top - radius, right - left + 1, 1, color);
            FillRectangle(left, bottom + radius, right - left + 1, 1, color);
        }

        for (int near = 0, far = radius, error = 1 - radius; near < far;)
        {
            if (error >= 0)
            {
                error -= 2 * --far;
            }

            error += (2 * ++near) + 1;
            DrawMirrored(left - near, top - far, right + near, bottom + far, filled, color);
            DrawMirrored(left - far, top - near, right + far, bottom + near, filled, color);
        }
    }

    private void DrawMirrored(int left, int top, int right, int bottom, bool filled, ushort color)
    {
        if (filled)
        {
            FillRectangle(left, top, right - left + 1, 1, color);
            FillRectangle(left, bottom, right - left + 1, 1, color);
            return;
        }

        DrawPixel(left, top, color);
        DrawPixel(right, top, color);
        DrawPixel(left, bottom, color);
        DrawPixel(right, bottom, color);
    }
}
