//! Runs one stage with nodes in place of numbers: its variables, and its ends of the graph.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::{Graph, Input, Node, NodeId, Op, Shape};
use crate::glsl::Stage;
use crate::glsl::front::Shader;
use crate::glsl::front::symbols::{Binding, FunctionId, Storage, Variable, VariableId};
use crate::glsl::front::syntax::{FunctionSyntax, StatementKind};
use crate::glsl::front::types::Type;

/// Calls are pasted in, so a short text can ask for any amount of work. These bound it.
const STEP_LIMIT: usize = 40_000;
const DEPTH_LIMIT: usize = 120;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Value {
    #[default]
    Unset,
    Node(NodeId),
    Struct(Rc<BTreeMap<String, Value>>),
}

/// What each variable holds at one place in the code.
pub(super) type Variables = BTreeMap<VariableId, Value>;

/// A `return`, `break` or `continue`.
pub(super) struct Exit {
    pub condition: NodeId,
    pub variables: Variables,
}

pub(super) struct Walk<'a> {
    pub shader: &'a Shader,
    pub graph: &'a mut Graph,
    pub functions: HashMap<FunctionId, &'a FunctionSyntax>,
    /// `None` in code that cannot be reached.
    pub variables: Option<Variables>,
    /// What must hold for this code to run, within its function.
    pub condition: NodeId,
    pub returns: Vec<Exit>,
    pub breaks: Vec<Exit>,
    steps: usize,
    depth: usize,
}

/// Stands for a function's result among the [`Variables`].
pub(super) const RESULT: VariableId = VariableId(usize::MAX);

/// Adds a stage to `graph`. The vertex stage fills `varyings`, and the fragment stage reads them.
pub(super) fn run(
    shader: &Shader,
    graph: &mut Graph,
    varyings: &mut HashMap<String, Value>,
) -> Option<()> {
    let (symbols, is_vertex) = (&shader.symbols, shader.stage == Stage::Vertex);
    let mut walk = Walk::new(shader, graph);
    let globals = symbols.variables.iter().enumerate().filter(|(_, it)| it.function.is_none());
    for (index, variable) in globals.clone() {
        let name = outer_name(shader, variable);
        let value = match variable.storage {
            Storage::Input if !is_vertex && variable.built_in.is_none() => {
                varyings.get(name).cloned().unwrap_or_default()
            }
            Storage::Input | Storage::Uniform if variable.is_read => {
                let is_attribute = variable.storage == Storage::Input && is_vertex;
                walk.input(name, &variable.ty, is_attribute, None)
            }
            _ => continue,
        };
        walk.set(VariableId(index), value);
    }
    shader.tree.items.iter().for_each(|item| walk.statement(item));
    let main = symbols.functions.iter().position(|function| function.name == "main")?;
    walk.call(FunctionId(main), &[]);
    for (index, variable) in globals.filter(|(_, it)| it.storage == Storage::Output) {
        match walk.get(VariableId(index)) {
            Value::Node(node) if variable.name == "gl_Position" => walk.graph.position = Some(node),
            Value::Node(node) if !is_vertex && variable.name != "gl_FragDepth" => {
                walk.graph.color.get_or_insert(node);
            }
            value => drop(varyings.insert(outer_name(shader, variable).to_owned(), value)),
        }
    }
    (walk.steps < STEP_LIMIT).then_some(())
}

/// Outside its stage, an instance of an interface block goes by the block's name.
fn outer_name<'a>(shader: &'a Shader, variable: &'a Variable) -> &'a str {
    let block = shader.tree.items.iter().filter(|_| variable.in_block).find_map(|item| {
        let StatementKind::InterfaceBlock(block) = &item.kind else { return None };
        (Some(block.instance.as_ref()?.name) == variable.declared_at).then_some(block.name)
    });
    block.map_or(&variable.name, |name| shader.tokens.text(name))
}

