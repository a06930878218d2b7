using System.Runtime.CompilerServices;
using Silk.NET.OpenGL;
using Api = Silk.NET.OpenGL.GL;

namespace Nuklear.Backends.GL;

/// <summary>All the GL state that the renderer changes. Making one leaves texture unit 0 active; disposing it puts all back.</summary>
internal readonly unsafe ref struct SavedState
{
    // OpenGL ES knows only this many of the switches.
    private const int SharedSwitches = 9;

    private readonly Api _gl;
    private readonly bool _isEmbedded;
    private readonly int _enabled;
    private readonly int _activeTexture;
    private readonly int _texture;
    private readonly int _sampler;
    private readonly int _program;
    private readonly int _vertexArray;
    private readonly int _arrayBuffer;
    private readonly int _unpackBuffer;
    private readonly Four _unpacking;
    private readonly Four _viewport;
    private readonly Four _scissor;
    private readonly Four _colorMask;
    private readonly Four _blendFactors;
    private readonly Four _blendEquations;
    private readonly Four _polygonMode;

    public SavedState(Api gl, bool isEmbedded)
    {
        _gl = gl;
        _isEmbedded = isEmbedded;
        _activeTexture = gl.GetInteger(GLEnum.ActiveTexture);
        gl.ActiveTexture(GLEnum.Texture0);
        _texture = gl.GetInteger(GLEnum.TextureBinding2D);
        _sampler = gl.GetInteger(GLEnum.SamplerBinding);
        _program = gl.GetInteger(GLEnum.CurrentProgram);
        _vertexArray = gl.GetInteger(GLEnum.VertexArrayBinding);
        _arrayBuffer = gl.GetInteger(GLEnum.ArrayBufferBinding);
        _unpackBuffer = gl.GetInteger(GLEnum.PixelUnpackBufferBinding);
        _viewport = GetArray(GLEnum.Viewport);
        _scissor = GetArray(GLEnum.ScissorBox);
        _colorMask = GetArray(GLEnum.ColorWritemask);
        _polygonMode = isEmbedded ? default : GetArray(GLEnum.PolygonMode);
        _unpacking = GetEach(Unpacking);
        _blendFactors = GetEach([GLEnum.BlendSrcRgb, GLEnum.BlendDstRgb, GLEnum.BlendSrcAlpha, GLEnum.BlendDstAlpha]);
        _blendEquations = GetEach([GLEnum.BlendEquationRgb, GLEnum.BlendEquationAlpha]);
        for (int i = 0; i < SwitchCount; i++)
        {
            _enabled |= gl.IsEnabled(Switches[i]) ? 1 << i : 0;
        }
    }

    /// <summary>The renderer turns the first two on and the others off.</summary>
    private static ReadOnlySpan<GLEnum> Switches =>
    [
        GLEnum.Blend, GLEnum.ScissorTest, GLEnum.CullFace, GLEnum.DepthTest, GLEnum.StencilTest, GLEnum.RasterizerDiscard,
        GLEnum.SampleAlphaToCoverage, GLEnum.SampleCoverage, GLEnum.Dither,
        GLEnum.FramebufferSrgb, GLEnum.PrimitiveRestart, GLEnum.ColorLogicOp, GLEnum.Multisample, GLEnum.PolygonSmooth,
    ];

    private static ReadOnlySpan<GLEnum> Unpacking =>
        [GLEnum.UnpackAlignment, GLEnum.UnpackRowLength, GLEnum.UnpackSkipPixels, GLEnum.UnpackSkipRows];

    private int SwitchCount => _isEmbedded ? SharedSwitches : Switches.Length;

    /// <summary>Sets the fixed functions for drawing the UI.</summary>
    public void SetForDrawing()
    {
        SetSwitches(0b11);
        _gl.BlendEquation(GLEnum.FuncAdd);
        _gl.BlendFuncSeparate(GLEnum.SrcAlpha, GLEnum.OneMinusSrcAlpha, GLEnum.One, GLEnum.OneMinusSrcAlpha);
        _gl.ColorMask(true, true, true, true);
        _gl.ActiveTexture(GLEnum.Texture0);
        if (!_isEmbedded)
        {
            _gl.PolygonMode(GLEnum.FrontAndBack, GLEnum.Fill);
        }
    }

    public void Dispose()
    {
        SetSwitches(_enabled);
        _gl.ActiveTexture(GLEnum.Texture0);

        // A texture or program that was deleted meanwhile can no longer be bound.
        _gl.BindTexture(GLEnum.Texture2D, _gl.IsTexture((uint)_texture) ? (uint)_texture : 0);
        _gl.UseProgram(_gl.IsProgram((uint)_program) ? (uint)_program : 0);
        _gl.BindSampler(0, (uint)_sampler);
        _gl.ActiveTexture((GLEnum)_activeTexture);
        _gl.BindVertexArray((uint)_vertexArray);
        _gl.BindBuffer(GLEnum.ArrayBuffer, (uint)_arrayBuffer);
        _gl.BindBuffer(GLEnum.PixelUnpackBuffer, (uint)_unpackBuffer);
        _gl.Viewport(_viewport[0], _viewport[1], (uint)_viewport[2], (uint)_viewport[3]);
        _gl.Scissor(_scissor[0], _scissor[1], (uint)_scissor[2], (uint)_scissor[3]);
        _gl.ColorMask(_colorMask[0] != 0, _colorMask[1] != 0, _colorMask[2] != 0, _colorMask[3] != 0);
        _gl.BlendFuncSeparate((GLEnum)_blendFactors[0], (GLEnum)_blendFactors[1], (GLEnum)_blendFactors[2], (GLEnum)_blendFactors[3]);
        _gl.BlendEquationSeparate((GLEnum)_blendEquations[0], (GLEnum)_blendEquations[1]);
        for (int i = 0; i < Unpacking.Length; i++)
        {
            _gl.PixelStore(Unpacking[i], _unpacking[i]);
        }

        if (!_isEmbedded)
        {
            _gl.PolygonMode(GLEnum.FrontAndBack, (GLEnum)_polygonMode[0]);
        }
    }

    private void SetSwitches(int enabled)
    {
        for (int i = 0; i < SwitchCount; i++)
        {
            if ((enabled & (1 << i)) != 0)
            {
                _gl.Enable(Switches[i]);
            }
            else
            {
                _gl.Disable(Switches[i]);
            }
        }
    }

    private Four GetArray(GLEnum name)
    {
        Four values = default;
        _gl.GetInteger(name, (int*)&values);
        return values;
    }

    private Four GetEach(scoped ReadOnlySpan<GLEnum> names)
    {
        Four values = default;
        for (int i = 0; i < names.Length; i++)
        {
            values[i] = _gl.GetInteger(names[i]);
        }

        return values;
    }

    [InlineArray(4)]
    private struct Four
    {
        private int _first;
    }
}
