// The run of the chosen sites to keep, counted from 0; the last one if this is negative.
uniform int ff_probe_turn;
int ff_probe_count = 0;

// The value's first three numbers. The state is positive where it was never reached, is NaN, or
// is infinite, and still is after interpolation.
vec3 ff_probe_value = vec3(0.0);
vec3 ff_probe_state = vec3(1.0, 0.0, 0.0);

bool ff_probe_isWanted()
{
    return ff_probe_turn < 0 || ff_probe_turn == ff_probe_count;
}

// By their bits, since a compiler may take isnan() to be always false.
vec3 ff_probe_faults(vec4 numbers)
{
    uvec4 size = floatBitsToUint(numbers) & 0x7FFFFFFFu, infinity = uvec4(0x7F800000u);
    return vec3(0.0, any(greaterThan(size, infinity)), any(equal(size, infinity)));
}

void ff_probe_keep(vec4 numbers, vec3 faults)
{
    if (ff_probe_isWanted()) {
        ff_probe_state = faults;
        ff_probe_value = faults == vec3(0.0) ? numbers.xyz : vec3(0.0);
    }
    ff_probe_count++;
}

void ff_probe_pass() {}
