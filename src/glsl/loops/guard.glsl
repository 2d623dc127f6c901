// Counts the turns of a shader's loops. It is valid in every version from GLSL 1.10 on.
#ifdef GL_ES
precision highp float;
precision highp int;
#endif

uniform int ff_loop_limit;
uniform int ff_loop_test;    // 0 draws the picture, 1 tests vertices, 2 tests fragments
uniform int ff_loop_lowest;  // in a test, only a failure with at least this code counts
uniform int ff_loop_two;     // 2 in a test, where the compiler cannot see it
uniform vec2 ff_loop_share;  // a test runs the blocks whose number is in this range

int ff_loop_turns = 0;
bool ff_loop_is_over = false;

// The loop that is most likely the cause, and the turns at its start and inside it.
int ff_loop_suspect = 0;
int ff_loop_suspect_start = 0;
int ff_loop_suspect_turns = 0;

// Called after each loop, with the turns that there were before it.
void ff_loop_leave(int loop, int start)
{
    // Only the loops that were running at the limit can be the cause.
    if (ff_loop_turns > ff_loop_limit && !ff_loop_is_over) {
        ff_loop_is_over = true;
        ff_loop_suspect_turns = 0;
    }
    // An outer loop is the cause only if it took far more turns than the loop inside it.
    int turns = ff_loop_turns - start;
    if ((start < ff_loop_suspect_start ? turns / 2 : turns) > ff_loop_suspect_turns
        || ff_loop_suspect_turns == 0) {
        ff_loop_suspect = loop;
        ff_loop_suspect_start = start;
        ff_loop_suspect_turns = turns;
    }
}

// A failure's code is twice the suspect's number, plus 1 if it was the driver that stopped it.
bool ff_loop_has_failed()
{
    // After 65535 turns, llvmpipe silently lets every loop turn only once.
    int turns = 0;
    while (turns < ff_loop_two)
        turns++;
    if (ff_loop_turns > ff_loop_limit)
        return 2 * ff_loop_suspect >= ff_loop_lowest;
    return turns < ff_loop_two && 2 * ff_loop_suspect + 1 >= ff_loop_lowest;
}

// Each block of 4 x 4 pixels has a number from 0 to 1. Any range of them is spread evenly.
bool ff_loop_is_tested(vec2 pixel)
{
    vec2 block = mod(floor(pixel / 4.0), 256.0);
    float number = fract(dot(block, vec2(0.7548777, 0.5698403)));
    return number >= ff_loop_share.x && number < ff_loop_share.y;
}
