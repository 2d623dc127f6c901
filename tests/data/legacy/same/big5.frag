// 頂點顏色成功

void main() { gl_FragColor = gl_Color.brga; } // 完