#version 450
// After a change: glslangValidator -V -g ui.vert -o ui.vert.spv

#ifdef VULKAN
#define AT(n) layout(location = n)
layout(set = 0, binding = 0)
#else
#define AT(n)
#endif
layout(std140) uniform Picture
{
    vec2 scale;
    vec2 offset;
};

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 color;
AT(0) out vec2 texturePoint;
AT(1) out vec4 tint;

void main()
{
    texturePoint = uv;
    tint = color;
    gl_Position = vec4(position * scale + offset, 0.0, 1.0);
}
