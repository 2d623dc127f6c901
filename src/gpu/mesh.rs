//! A mesh in the driver's memory.

use std::cell::{Cell, OnceCell, RefCell};
use std::ops::Range;

use glam::Vec4;
use glow::HasContext;

use super::Gl;
use super::context::created;
use crate::base::error::Result;
use crate::scene::mesh::CpuMesh;
use crate::scene::tangents::TangentMesh;

/// One of a mesh's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Attribute {
    Position,
    Normal,
    Uv,
    Color,
    Tangent,
    Bitangent,
}

impl Attribute {
    pub fn components(self) -> i32 {
        match self {
            Self::Uv => 2,
            Self::Position | Self::Normal | Self::Bitangent => 3,
            Self::Color | Self::Tangent => 4,
        }
    }
}

/// Where a shader's attribute gets its values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Feed {
    List(Attribute),
    Constant(Vec4),
}

/// What to make of a mesh's vertices.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Primitives {
    /// Those of the mesh's triangles.
    Triangles(Range<usize>),
    /// The edges of all its triangles.
    Wireframe,
    /// The vertices two by two.
    Lines,
    /// The vertex at corner 0, 1 or 2 of a triangle as a point, in that many instances.
    Corner { triangle: usize, corner: usize, instances: u32 },
    /// Those of the vertices, as points.
    Points(Range<usize>),
}

impl Primitives {
    pub const ALL: Self = Self::Triangles(0..usize::MAX);

    /// Leaves out the triangles that are not in `part`. Other primitives stay as they are.
    pub fn within(&self, part: Range<usize>) -> Self {
        match self {
            Self::Triangles(range) => {
                Self::Triangles(range.start.max(part.start)..range.end.min(part.end))
            }
            other => other.clone(),
        }
    }
}

pub(crate) struct GpuMesh {
    gl: Gl,
    array: glow::VertexArray,
    indices: glow::Buffer,
    /// The indices of [`Primitives::Wireframe`], made when it is first drawn.
    edges: OnceCell<Option<glow::Buffer>>,
    /// By [`Attribute`]; each is uploaded when a shader first wants it.
    lists: [OnceCell<glow::Buffer>; 6],
    enabled: RefCell<Vec<u32>>,
    /// Made when a shader first wants tangents. It may have more vertices, so it has its own buffers.
    with_tangents: OnceCell<Box<(CpuMesh, GpuMesh)>>,
    last_drew_tangents: Cell<bool>,
}

