varying flat vec3 facing;
varying int band;
void main() { gl_FragColor = vec4(abs(facing.xy), float(band), 1.0); }
