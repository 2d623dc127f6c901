// The matrices that legacy OpenGL kept on its stacks.

uniform mat4 ff_ModelViewMatrix;            // model space to eye space
uniform mat4 ff_ProjectionMatrix;           // eye space to clip space
uniform mat4 ff_ModelViewProjectionMatrix;  // both in one
uniform mat3 ff_NormalMatrix;               // inverse transpose of the model-view's upper 3x3
