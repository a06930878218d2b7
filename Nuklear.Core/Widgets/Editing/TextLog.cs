using System.Runtime.InteropServices;
using System.Text;

namespace Nuklear;

/// <summary>
/// The lines of a log view. When it is full the oldest lines go, and from then on appending allocates nothing.
/// Like a context, it is used by one thread at a time.
/// </summary>
public sealed class TextLog
{
    // Where the colour changes, counted from the first byte that was ever appended.
    private readonly List<long> _runStarts = [];
    private readonly List<NkColor?> _runColors = [];
    private readonly int _capacity;
    private bool _hasLines;

    /// <summary>Starts an empty log.</summary>
    /// <param name="capacity">The most UTF-8 bytes to keep. The newest line is kept even if it is longer.</param>
    /// <exception cref="ArgumentOutOfRangeException">That is not from 1 to half of <see cref="NkLimits.EditedTextBytes"/>.</exception>
    public TextLog(int capacity = 1 << 20)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(capacity);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(capacity, NkLimits.EditedTextBytes / 2);
        _capacity = capacity;
    }

    /// <summary>The length of the kept text in bytes.</summary>
    public int Length => Text.Length;

    internal TextBuffer Text { get; } = new();

    /// <summary>How many bytes have gone from the start, by which views move their place and their selection.</summary>
    internal long Dropped { get; private set; }

    /// <summary>Adds a line, or several if the text has line breaks, in a colour or in that of the style.</summary>
    /// <remarks>To format a line with no garbage, pass <c>ui.ToUtf8($"...")</c>.</remarks>
    /// <exception cref="ArgumentException">The log would be longer than <see cref="NkLimits.EditedTextBytes"/>.</exception>
    public void AppendLine(ReadOnlySpan<char> text, NkColor? color = null)
    {
        StartLine(Encoding.UTF8.GetByteCount(text), color);
        Text.Append(text);
    }

    /// <inheritdoc cref="AppendLine(ReadOnlySpan{char}, NkColor?)"/>
    public void AppendLine(ReadOnlySpan<byte> utf8, NkColor? color = null)
    {
        StartLine(utf8.Length, color);
        Text.Append(utf8);
    }

    /// <summary>Removes all lines and keeps the memory.</summary>
    public void Clear()
    {
        Dropped += Length;
        Text.Clear();
        _runStarts.Clear();
        _runColors.Clear();
        _hasLines = false;
    }

    /// <summary>Copies the lines into a new string, with a line feed between them.</summary>
    public override string ToString() => Text.ToString();

    internal NkColor? ColorAt(int offset) => RunAt(Dropped + offset) is >= 0 and int run ? _runColors[run] : null;

    private int RunAt(long position)
    {
        int found = CollectionsMarshal.AsSpan(_runStarts).BinarySearch(position);
        return found >= 0 ? found : ~found - 1;
    }

    private void StartLine(int bytes, NkColor? color)
    {
        if (Length + 1L + bytes > _capacity)
        {
            // A quarter goes at once, because closing the text up after that costs its whole length.
            DropOldest((int)Math.Min(Length + 1L + bytes - (_capacity - (_capacity / 4)), Length));
        }

        EditText.CheckLength(Length + 1L + bytes);
        Text.Append(_hasLines ? "\n"u8 : default);
        _hasLines = true;
        if (color != (_runColors.Count == 0 ? null : _runColors[^1]))
        {
            _runStarts.Add(Dropped + Length);
            _runColors.Add(color);
        }
    }

    private void DropOldest(int least)
    {
        int lineEnd = Text.AsSpan(least, Length - least).IndexOf((byte)'\n');
        if (lineEnd < 0)
        {
            Clear();
            return;
        }

        Text.Replace(0, least + lineEnd + 1, ""u8);
        Dropped += least + lineEnd + 1;
        int runs = Math.Max(RunAt(Dropped), 0);
        _runStarts.RemoveRange(0, runs);
        _runColors.RemoveRange(0, runs);
    }
}
