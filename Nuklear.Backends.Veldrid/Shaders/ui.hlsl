cbuffer Picture : register(b0)
{
    float2 scale;
    float2 offset;
};

cbuffer Sampling : register(b1)
{
    float isUpsideDown;
    float isLinearTexture;
    float isLinearTarget;
};

Texture2D image : register(t0);
SamplerState imageSampler : register(s0);

struct Corner
{
    float2 position : POSITION0;
    float2 uv : TEXCOORD0;
    float4 color : COLOR0;
};

struct Varyings
{
    float4 position : SV_Position;
    float2 texturePoint : TEXCOORD0;
    float4 tint : COLOR0;
};

float3 toLinear(float3 c)
{
    return lerp(c / 12.92, pow(abs(c + 0.055) / 1.055, 2.4), step(0.04045, c));
}

float3 toGamma(float3 c)
{
    return lerp(c * 12.92, 1.055 * pow(abs(c), 1.0 / 2.4) - 0.055, step(0.0031308, c));
}

Varyings vertexMain(Corner corner)
{
    Varyings varyings;
    varyings.position = float4(corner.position * scale + offset, 0.0, 1.0);
    varyings.texturePoint = corner.uv;
    varyings.tint = corner.color;
    return varyings;
}

float4 fragmentMain(Varyings varyings) : SV_Target0
{
    float2 at = varyings.texturePoint;
    float4 texel = image.Sample(imageSampler, float2(at.x, isUpsideDown > 0.5 ? 1.0 - at.y : at.y));
    if (isLinearTexture > 0.5)
    {
        texel.rgb = toGamma(max(texel.rgb, 0.0));
    }

    float4 color = varyings.tint * texel;
    return isLinearTarget > 0.5 ? float4(toLinear(color.rgb), color.a) : color;
}
