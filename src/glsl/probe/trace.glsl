// A shader has few outputs, so each run counts all the chunks that are reported and keeps three.
uniform int ff_probe_first;
int ff_probe_count = 0;

// The three chunks, and their sites in x, y and z.
uvec4 ff_probe_a = uvec4(0u), ff_probe_b = uvec4(0u), ff_probe_c = uvec4(0u);
uvec4 ff_probe_head = uvec4(0u);

void ff_probe_put(uint site, uvec4 words)
{
    int slot = ff_probe_discarded ? -1 : ff_probe_count - FF_PROBE_START;
    ff_probe_count++;
    ff_probe_a = slot == 0 ? words : ff_probe_a;
    ff_probe_b = slot == 1 ? words : ff_probe_b;
    ff_probe_c = slot == 2 ? words : ff_probe_c;
    ff_probe_head.x = slot == 0 ? site : ff_probe_head.x;
    ff_probe_head.y = slot == 1 ? site : ff_probe_head.y;
    ff_probe_head.z = slot == 2 ? site : ff_probe_head.z;
}
