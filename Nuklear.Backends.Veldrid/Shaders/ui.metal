#include <metal_stdlib>
using namespace metal;

// The buffer numbers are those of Veldrid's improved binding model, which the pipeline asks for.

struct Picture
{
    float2 scale;
    float2 offset;
};

struct Sampling
{
    float isUpsideDown;
    float isLinearTexture;
    float isLinearTarget;
};

struct Corner
{
    float2 position [[attribute(0)]];
    float2 uv [[attribute(1)]];
    float4 color [[attribute(2)]];
};

struct Varyings
{
    float4 position [[position]];
    float2 texturePoint [[user(texturePoint)]];
    float4 tint [[user(tint)]];
};

static float3 toLinear(float3 c)
{
    return mix(c / 12.92f, pow((c + 0.055f) / 1.055f, float3(2.4f)), step(float3(0.04045f), c));
}

static float3 toGamma(float3 c)
{
    return mix(c * 12.92f, 1.055f * pow(c, float3(1.0f / 2.4f)) - 0.055f, step(float3(0.0031308f), c));
}

vertex Varyings vertexMain(Corner corner [[stage_in]], constant Picture& picture [[buffer(0)]])
{
    Varyings varyings;
    varyings.position = float4(corner.position * picture.scale + picture.offset, 0.0f, 1.0f);
    varyings.texturePoint = corner.uv;
    varyings.tint = corner.color;
    return varyings;
}

fragment float4 fragmentMain(
    Varyings varyings [[stage_in]],
    constant Sampling& sampling [[buffer(1)]],
    texture2d<float> image [[texture(0)]],
    sampler imageSampler [[sampler(0)]])
{
    float2 at = varyings.texturePoint;
    float4 texel = image.sample(imageSampler, float2(at.x, sampling.isUpsideDown > 0.5f ? 1.0f - at.y : at.y));
    if (sampling.isLinearTexture > 0.5f)
    {
        texel = float4(toGamma(max(texel.rgb, float3(0.0f))), texel.a);
    }

    float4 color = varyings.tint * texel;
    return sampling.isLinearTarget > 0.5f ? float4(toLinear(color.rgb), color.a) : color;
}
