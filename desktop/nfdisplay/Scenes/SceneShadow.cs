namespace NfDisplayDrivers.Tool;

/// <summary>
/// Lets a scene's smooth shapes blend with what it drew before. A display cannot be read, so the scene is drawn on a canvas as
/// well; a smooth shape is drawn there alone, and the pixels that it changed are sent on.
/// </summary>
internal sealed class SceneShadow
{
    private Surface? _target;
    private Canvas _canvas = null!;
    private ushort[] _before = [];

    /// <summary>Set if the scene has a smooth shape. Other scenes need no canvas.</summary>
    public bool IsNeeded { get; set; }

    public void Draw(Surface target, SceneVerb verb, SceneValues values)
    {
        if (!verb.IsSmooth)
        {
            verb.Draw(target, values);
        }

        if (!IsNeeded)
        {
            return;
        }

        if (target != _target)
        {
            (_target, _canvas) = (target, new Canvas(target.Width, target.Height));
            _canvas.Image.Prepare(target.PixelOrder);
            _before = new ushort[target.Width * target.Height];
        }

        if (verb.IsSmooth)
        {
            _canvas.Ram.CopyTo(_before.AsSpan());
            verb.Draw(_canvas, values);
            SendChanges(target, _canvas.Ram);
        }
        else
        {
            verb.Draw(_canvas, values);
        }
    }

    private void SendChanges(Surface target, ReadOnlySpan<ushort> after)
    {
        for (int at = 0; (at += after[at..].CommonPrefixLength(_before.AsSpan(at))) < after.Length;)
        {
            (int y, int x) = Math.DivRem(at, target.Width);
            int length = 1;
            while (x + length < target.Width && after[at + length] != _before[at + length])
            {
                length++;
            }

            target.DrawImage(x, y, _canvas.Image, x, y, length, 1);
            at += length;
        }
    }
}
