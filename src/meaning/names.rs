//! What the words of a name hint at, in English, Portuguese and Indonesian.

use crate::base::names::words;

/// Words that mean one thing. One of four letters or more may also be part of a longer word.
#[derive(Clone, Copy)]
pub(crate) struct Hint(&'static str);

pub(crate) const POSITION: Hint = Hint("pos posi vertice coordenada koordinat titik location");
pub(crate) const NORMAL: Hint = Hint("norm nor nrm");
pub(crate) const UV: Hint = Hint("uv tex texc textu tekstur");
pub(crate) const COLOR: Hint = Hint("color colour col cor cores warna rgb tint albedo");
pub(crate) const BITANGENT: Hint = Hint("bitan binorm");
pub(crate) const TANGENT: Hint = Hint("tang");
pub(crate) const MODEL: Hint = Hint("model world mundo dunia obj objec objet objek transf");
pub(crate) const VIEW: Hint = Hint("view cam camera kamera visao visual vista look pandang");
pub(crate) const PROJECTION: Hint = Hint("proj proy persp ortho orto clip");
pub(crate) const EYE: Hint = Hint("eye cam camera kamera campos view observ olho mata pengamat");
pub(crate) const LIGHT: Hint = Hint(
    "light luz luzes cahaya lamp sun sol matahari fonte sumber sinar spot intens la ld ls le ia id is il",
);
pub(crate) const MATERIAL: Hint = Hint(
    "mat mtl material bahan obj objec objet objek surface superf base albedo coef koef ka kd ks",
);
pub(crate) const PRODUCT: Hint = Hint("produ");
pub(crate) const AMBIENT: Hint = Hint("amb ambi ka ia la lingkungan sekitar");
pub(crate) const EMISSION: Hint = Hint("emis emit ke glow pancar highlight");
pub(crate) const SHININESS: Hint = Hint("shin brilho kilau kilap");
pub(crate) const OUTER: Hint = Hint("out outer exter luar");
pub(crate) const INNER: Hint = Hint("inner inter dalam");
pub(crate) const TIME: Hint = Hint("time tempo waktu");
pub(crate) const FOG: Hint = Hint("fog nevoa neblina nevoeiro kabut");
pub(crate) const DENSITY: Hint = Hint("dens kepadatan");
pub(crate) const NEAR: Hint = Hint("near start min inicio perto dekat awal");
pub(crate) const FAR: Hint = Hint("far zfar end max fim longe jauh akhir");
pub(crate) const ROUGHNESS: Hint = Hint("rough rugos aspereza kasar");
pub(crate) const METAL: Hint = Hint("metal logam");
pub(crate) const GAMMA: Hint = Hint("gamma gama");
pub(crate) const FIELD_OF_VIEW: Hint = Hint("fov fovy");
pub(crate) const BIAS: Hint = Hint("bias");
pub(crate) const DIRECTION: Hint = Hint("dir direc arah sentido");
pub(crate) const L: Hint = Hint("l lv lvec s");
/// In the name of a light's matrix: that it leads to texture coordinates, not to clip space.
pub(crate) const FOLDED: Hint = Hint("bias tex textu");
pub(crate) const WORLD_SPACE: Hint = Hint("world mundo dunia");
pub(crate) const MODEL_SPACE: Hint = Hint("model object obj local tangent");
pub(crate) const VAGUE: Hint = Hint("transf");
pub(crate) const CENTER: Hint = Hint("center centre centro pusat origin origem offset");
pub(crate) const ROTATION: Hint = Hint("rot rota putar");
pub(crate) const SHIFT: Hint = Hint("transla scale escala skala geser");
/// In the name of a matrix: that it is not the plain matrix which the other words name.
pub(crate) const DERIVED: Hint = Hint("inv inver it transp norm to from prev last tex textu bias");
pub(crate) const ANGLE: Hint = Hint("angle angulo sudut deg degree graus derajat");
pub(crate) const COSINE: Hint = Hint("cos cosine cosseno cosinus kosinus");
pub(crate) const SHADOW: Hint = Hint("shadow sombra bayang");

impl Hint {
    pub fn is_in(self, name: &str) -> bool {
        let words = words(&name.replace(|letter: char| letter.is_ascii_digit(), "_"));
        self.0.split(' ').any(|hint| {
            words.iter().any(|word| if hint.len() < 4 { word == hint } else { word.contains(hint) })
        })
    }
}

/// `color` for `light.color`.
pub(crate) fn field(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

/// `light` for `light.color`.
pub(crate) fn owner(name: &str) -> Option<&str> {
    name.rsplit_once('.').map(|(owner, _)| owner)
}