impl GpuMesh {
    pub fn new(gl: &Gl, mesh: &CpuMesh) -> Result<Self> {
        let api = gl.api();
        // SAFETY: our context; glow takes the size from the slice.
        let (array, indices) = unsafe {
            let (array, indices) =
                (created(api.create_vertex_array())?, created(api.create_buffer())?);
            api.bind_vertex_array(Some(array));
            api.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(indices));
            api.buffer_data_u8_slice(
                glow::ELEMENT_ARRAY_BUFFER,
                bytemuck::cast_slice(&mesh.triangles),
                glow::STATIC_DRAW,
            );
            (array, indices)
        };
        Ok(Self {
            gl: gl.clone(),
            array,
            indices,
            edges: OnceCell::new(),
            lists: Default::default(),
            enabled: RefCell::default(),
            with_tangents: OnceCell::new(),
            last_drew_tangents: Cell::new(false),
        })
    }

    /// Binds the vertex array, and the buffer of one list for a pointer call to follow.
    /// Here and below, `mesh` is the one that this was made from.
    pub fn bind_list(&self, mesh: &CpuMesh, attribute: Attribute) -> Result {
        let bytes = match attribute {
            Attribute::Position => bytemuck::cast_slice(&mesh.positions),
            Attribute::Normal => bytemuck::cast_slice(&mesh.normals),
            Attribute::Uv => bytemuck::cast_slice(&mesh.uvs),
            Attribute::Color => bytemuck::cast_slice(&mesh.colors),
            // Only the mesh that `with_tangents` makes has these, and has them uploaded.
            Attribute::Tangent | Attribute::Bitangent => &[],
        };
        self.bind_or_upload(attribute, bytes)
    }

    fn bind_or_upload(&self, attribute: Attribute, bytes: &[u8]) -> Result {
        let gl = self.gl.api();
        let slot = &self.lists[attribute as usize];
        // SAFETY: our context and our objects; glow takes the size from the slice.
        unsafe {
            gl.bind_vertex_array(Some(self.array));
            if let Some(&buffer) = slot.get() {
                gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffer));
                return Ok(());
            }
            let buffer = created(gl.create_buffer())?;
            gl.bind_buffer(glow::ARRAY_BUFFER, Some(*slot.get_or_init(|| buffer)));
            gl.buffer_data_u8_slice(glow::ARRAY_BUFFER, bytes, glow::STATIC_DRAW);
        }
        Ok(())
    }

    /// The copy that is drawn for a shader which reads tangents.
    pub fn with_tangents(&self, mesh: &CpuMesh) -> Result<&(CpuMesh, Self)> {
        if let Some(made) = self.with_tangents.get() {
            return Ok(made);
        }
        let split = TangentMesh::new(mesh);
        let uploaded = Self::new(&self.gl, &split.mesh)?;
        uploaded.bind_or_upload(Attribute::Tangent, bytemuck::cast_slice(&split.tangents))?;
        uploaded.bind_or_upload(Attribute::Bitangent, bytemuck::cast_slice(&split.bitangents()))?;
        Ok(self.with_tangents.get_or_init(|| Box::new((split.mesh, uploaded))))
    }

    /// Draws with the program in use, whose attributes `feeds` lists by location.
    pub fn draw(&self, mesh: &CpuMesh, feeds: &[(u32, Feed)], primitives: Primitives) -> Result {
        let is_tangent =
            |feed| matches!(feed, Feed::List(Attribute::Tangent | Attribute::Bitangent));
        self.last_drew_tangents.set(feeds.iter().any(|&(_, feed)| is_tangent(feed)));
        if self.last_drew_tangents.get() {
            let (split, uploaded) = self.with_tangents(mesh)?;
            uploaded.feed(split, feeds)?;
        } else {
            self.feed(mesh, feeds)?;
        }
        self.draw_again(mesh, primitives);
        Ok(())
    }

    fn feed(&self, mesh: &CpuMesh, feeds: &[(u32, Feed)]) -> Result {
        let gl = self.gl.api();
        let mut enabled = self.enabled.borrow_mut();
        // SAFETY: our context and our objects. Every pointer is an offset into a bound buffer that
        // has an entry for each vertex.
        unsafe {
            gl.bind_vertex_array(Some(self.array));
            enabled.drain(..).for_each(|location| gl.disable_vertex_attrib_array(location));
            for &(location, feed) in feeds {
                match feed {
                    Feed::Constant(v) => gl.vertex_attrib_4_f32(location, v.x, v.y, v.z, v.w),
                    Feed::List(attribute) => {
                        self.bind_list(mesh, attribute)?;
                        gl.vertex_attrib_pointer_f32(
                            location,
                            attribute.components(),
                            glow::FLOAT,
                            false,
                            0,
                            0,
                        );
                        gl.enable_vertex_attrib_array(location);
                        enabled.push(location);
                    }
                }
            }
        }
        Ok(())
    }

    /// Draws with the attributes fed as for the last [`Self::draw`].
    pub fn draw_again(&self, mesh: &CpuMesh, primitives: Primitives) {
        if self.last_drew_tangents.get()
            && let Some((split, uploaded)) = self.with_tangents.get().map(Box::as_ref)
        {
            return uploaded.draw_again(split, primitives);
        }
        let gl = self.gl.api();
        // SAFETY: our context and our objects. Only vertices and triangles that exist are drawn.
        unsafe {
            gl.bind_vertex_array(Some(self.array));
            match primitives {
                Primitives::Triangles(range) => {
                    let count = range.end.min(mesh.triangles.len()).saturating_sub(range.start);
                    let offset = (range.start * size_of::<[u32; 3]>()) as i32;
                    gl.draw_elements(glow::TRIANGLES, 3 * count as i32, glow::UNSIGNED_INT, offset);
                }
                Primitives::Lines => gl.draw_arrays(glow::LINES, 0, mesh.positions.len() as i32),
                Primitives::Corner { triangle, corner, instances } => {
                    if let Some(vertices) = mesh.triangles.get(triangle) {
                        let vertex = vertices[corner] as i32;
                        gl.draw_arrays_instanced(glow::POINTS, vertex, 1, instances as i32);
                    }
                }
                Primitives::Points(range) => {
                    let count = range.end.min(mesh.positions.len()).saturating_sub(range.start);
                    gl.draw_arrays(glow::POINTS, range.start as i32, count as i32);
                }
                Primitives::Wireframe => self.draw_edges(mesh),
            }
        }
    }

    /// With the vertex array bound. WebGL has no `glPolygonMode`, so the edges are drawn as lines.
    fn draw_edges(&self, mesh: &CpuMesh) {
        let (gl, target) = (self.gl.api(), glow::ELEMENT_ARRAY_BUFFER);
        // SAFETY: our context and our objects. The buffer has six indices for each triangle.
        unsafe {
            let upload = || {
                let buffer = gl.create_buffer().ok()?;
                let edges: Vec<_> =
                    mesh.triangles.iter().map(|&[a, b, c]| [a, b, b, c, c, a]).collect();
                gl.bind_buffer(target, Some(buffer));
                gl.buffer_data_u8_slice(target, bytemuck::cast_slice(&edges), glow::STATIC_DRAW);
                Some(buffer)
            };
            let Some(edges) = *self.edges.get_or_init(upload) else { return };
            gl.bind_buffer(target, Some(edges));
            gl.draw_elements(glow::LINES, 6 * mesh.triangles.len() as i32, glow::UNSIGNED_INT, 0);
            gl.bind_buffer(target, Some(self.indices));
        }
    }
}

impl Gl {
    /// Draws one triangle with no attributes, which the program in use places by `gl_VertexID`.
    pub fn draw_bare_triangle(&self) -> Result {
        let gl = self.api();
        // SAFETY: our context; the new vertex array has no list enabled to read from.
        unsafe {
            let array = created(gl.create_vertex_array())?;
            gl.bind_vertex_array(Some(array));
            gl.draw_arrays(glow::TRIANGLES, 0, 3);
            gl.delete_vertex_array(array);
        }
        Ok(())
    }
}

impl Drop for GpuMesh {
    fn drop(&mut self) {
        let gl = self.gl.api();
        // SAFETY: our context and our objects.
        unsafe {
            gl.delete_vertex_array(self.array);
            gl.delete_buffer(self.indices);
            self.edges.get().into_iter().flatten().for_each(|&buffer| gl.delete_buffer(buffer));
            self.lists
                .iter()
                .filter_map(OnceCell::get)
                .for_each(|&buffer| gl.delete_buffer(buffer));
        }
    }
}
