#version 330 core
layout(location = 0) in vec4 ff_Vertex;
layout(location = 0) in vec4 sharesTheLocation;

struct Pair { vec2 halves[2]; float sum; };
out gl_PerVertex { vec4 gl_Position; };
out Surface { vec3 place; flat int side; noperspective vec2 onScreen; } surface;
out Loose { mat2 turn; };
out Pair pairs[2];
invariant centroid out float height;
flat out uint corner;
out float unread;

void main()
{
    gl_Position = vec4(ff_Vertex.xyz, 2 + 1.5 * ff_Vertex.z);
    surface.place = ff_Vertex.xyz;
    surface.side = ff_Vertex.x < 0 ? -1 : 2;
    surface.onScreen = 4 * gl_Position.xy / gl_Position.w;
    turn = mat2(ff_Vertex);
    for (int i = 0; i < 2; i++)
        pairs[i] = Pair(vec2[](ff_Vertex.xy, ff_Vertex.zy * i), ff_Vertex.x + i);
    corner = uint(ff_Vertex.y > 0);
    height = unread = 0.5;
    if (ff_Vertex.y < 0)
        return;
    height = ff_Vertex.y;
}
