//! What the words of a name hint at, in English, Portuguese and Indonesian.

use crate::base::names::words;

/// Words that mean one thing. One of four letters or more may also be part of a longer word.
#[derive(Clone, Copy)]
pub(super) struct Hint(&'static str);

pub(super) const POSITION: Hint = Hint("pos posi vertice coordenada koordinat titik location");
pub(super) const NORMAL: Hint = Hint("norm nor nrm");
pub(super) const UV: Hint = Hint("uv tex texc textu tekstur");
pub(super) const COLOR: Hint = Hint("color colour col cor cores warna rgb tint albedo");
pub(super) const BITANGENT: Hint = Hint("bitan binorm");
pub(super) const TANGENT: Hint = Hint("tang");
pub(super) const MODEL: Hint = Hint("model world mundo dunia obj objec objet objek transf");
pub(super) const VIEW: Hint = Hint("view cam camera kamera visao visual vista look pandang");
pub(super) const PROJECTION: Hint = Hint("proj proy persp ortho orto clip");
pub(super) const EYE: Hint = Hint("eye cam camera kamera campos view observ olho mata pengamat");
pub(super) const LIGHT: Hint = Hint(
    "light luz luzes cahaya lamp sun sol matahari fonte sumber sinar spot intens la ld ls le ia id is il",
);
pub(super) const MATERIAL: Hint = Hint(
    "mat mtl material bahan obj objec objet objek surface superf base albedo coef koef ka kd ks",
);
pub(super) const PRODUCT: Hint = Hint("produ");
pub(super) const AMBIENT: Hint = Hint("amb ambi ka ia la lingkungan sekitar");
pub(super) const EMISSION: Hint = Hint("emis emit ke glow pancar highlight");
pub(super) const SHININESS: Hint = Hint("shin brilho kilau kilap");
pub(super) const OUTER: Hint = Hint("out outer exter luar");
pub(super) const INNER: Hint = Hint("inner inter dalam");
pub(super) const TIME: Hint = Hint("time tempo waktu");
pub(super) const FOG: Hint = Hint("fog nevoa neblina nevoeiro kabut");
pub(super) const DENSITY: Hint = Hint("dens kepadatan");
pub(super) const NEAR: Hint = Hint("near start min inicio perto dekat awal");
pub(super) const FAR: Hint = Hint("far zfar end max fim longe jauh akhir");
pub(super) const ROUGHNESS: Hint = Hint("rough rugos aspereza kasar");
pub(super) const METAL: Hint = Hint("metal logam");
pub(super) const GAMMA: Hint = Hint("gamma gama");
pub(super) const FIELD_OF_VIEW: Hint = Hint("fov fovy");
pub(super) const BIAS: Hint = Hint("bias");
pub(super) const SHADOW: Hint = Hint("shadow sombra bayang");

impl Hint {
    pub fn is_in(self, name: &str) -> bool {
        let words = words(&name.replace(|letter: char| letter.is_ascii_digit(), "_"));
        self.0.split(' ').any(|hint| {
            words.iter().any(|word| if hint.len() < 4 { word == hint } else { word.contains(hint) })
        })
    }
}

/// `color` for `light.color`.
pub(super) fn field(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

/// `light` for `light.color`.
pub(super) fn owner(name: &str) -> Option<&str> {
    name.rsplit_once('.').map(|(owner, _)| owner)
}
