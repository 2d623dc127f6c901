const float UNUSED = 9.0;
const float HALF = 0.5;
float halved(float x) { return x * HALF; }
