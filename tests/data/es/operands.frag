#version 330 core
// WebGL has no `?:` on structs and arrays, and no operand without a value.
in vec3 place;
out vec4 color;

struct Hit { float depth; vec3 tint; };
struct Row { float cells[2]; };
const Hit NEAR = Hit(0.25, vec3(1, 0, 0)), FAR = Hit(0.5, vec3(0, 0, 1));
const Hit CHOSEN = NEAR.depth < FAR.depth ? NEAR : FAR;
const float DEPTH = CHOSEN.depth;
float calls = 0;

void bump();
void drop() { if (place.z > 0) return; calls -= 0.1; }
Hit counted(Hit hit) { calls += 0.15; return hit; }

void main()
{
    Hit hit = place.x < 0 ? counted(NEAR) : place.y < 0 ? FAR : counted(counted(CHOSEN));
    float a[2] = float[](0.1, 0.2), b[2] = float[](0.3, 0.4);
    float c[2] = place.y < 0.2 ? a : b;
    Row row = (a = b, bump(), Row(c));
    place.x < 0.5 ? bump() : drop();
    for (int i = 0; i < 2; i++, drop()) {}
    color = fract(vec4(hit.tint * DEPTH + vec3(calls, row.cells[1] + place.y, a[0] * place.x), 0.5));
}

void bump() { calls += 0.2; }
