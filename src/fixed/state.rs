//! The value of each `ff_` uniform, by section 7.5 of the GLSL 1.20 specification.

use glam::{DMat3, DMat4, DVec3, Vec3, Vec4};

use crate::scene::{Fog, Light, MAX_LIGHTS, Material, Object, Scene};

/// A uniform's name taken apart: `ff_LightSource[2].diffuse` is `LightSource`, 2 and `diffuse`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Name {
    base: String,
    index: usize,
    field: String,
}

impl Name {
    /// `None` unless the emulation has a value for `name`.
    pub fn parse(name: &str) -> Option<Self> {
        let name = name.strip_prefix("ff_")?;
        let (variable, field) = name.split_once('.').unwrap_or((name, ""));
        let (base, index) = variable.split_once('[').unwrap_or((variable, "0]"));
        let index = index.strip_suffix(']')?.parse().ok().filter(|&index| index < MAX_LIGHTS)?;
        let name = Self { base: base.to_owned(), index, field: field.to_owned() };
        let (scene, object) = (Scene::new(), Object::new(crate::Shape::Cube));
        State::new(&scene, &object, DMat4::IDENTITY, DMat4::IDENTITY).value(&name).map(|_| name)
    }

    /// Whether the value can differ from one object to the next.
    pub fn is_per_object(&self) -> bool {
        !matches!(self.base.as_str(), "LightSource" | "LightModel" | "LightCount" | "Fog")
    }
}

/// Legacy OpenGL's state at the moment when one object is drawn.
pub(crate) struct State<'a> {
    scene: &'a Scene,
    object: &'a Object,
    view: DMat4,
    model_view: DMat4,
    projection: DMat4,
    /// Whether the object has a texture on unit 0.
    pub textured: bool,
    /// The one initial value that is up to the driver.
    pub max_point_size: f32,
}

type Value = Option<Vec<f64>>;

fn numbers(values: &[f32]) -> Value {
    Some(values.iter().map(|&value| f64::from(value)).collect())
}

fn vector(value: Vec4) -> Value {
    numbers(&value.to_array())
}

fn scalar(value: impl Into<f64>) -> Value {
    Some(vec![value.into()])
}

impl<'a> State<'a> {
    pub fn new(scene: &'a Scene, object: &'a Object, view: DMat4, projection: DMat4) -> Self {
        let model_view = view * object.matrix();
        Self { scene, object, view, model_view, projection, textured: false, max_point_size: 1.0 }
    }

    /// The value of a uniform; for an array of a basic type, of each of its elements.
    pub fn value(&self, name: &Name) -> Value {
        let (front, back) = (&self.object.material, self.object.back_material());
        let field = name.field.as_str();
        match name.base.as_str() {
            "LightSource" => light_source(&self.light(name.index), field),
            "LightCount" => scalar(self.scene.lights.len() as f64),
            "LightModel" if field == "ambient" => vector(self.scene.light_model.ambient),
            "TwoSide" => scalar(self.scene.light_model.two_side),
            "FrontMaterial" => material(front, field),
            "BackMaterial" => material(back, field),
            "FrontLightProduct" => product(&self.light(name.index), front, field),
            "BackLightProduct" => product(&self.light(name.index), back, field),
            "FrontLightModelProduct" if field == "sceneColor" => self.scene_color(front),
            "BackLightModelProduct" if field == "sceneColor" => self.scene_color(back),
            "NormalMatrix" => Some(self.normal_matrix().to_cols_array().to_vec()),
            "NormalScale" => scalar(self.normal_matrix().z_axis.length_recip()),
            "Fog" => fog(&self.scene.fog.unwrap_or_default(), field),
            "CurrentColor" => vector(self.object.color),
            "Textured" => scalar(self.textured),
            "Point" => self.point(field),
            "EyePlaneS" | "ObjectPlaneS" => vector(Vec4::X),
            "EyePlaneT" | "ObjectPlaneT" => vector(Vec4::Y),
            "EyePlaneR" | "ObjectPlaneR" | "EyePlaneQ" | "ObjectPlaneQ" => vector(Vec4::ZERO),
            "ClipPlane" | "TextureEnvColor" => vector(Vec4::ZERO),
            other => self.matrix(other),
        }
    }

