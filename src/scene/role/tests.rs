use super::*;

/// Each input is `name=role`, where `-` is no role.
fn check(groups: &[(InputKind, &str)]) {
    let pairs = |&(kind, list): &(InputKind, &'_ str)| -> Vec<(InputKind, String, String)> {
        let pairs = list.split_whitespace().map(|pair| pair.split_once('=').unwrap());
        pairs.map(|(name, role)| (kind, name.to_owned(), role.to_owned())).collect()
    };
    let expected: Vec<_> = groups.iter().flat_map(pairs).collect();
    let inputs: Vec<Input> =
        expected.iter().map(|(kind, name, _)| Input { name, kind: *kind, bound: None }).collect();
    for ((_, name, role), found) in expected.iter().zip(assign(&inputs, false)) {
        assert_eq!(found.map_or("-", Role::name), role, "{name}");
    }
}

#[test]
fn attributes_are_known_under_their_usual_prefixes() {
    check(&[(
        Attribute,
        "aVertexPosition=position a_posL=position a_posl=position vPosition=position in_Vertex=position \
         vertexPosition_modelspace=position aPos=position MCvertex=position a_norm=normal vNormal=normal \
         vertexNormal_modelspace=normal vertexUV=uv aTextureCoord=uv a_texcoord0=uv inColor=color \
         vTangent=tangent aBitangent=bitangent boneWeights=-",
    )]);
}

#[test]
fn an_eye_space_program_gets_eye_space_values() {
    check(&[
        (Matrix, "uMVMatrix=model_view uPMatrix=projection uNMatrix=normal_matrix"),
        (Vector, "uLightPosition=light_position_eye lightPosWorld=light_position tint=-"),
        (Scalar, "u_time=time iTime=time gloss=-"),
    ]);
}

#[test]
fn a_world_space_program_gets_world_space_values() {
    check(&[
        (Matrix, "Pmatrix=projection Vmatrix=view Mmatrix=model normalMatrix=world_normal_matrix"),
        (Vector, "lightPos=light_position viewPos=eye_position light.position=light_position"),
    ]);
    check(&[
        (Matrix, "MVP=model_view_projection V=view M=model MV=model_view"),
        (Vector, "LightPosition_worldspace=light_position CameraPosition_worldspace=eye_position"),
    ]);
}

#[test]
fn the_matrices_always_reach_clip_space() {
    check(&[(
        Matrix,
        "u_worldMatrix=view_projection u_model=model u_invModel=world_normal_matrix",
    )]);
    check(&[(Matrix, "u_matrix=model_view_projection")]);
    check(&[(Matrix, "projection=projection model=model_view")]);
    check(&[(Matrix, "projection=projection view=model_view")]);
    check(&[(Matrix, "camera=view_projection model=model")]);
}

#[test]
fn every_role_is_known_by_its_own_name() {
    for &RoleRow { role, name, .. } in ROLES {
        assert_eq!(Role::named(name), Ok(role));
    }
    // A role's own name must not hide another role that the same word has stood for.
    for &RoleRow { role, name, .. } in ROLES.iter().skip_while(|row| row.role != Role::Identity) {
        let others = [Attribute, Matrix, Vector, Scalar].map(|kind| by_name(name, kind));
        assert_eq!(others, [None; 4], "{role:?}");
    }
    assert_eq!(Role::named("mvp"), Ok(Role::ModelViewProjection));
    assert!(Role::named("projektion").unwrap_err().contains("`projection`"));
}
