#version 330 core
// Pass 1 keeps no colour. The depth test alone leaves the nearest depth in each texel.

void main()
{
}
