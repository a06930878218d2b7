using System.Numerics;

namespace Nuklear.FontBaking;

/// <summary>
/// Runs the program that draws one CFF glyph. Hints are skipped, and so is the width that may precede the first operator's
/// arguments: moves take theirs from the top of the stack, and stems come in pairs.
/// </summary>
internal ref struct CharstringReader(CompactOutlines font, Subfont subfont, Outline outline, Span<float> stack)
{
    public const int StackSize = 513;

    private const int MaxDepth = 16;

    // Subroutines that call each other many times could otherwise run for years.
    private const int MaxSteps = 1 << 17;

    private readonly Span<float> _stack = stack;
    private int _variationIndex = subfont.VariationIndex;
    private int _count;
    private int _stems;
    private int _steps;
    private Vector2 _pen;
    private bool _hasEnded;
    private bool _isInAccentedLetter;

    private enum Operator
    {
        HorizontalStems = 1,
        VerticalStems = 3,
        VerticalMove = 4,
        Lines = 5,
        HorizontalLines = 6,
        VerticalLines = 7,
        Curves = 8,
        CallLocal = 10,
        Return = 11,
        Escape = 12,
        End = 14,
        VariationIndex = 15,
        Blend = 16,
        MaskedHorizontalStems = 18,
        HintMask = 19,
        CounterMask = 20,
        Move = 21,
        HorizontalMove = 22,
        MaskedVerticalStems = 23,
        CurvesThenLine = 24,
        LinesThenCurve = 25,
        VerticalCurves = 26,
        HorizontalCurves = 27,
        CallGlobal = 29,
        TurningCurvesFromVertical = 30,
        TurningCurvesFromHorizontal = 31,
        DotSection = 0xC00,
        Divide = 0xC0C,
        HorizontalFlex = 0xC22,
        Flex = 0xC23,
        LevelFlex = 0xC24,
        ReturningFlex = 0xC25,
    }

    public bool TryDraw(Table charstring)
    {
        // Only CFF2 has no operator that ends a glyph.
        bool isSound = TryRun(charstring, 0) && (_hasEnded || font.IsVersion2);
        outline.Close();
        return isSound;
    }

    private bool TryRun(Table code, int depth)
    {
        int at = 0;
        while (at < code.Length && !_hasEnded)
        {
            int lead = code.U8(at++);
            bool isNumber = lead is 28 or >= 32;
            if (++_steps > MaxSteps || (isNumber && _count == StackSize))
            {
                return false;
            }

            if (isNumber)
            {
                _stack[_count++] = lead == 255 ? (int)code.U32((at += 4) - 4) / 65536f : CompactDictionary.ReadInteger(code, lead, ref at);
            }
            else if (lead == (int)Operator.Return)
            {
                break;
            }
            else if (!TryApply((Operator)(lead == (int)Operator.Escape ? 0xC00 + code.U8(at++) : lead), depth, ref at))
            {
                return false;
            }
        }

        return at <= code.Length;
    }

    private bool TryApply(Operator operation, int depth, ref int at)
    {
        switch (operation)
        {
            case Operator.CallLocal or Operator.CallGlobal when _count > 0 && depth < MaxDepth:
                CompactIndex list = operation == Operator.CallLocal ? subfont.Subroutines : font.GlobalSubroutines;
                Table subroutine = list.Subroutine((short)_stack[--_count]);
                return !subroutine.IsEmpty && TryRun(subroutine, depth + 1);
            case Operator.Divide when _count > 1:
                _count--;
                _stack[_count - 1] /= _stack[_count];
                return true;
            case Operator.Blend when _count > 0:
                // The default values stay on the stack, and their deltas go.
                long values = (int)_stack[--_count];
                long deltas = values * font.RegionCount(_variationIndex);
                bool fits = values >= 0 && values + deltas <= _count;
                _count -= fits ? (int)deltas : 0;
                return fits;
            case Operator.VariationIndex when _count > 0:
                _variationIndex = (int)_stack[_count - 1];
                break;
            case Operator.HorizontalStems or Operator.VerticalStems or Operator.MaskedHorizontalStems or Operator.MaskedVerticalStems:
                _stems += _count / 2;
                break;
            case Operator.HintMask or Operator.CounterMask:
                _stems += _count / 2;
                at += (_stems + 7) / 8;
                break;
            case Operator.DotSection:
                break;
            case Operator.End:
                bool isSound = _count < 4 || TryDrawAccentedLetter(depth);
                _hasEnded = true;
                return isSound;
            default:
                ReadOnlySpan<float> arguments = _stack[.._count];
                _count = 0;
                return TryTrace(operation, arguments);
        }

        _count = 0;
        return true;
    }

    private bool TryDrawAccentedLetter(int depth)
    {
        if (_isInAccentedLetter)
        {
            return false;
        }

        _isInAccentedLetter = true;
        var offset = new Vector2(_stack[_count - 4], _stack[_count - 3]);
        (int letter, int accent) = ((int)_stack[_count - 2], (int)_stack[_count - 1]);
        return TryDrawPart(letter, default, depth) && TryDrawPart(accent, offset, depth);
    }

    private bool TryDrawPart(int code, Vector2 offset, int depth)
    {
        (_count, _stems, _pen, _hasEnded) = (0, 0, offset, false);
        return TryRun(font.StandardCharstring(code), depth + 1) && _hasEnded;
    }

    private bool TryTrace(Operator operation, scoped ReadOnlySpan<float> values)
    {
        switch (operation, values.Length)
        {
            case (Operator.Move, >= 2):
                outline.MoveTo(Step(values[^2], values[^1]));
                break;
            case (Operator.HorizontalMove, >= 1):
                outline.MoveTo(Step(values[^1], 0));
                break;
            case (Operator.VerticalMove, >= 1):
                outline.MoveTo(Step(0, values[^1]));
                break;
            case (Operator.Lines, _):
                Lines(values);
                break;
            case (Operator.HorizontalLines or Operator.VerticalLines, _):
                for (int index = 0; index < values.Length; index++)
                {
                    bool isAcross = (operation == Operator.HorizontalLines) == (index % 2 == 0);
                    outline.LineTo(isAcross ? Step(values[index], 0) : Step(0, values[index]));
                }

                break;
            case (Operator.Curves, _):
                Curves(values);
                break;
            case (Operator.CurvesThenLine, >= 2):
                Curves(values[..^2]);
                Lines(values[^2..]);
                break;
            case (Operator.LinesThenCurve, >= 6):
                Lines(values[..^6]);
                Curves(values[^6..]);
                break;
            case (Operator.HorizontalCurves or Operator.VerticalCurves, _):
                ParallelCurves(values, operation == Operator.HorizontalCurves);
                break;
            case (Operator.TurningCurvesFromHorizontal or Operator.TurningCurvesFromVertical, _):
                TurningCurves(values, operation == Operator.TurningCurvesFromHorizontal);
                break;
            default:
                return TryFlex(operation, values);
        }

        return true;
    }

    /// <summary>A flex is two shallow curves. Its short forms leave out what brings the pen back to its first level.</summary>
    private bool TryFlex(Operator operation, scoped ReadOnlySpan<float> v)
    {
        switch (operation, v.Length)
        {
            case (Operator.Flex, 13):
                Curves(v);
                return true;
            case (Operator.HorizontalFlex, 7):
                Curves([v[0], 0, v[1], v[2], v[3], 0, v[4], 0, v[5], -v[2], v[6], 0]);
                return true;
            case (Operator.LevelFlex, 9):
                Curves([v[0], v[1], v[2], v[3], v[4], 0, v[5], 0, v[6], v[7], v[8], -(v[1] + v[3] + v[7])]);
                return true;
            case (Operator.ReturningFlex, 11):
                (float x, float y) = (v[0] + v[2] + v[4] + v[6] + v[8], v[1] + v[3] + v[5] + v[7] + v[9]);
                (x, y) = Math.Abs(x) > Math.Abs(y) ? (v[10], -y) : (-x, v[10]);
                Curves(v[..6]);
                Curves([v[6], v[7], v[8], v[9], x, y]);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Curves that start and end along one axis. An odd value in front tilts the start of the first.</summary>
    private void ParallelCurves(scoped ReadOnlySpan<float> v, bool isAcross)
    {
        float tilt = v.Length % 2 == 1 ? v[0] : 0;
        for (v = v[(v.Length % 2)..]; v.Length >= 4; v = v[4..], tilt = 0)
        {
            Curves(isAcross ? [v[0], tilt, v[1], v[2], v[3], 0] : [tilt, v[0], v[1], v[2], 0, v[3]]);
        }
    }

    /// <summary>Curves that each turn from one axis to the other. An odd value at the end tilts the end of the last.</summary>
    private void TurningCurves(scoped ReadOnlySpan<float> v, bool isAcross)
    {
        for (; v.Length >= 4; v = v[4..], isAcross = !isAcross)
        {
            float tilt = v.Length == 5 ? v[4] : 0;
            Curves(isAcross ? [v[0], 0, v[1], v[2], tilt, v[3]] : [0, v[0], v[1], v[2], v[3], tilt]);
        }
    }

    private void Lines(scoped ReadOnlySpan<float> v)
    {
        for (; v.Length >= 2; v = v[2..])
        {
            outline.LineTo(Step(v[0], v[1]));
        }
    }

    private void Curves(scoped ReadOnlySpan<float> v)
    {
        for (; v.Length >= 6; v = v[6..])
        {
            outline.CubicTo(Step(v[0], v[1]), Step(v[2], v[3]), Step(v[4], v[5]));
        }
    }

    private Vector2 Step(float x, float y) => Vector2.Transform(_pen += new Vector2(x, y), subfont.ToFontUnits);
}
