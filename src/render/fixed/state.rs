//! The value of each `ff_` uniform, by section 7.5 of the GLSL 1.20 specification.

use glam::{DMat3, DMat4, DVec3, Vec3, Vec4};

use crate::scene::ff_name::{
    Coordinate, FogField, LightField, MaterialField, Matrix, MatrixForm, Name, PointField, Side,
    Term, Variable,
};
use crate::scene::{Fog, Light, Material, Object, Scene};

/// Legacy OpenGL's state at the moment when one object is drawn.
pub(crate) struct State<'a> {
    scene: &'a Scene,
    object: &'a Object,
    view: DMat4,
    model_view: DMat4,
    projection: DMat4,
    /// Whether the object has a texture on unit 0.
    pub textured: bool,
    /// The initial value of `gl_Point.sizeMax`, which the driver decides.
    pub max_point_size: f32,
}

type Value = Vec<f64>;

fn numbers(values: &[f32]) -> Value {
    values.iter().map(|&value| f64::from(value)).collect()
}

fn vector(value: Vec4) -> Value {
    numbers(&value.to_array())
}

fn scalar(value: impl Into<f64>) -> Value {
    vec![value.into()]
}

impl<'a> State<'a> {
    pub fn new(scene: &'a Scene, object: &'a Object, view: DMat4, projection: DMat4) -> Self {
        let model_view = view * object.matrix();
        Self { scene, object, view, model_view, projection, textured: false, max_point_size: 1.0 }
    }

    /// The value of a uniform; for an array of a basic type, of each of its elements.
    pub fn value(&self, name: &Name) -> Value {
        match name.variable {
            Variable::Matrix(matrix, form) => self.matrix(matrix, form),
            Variable::NormalMatrix => self.normal_matrix().to_cols_array().to_vec(),
            Variable::NormalScale => scalar(self.normal_matrix().z_axis.length_recip()),
            Variable::LightSource(field) => light_source(&self.light(name.index), field),
            Variable::LightCount => scalar(self.scene.lights.len() as f64),
            Variable::LightModelAmbient => vector(self.scene.light_model.ambient),
            Variable::TwoSide => scalar(self.scene.light_model.two_side),
            Variable::Material(side, field) => material(self.material(side), field),
            Variable::LightProduct(side, term) => {
                product(&self.light(name.index), self.material(side), term)
            }
            Variable::SceneColor(side) => self.scene_color(self.material(side)),
            Variable::Fog(field) => fog(&self.scene.fog.unwrap_or_default(), field),
            Variable::Point(field) => self.point(field),
            Variable::CurrentColor => vector(self.object.color),
            Variable::Textured => scalar(self.textured),
            Variable::EyePlane(coordinate) | Variable::ObjectPlane(coordinate) => {
                match coordinate {
                    Coordinate::S => vector(Vec4::X),
                    Coordinate::T => vector(Vec4::Y),
                    Coordinate::R | Coordinate::Q => vector(Vec4::ZERO),
                }
            }
            Variable::ClipPlane | Variable::TextureEnvColor => vector(Vec4::ZERO),
        }
    }

    fn material(&self, side: Side) -> &Material {
        match side {
            Side::Front => &self.object.material,
            Side::Back => self.object.back_material(),
        }
    }

    /// A light in eye space. `glLightfv` multiplies its position by the current model-view matrix.
    fn light(&self, index: usize) -> Light {
        match self.scene.lights.get(index) {
            Some(light) => Light {
                position: (self.view * light.position.as_dvec4()).as_vec4(),
                spot_direction: self.view.transform_vector3(light.spot_direction.into()).as_vec3(),
                ..*light
            },
            // A light that the scene lacks keeps OpenGL's initial values. Only light 0 is white.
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

    fn matrix(&self, matrix: Matrix, form: MatrixForm) -> Value {
        let matrix = match matrix {
            Matrix::ModelView => self.model_view,
            Matrix::Projection => self.projection,
            Matrix::ModelViewProjection => self.projection * self.model_view,
            Matrix::Texture => DMat4::IDENTITY,
        };
        let matrix = match form {
            MatrixForm::Plain => matrix,
            MatrixForm::Inverse => matrix.inverse(),
            MatrixForm::Transpose => matrix.transpose(),
            MatrixForm::InverseTranspose => matrix.inverse().transpose(),
        };
        matrix.to_cols_array().to_vec()
    }

    fn point(&self, field: PointField) -> Value {
        match field {
            PointField::Size | PointField::FadeThresholdSize | PointField::ConstantAttenuation => {
                scalar(1)
            }
            PointField::SizeMin
            | PointField::LinearAttenuation
            | PointField::QuadraticAttenuation => scalar(0),
            PointField::SizeMax => scalar(self.max_point_size),
        }
    }
}

fn light_source(light: &Light, field: LightField) -> Value {
    match field {
        LightField::Ambient => vector(light.ambient),
        LightField::Diffuse => vector(light.diffuse),
        LightField::Specular => vector(light.specular),
        LightField::Position => vector(light.position),
        LightField::HalfVector => {
            // For a viewer and a light that are both infinitely far away.
            let to_light = DVec3::from(light.position.truncate()).normalize_or_zero().as_vec3();
            vector((to_light + Vec3::Z).normalize_or_zero().extend(1.0))
        }
        LightField::SpotDirection => numbers(&light.spot_direction.to_array()),
        LightField::SpotExponent => scalar(light.spot_exponent),
        LightField::SpotCutoff => scalar(light.spot_cutoff),
        LightField::SpotCosCutoff => scalar(f64::from(light.spot_cutoff).to_radians().cos()),
        LightField::ConstantAttenuation => scalar(light.constant_attenuation),
        LightField::LinearAttenuation => scalar(light.linear_attenuation),
        LightField::QuadraticAttenuation => scalar(light.quadratic_attenuation),
    }
}

fn material(material: &Material, field: MaterialField) -> Value {
    match field {
        MaterialField::Emission => vector(material.emission),
        MaterialField::Ambient => vector(material.ambient),
        MaterialField::Diffuse => vector(material.diffuse),
        MaterialField::Specular => vector(material.specular),
        MaterialField::Shininess => scalar(material.shininess),
    }
}

/// A light's colour times a material's. The alpha is the material's alone.
fn product(light: &Light, material: &Material, term: Term) -> Value {
    match term {
        Term::Ambient => vector(light.ambient.with_w(1.0) * material.ambient),
        Term::Diffuse => vector(light.diffuse.with_w(1.0) * material.diffuse),
        Term::Specular => vector(light.specular.with_w(1.0) * material.specular),
    }
}

fn fog(fog: &Fog, field: FogField) -> Value {
    match field {
        FogField::Color => vector(fog.color.clamp(Vec4::ZERO, Vec4::ONE)),
        FogField::Density => scalar(fog.density),
        FogField::Start => scalar(fog.start),
        FogField::End => scalar(fog.end),
        FogField::Scale => scalar(1.0 / (fog.end - fog.start)),
    }
}