impl<'a> Walk<'a> {
    fn new(shader: &'a Shader, graph: &'a mut Graph) -> Self {
        let functions = shader.tree.items.iter().filter_map(|item| {
            let StatementKind::Function(function) = &item.kind else { return None };
            let Some(Binding::Function(id)) = shader.symbols.bindings[function.name] else {
                return None;
            };
            function.body.is_some().then_some((id, &**function))
        });
        let mut walk = Self {
            shader,
            graph,
            functions: functions.collect(),
            variables: Some(Variables::new()),
            condition: 0,
            returns: Vec::new(),
            breaks: Vec::new(),
            steps: 0,
            depth: 0,
        };
        walk.condition = walk.add(Op::Number(1.0), [], Shape::BOOL);
        walk
    }

    /// Does `work` one level deeper, unless that is past a limit.
    pub fn nested<T: Default>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.steps += 1;
        if self.steps >= STEP_LIMIT || self.depth >= DEPTH_LIMIT {
            return T::default();
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    pub fn add(&mut self, op: Op, operands: impl Into<Vec<NodeId>>, shape: Shape) -> NodeId {
        self.graph.nodes.push(Node { op, operands: operands.into(), shape });
        self.graph.nodes.len() - 1
    }

    pub fn get(&self, variable: VariableId) -> Value {
        self.variables.as_ref().and_then(|all| all.get(&variable)).cloned().unwrap_or_default()
    }

    pub fn set(&mut self, variable: VariableId, value: Value) {
        if let Some(variables) = &mut self.variables {
            variables.insert(variable, value);
        }
    }

    fn input(&mut self, name: &str, ty: &Type, is_attribute: bool, length: Option<usize>) -> Value {
        self.nested(|walk| match ty {
            Type::Array(element, own) => walk.input(name, element, is_attribute, length.or(*own)),
            Type::Struct(id) => {
                let fields = walk.shader.symbols.structs[id.0].fields.iter().map(|field| {
                    let path = format!("{name}.{}", field.name);
                    (field.name.clone(), walk.input(&path, &field.ty, is_attribute, length))
                });
                Value::Struct(Rc::new(fields.collect()))
            }
            _ => {
                // Both stages may declare one uniform.
                if let Some(known) = walk.graph.inputs.iter().find(|known| known.name == name) {
                    return Value::Node(known.node);
                }
                let node = walk.add(Op::Input(walk.graph.inputs.len()), [], Shape::of(ty));
                let name = name.to_owned();
                let input = Input { name, node, is_attribute, length, has_initializer: false };
                walk.graph.inputs.push(input);
                // The search above is work too.
                walk.steps += walk.graph.inputs.len() / 64;
                Value::Node(node)
            }
        })
    }

    /// `then` if `condition` holds, and else `otherwise`.
    pub fn choose(&mut self, condition: NodeId, then: &Value, otherwise: &Value) -> Value {
        match (then, otherwise) {
            (Value::Node(a), Value::Node(b)) if a != b => {
                self.steps += 1;
                Value::Node(self.add(Op::Choose, [condition, *a, *b], self.graph[*a].shape))
            }
            (Value::Struct(a), Value::Struct(b)) if !Rc::ptr_eq(a, b) => self.nested(|walk| {
                let mut fields = BTreeMap::clone(b);
                for (name, value) in a.iter() {
                    let other = fields.entry(name.clone()).or_default();
                    *other = walk.choose(condition, value, other);
                }
                Value::Struct(Rc::new(fields))
            }),
            (Value::Unset, value) | (value, _) => value.clone(),
        }
    }

    /// Joins another way through the code, taken if `condition` holds, to the present one.
    pub fn join(&mut self, Exit { condition, variables: other }: Exit) {
        let mut joined = self.variables.take().unwrap_or_default();
        self.steps += other.len() / 64;
        for (variable, value) in other {
            let present = joined.entry(variable).or_default();
            *present = self.choose(condition, &value, present);
        }
        self.variables = Some(joined);
    }

    /// Leaves the present way through the code, which is taken if `condition` holds.
    pub fn leave(&mut self, condition: NodeId) -> Option<Exit> {
        Some(Exit { condition, variables: self.variables.take()? })
    }
}
