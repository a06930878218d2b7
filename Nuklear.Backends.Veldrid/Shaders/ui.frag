#version 450
// After a change: glslangValidator -V -g ui.frag -o ui.frag.spv

#ifdef VULKAN
#define AT(n) layout(location = n)
#define IMAGE sampler2D(image, imageSampler)
layout(set = 0, binding = 2) uniform texture2D image;
layout(set = 0, binding = 3) uniform sampler imageSampler;
layout(set = 0, binding = 1)
#else
#define AT(n)
#define IMAGE image
uniform sampler2D image;
#endif
layout(std140) uniform Sampling
{
    float isUpsideDown;
    float isLinearTexture;
    float isLinearTarget;
};

AT(0) in vec2 texturePoint;
AT(1) in vec4 tint;
layout(location = 0) out vec4 result;

vec3 toLinear(vec3 c)
{
    return mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));
}

vec3 toGamma(vec3 c)
{
    return mix(c * 12.92, 1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c));
}

void main()
{
    vec2 point = vec2(texturePoint.x, isUpsideDown > 0.5 ? 1.0 - texturePoint.y : texturePoint.y);
    vec4 texel = texture(IMAGE, point);
    if (isLinearTexture > 0.5)
    {
        texel.rgb = toGamma(max(texel.rgb, 0.0));
    }

    vec4 color = tint * texel;
    result = isLinearTarget > 0.5 ? vec4(toLinear(color.rgb), color.a) : color;
}