    /// A light in eye space, where `glLightfv` puts it by the model-view matrix of that moment.
    fn light(&self, index: usize) -> Light {
        match self.scene.lights.get(index) {
            Some(light) => Light {
                position: (self.view * light.position.as_dvec4()).as_vec4(),
                spot_direction: self.view.transform_vector3(light.spot_direction.into()).as_vec3(),
                ..*light
            },
            // Never set, so never transformed. Only light 0 starts out white.
            None if index == 0 => Light::new(),
            None => Light::new().diffuse([0.0; 3]).specular([0.0; 3]),
        }
    }

    fn scene_color(&self, material: &Material) -> Value {
        // Lighting works on red, green and blue alone, and takes its alpha from the diffuse colour.
        let color = material.emission + material.ambient * self.scene.light_model.ambient;
        vector(color.with_w(material.diffuse.w))
    }

    fn normal_matrix(&self) -> DMat3 {
        DMat3::from_mat4(self.model_view).inverse().transpose()
    }

    fn matrix(&self, name: &str) -> Value {
        let (stack, variant) = name.split_once("Matrix")?;
        let matrix = match stack {
            "ModelView" => self.model_view,
            "Projection" => self.projection,
            "ModelViewProjection" => self.projection * self.model_view,
            "Texture" => DMat4::IDENTITY,
            _ => return None,
        };
        let matrix = match variant {
            "" => matrix,
            "Inverse" => matrix.inverse(),
            "Transpose" => matrix.transpose(),
            "InverseTranspose" => matrix.inverse().transpose(),
            _ => return None,
        };
        Some(matrix.to_cols_array().to_vec())
    }

    fn point(&self, field: &str) -> Value {
        match field {
            "size" | "fadeThresholdSize" | "distanceConstantAttenuation" => scalar(1),
            "sizeMin" | "distanceLinearAttenuation" | "distanceQuadraticAttenuation" => scalar(0),
            "sizeMax" => scalar(self.max_point_size),
            _ => None,
        }
    }
}

fn light_source(light: &Light, field: &str) -> Value {
    match field {
        "ambient" => vector(light.ambient),
        "diffuse" => vector(light.diffuse),
        "specular" => vector(light.specular),
        "position" => vector(light.position),
        "halfVector" => {
            // For a viewer and a light that are both infinitely far away.
            let to_light = DVec3::from(light.position.truncate()).normalize_or_zero().as_vec3();
            vector((to_light + Vec3::Z).normalize_or_zero().extend(1.0))
        }
        "spotDirection" => numbers(&light.spot_direction.to_array()),
        "spotExponent" => scalar(light.spot_exponent),
        "spotCutoff" => scalar(light.spot_cutoff),
        "spotCosCutoff" => scalar(f64::from(light.spot_cutoff).to_radians().cos()),
        "constantAttenuation" => scalar(light.constant_attenuation),
        "linearAttenuation" => scalar(light.linear_attenuation),
        "quadraticAttenuation" => scalar(light.quadratic_attenuation),
        _ => None,
    }
}

fn material(material: &Material, field: &str) -> Value {
    match field {
        "emission" => vector(material.emission),
        "ambient" => vector(material.ambient),
        "diffuse" => vector(material.diffuse),
        "specular" => vector(material.specular),
        "shininess" => scalar(material.shininess),
        _ => None,
    }
}

/// The light's alpha plays no part.
fn product(light: &Light, material: &Material, field: &str) -> Value {
    match field {
        "ambient" => vector(light.ambient.with_w(1.0) * material.ambient),
        "diffuse" => vector(light.diffuse.with_w(1.0) * material.diffuse),
        "specular" => vector(light.specular.with_w(1.0) * material.specular),
        _ => None,
    }
}

fn fog(fog: &Fog, field: &str) -> Value {
    match field {
        "color" => vector(fog.color.clamp(Vec4::ZERO, Vec4::ONE)),
        "density" => scalar(fog.density),
        "start" => scalar(fog.start),
        "end" => scalar(fog.end),
        "scale" => scalar(1.0 / (fog.end - fog.start)),
        _ => None,
    }
}
