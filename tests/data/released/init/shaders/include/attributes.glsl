// What the application hands over with each vertex. For vertex shaders only.

in vec4 ff_Vertex;          // glVertex, in the model's own space
in vec3 ff_Normal;          // glNormal, in the same space
in vec4 ff_Color;           // glColor
in vec4 ff_MultiTexCoord0;  // glTexCoord
