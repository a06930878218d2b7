using System.Collections.Concurrent;
using System.Text;

namespace Nuklear.Sample.LogViewer;

/// <summary>Reads a file on another thread, and goes on reading as it grows.</summary>
public sealed class LogFile : IDisposable
{
    private const int LongestLine = 1 << 24;

    private volatile bool _isClosed;

    public LogFile(string path, Action wake)
    {
        var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        Path = path;
        new Thread(() => Follow(stream, wake)) { IsBackground = true }.Start();
    }

    public string Path { get; }

    public string? Error { get; private set; }

    /// <summary>A batch replaces all lines from its first on: an unfinished line comes again, and a cut file starts anew.</summary>
    public ConcurrentQueue<(int First, List<LogLine> Lines)> Batches { get; } = new();

    public void Dispose() => _isClosed = true;

    private void Follow(FileStream stream, Action wake)
    {
        var (bytes, chars, line) = (new byte[1 << 22], new char[(1 << 22) + 4], new StringBuilder());
        (Decoder decoder, int index) = (Encoding.UTF8.GetDecoder(), 0);
        try
        {
            for (; !_isClosed; Thread.Sleep(200))
            {
                if (stream.Length < stream.Position)
                {
                    (stream.Position, index, line.Length) = (0, 0, 0);
                    Publish(0, []);
                }

                while (!_isClosed && stream.Read(bytes) is > 0 and int count)
                {
                    if (stream.Position == count) decoder = DetectEncoding(bytes, count).GetDecoder();
                    Publish(index, Split(chars.AsSpan(0, decoder.GetChars(bytes, 0, count, chars, 0))));
                }
            }
        }
        catch (Exception e) when (e is IOException or NotSupportedException)
        {
            Error = e.Message;
            wake();
        }
        finally
        {
            stream.Dispose();
        }

        List<LogLine> Split(ReadOnlySpan<char> text)
        {
            List<LogLine> lines = [];
            foreach (Range part in text.Split('\n'))
            {
                line.Append(text[part]).Length = Math.Min(line.Length, LongestLine);
                bool isFinished = part.End.Value < text.Length;
                if (isFinished || line.Length > 0) lines.Add(LogLine.Parse(index, line.ToString().Trim('\r', '\uFEFF')));
                if (isFinished) (index, line.Length) = (index + 1, 0);
            }

            return lines;
        }

        void Publish(int first, List<LogLine> lines)
        {
            Batches.Enqueue((first, lines));
            wake();
        }
    }

    private static Encoding DetectEncoding(byte[] bytes, int count)
    {
        using var reader = new StreamReader(new MemoryStream(bytes, 0, count));
        reader.Peek();
        return reader.CurrentEncoding;
    }
}
