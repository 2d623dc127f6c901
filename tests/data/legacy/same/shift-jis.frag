// 頂点の色を表示する機能

void main()
{
	/* 色 */
	gl_FragColor = gl_Color.gbra;
}
