void main()
{
  gl_FragColor = gl_Color.brga;​
}
