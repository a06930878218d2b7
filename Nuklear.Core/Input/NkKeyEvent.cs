using System.Text;

namespace Nuklear;

/// <summary>A key press or a typed character of this frame.</summary>
public readonly struct NkKeyEvent
{
    /// <summary>The key or action that was sent, or <see cref="NkKey.None"/> for a typed character.</summary>
    public NkKey Key { get; internal init; }

    /// <summary>The action that the key stands for with its modifiers, or <see cref="NkKey.None"/>.</summary>
    public NkKey Action { get; internal init; }

    /// <summary>The modifiers that were held at the time.</summary>
    public NkModifiers Modifiers { get; internal init; }

    /// <summary>The typed character, if <see cref="IsText"/>.</summary>
    public Rune Character { get; internal init; }

    /// <summary>Whether this is a typed character.</summary>
    public bool IsText => Key == NkKey.None;

    internal int Index { get; init; }

    /// <summary>Whether this is a press of the key, or of a key that stands for the action.</summary>
    public bool Is(NkKey key) => key != NkKey.None && (Key == key || Action == key);
}

/// <summary>This frame's key presses and characters that nobody has consumed, in order, for <c>foreach</c>.</summary>
public struct KeyEventEnumerator
{
    private readonly InputQueue _queue;
    private int _index;

    internal KeyEventEnumerator(InputQueue queue)
    {
        _queue = queue;
        _index = -1;
    }

    /// <summary>The event that <see cref="MoveNext"/> came to.</summary>
    public NkKeyEvent Current { get; private set; }

    /// <summary>Returns this enumerator.</summary>
    public readonly KeyEventEnumerator GetEnumerator() => this;

    /// <summary>Goes to the next event, if there is one.</summary>
    public bool MoveNext()
    {
        while (++_index < _queue.Applied.Length)
        {
            InputEvent next = _queue.Applied[_index];
            if (next.Kind is InputKind.KeyDown or InputKind.Text && !next.Consumed)
            {
                Current = next.Kind == InputKind.Text
                    ? new NkKeyEvent { Character = new Rune(next.Code), Modifiers = next.Modifiers, Index = _index }
                    : new NkKeyEvent
                    {
                        Key = next.Key,
                        Action = KeyBindings.ActionOf(next.Key, next.Modifiers),
                        Modifiers = next.Modifiers,
                        Index = _index,
                    };
                return true;
            }
        }

        return false;
    }
}

/// <summary>A key with its modifiers, such as Ctrl+S. The default value is no shortcut.</summary>
/// <param name="Key">The key.</param>
/// <param name="Modifiers">Exactly the modifiers that must be held.</param>
public readonly record struct NkShortcut(NkKey Key, NkModifiers Modifiers = NkModifiers.None);
