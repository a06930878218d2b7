using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;

namespace Nuklear.MonoGame.Tests;

[CollectionDefinition(nameof(RunningGame))]
public sealed class OneGameAtATime : ICollectionFixture<RunningGame>;

/// <summary>A game in its real loop on a display of its own. MonoGame allows one in a process, so tests take turns.</summary>
public sealed class RunningGame : IDisposable
{
    private readonly ConcurrentQueue<Task> _work = [];
    private readonly Lazy<VirtualDisplay> _display = new();
    private readonly Lazy<Task> _loop;
    private Host? _game;

    public RunningGame() => _loop = new(() => Task.Factory.StartNew(Loop, TaskCreationOptions.LongRunning));

    public VirtualDisplay Display => _display.Value;

    public Game Game => _game!;

    public GraphicsDevice Device => Game.GraphicsDevice;

    /// <summary>Runs code on the game's thread, at the end of its next draw.</summary>
    public T Get<T>(Func<T> read)
    {
        var task = new Task<T>(read, TaskCreationOptions.RunContinuationsAsynchronously);
        _work.Enqueue(task);
        int first = Task.WaitAny([task, _loop.Value], VirtualDisplay.Patience);
        Assert.True(first == 0, $"The game has stopped. {_loop.Value.Exception}");
        return task.GetAwaiter().GetResult();
    }

    public void Do(Action act) => Get(() =>
    {
        act();
        return true;
    });

    /// <summary>Lets the game run until a value is the expected one.</summary>
    public void Expect<T>(T expected, Func<T> read)
    {
        var clock = Stopwatch.StartNew();
        T actual;
        while (!Equals(actual = Get(read), expected) && clock.Elapsed < VirtualDisplay.Patience / 4)
        {
        }

        Assert.Equal(expected, actual);
    }

    public void Xdotool(string arguments) => Assert.Equal((0, ""), Display.Run("xdotool", arguments.Split(' ')));

    public void Dispose()
    {
        if (_loop.IsValueCreated && !_loop.Value.IsCompleted)
        {
            Do(() => Game.Exit());
            _loop.Value.Wait(VirtualDisplay.Patience);
        }

        if (_display.IsValueCreated)
        {
            Display.Dispose();
        }
    }

    // SDL reads the C library's environment, which Environment.SetEnvironmentVariable does not change.
    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetEnv(byte[] name, byte[] value, int overwrite);

    private void Loop()
    {
        Assert.Equal(0, SetEnv([.. "DISPLAY\0"u8], Encoding.ASCII.GetBytes(Display.Name + '\0'), 1));
        Assert.Equal(0, SetEnv([.. "SDL_VIDEODRIVER\0"u8], [.. "x11\0"u8], 1));
        using (_game = new Host(_work))
        {
            _game.Run();
        }
    }

    private sealed class Host : Game
    {
        private readonly ConcurrentQueue<Task> _work;

        public Host(ConcurrentQueue<Task> work)
        {
            _work = work;
            _ = new GraphicsDeviceManager(this) { PreferredBackBufferWidth = 400, PreferredBackBufferHeight = 300 };
            (Window.Title, IsMouseVisible) = ("under-test", true);
        }

        protected override void Draw(GameTime gameTime)
        {
            GraphicsDevice.Clear(Color.Black);
            base.Draw(gameTime);
            if (_work.TryDequeue(out Task? task))
            {
                task.RunSynchronously();
            }
        }
    }
}
